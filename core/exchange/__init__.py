"""Models for EPA SWMM and EPANET."""
