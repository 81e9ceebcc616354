"""Files written beside their targets, checked, and only then put in place."""
