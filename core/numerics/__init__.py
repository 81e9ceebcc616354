"""Arrays, roots, geometry and graphs. Nothing here knows of sewers."""
