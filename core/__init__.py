"""The engineering, in SI units, on numpy arrays. Imports neither QGIS nor Qt."""
