"""The map tool, the panel and the rules editor."""
