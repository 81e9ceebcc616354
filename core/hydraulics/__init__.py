"""Formulas of flow that gravity, pressure and vacuum pipes share."""
