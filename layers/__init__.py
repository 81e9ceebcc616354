"""QGIS layers to and from the core's tables, and their styles."""
