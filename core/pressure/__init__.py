"""Force mains and pressure sewers."""
