"""What is connected to what, and which way it flows."""
