"""From users' columns and coordinates to clean SI tables."""
