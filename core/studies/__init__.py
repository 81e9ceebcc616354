"""Further calculations on a finished analysis."""
