"""Choosing diameters, inverts and lift stations at the least cost."""
