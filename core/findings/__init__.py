"""What the steps of a calculation note about single features."""
