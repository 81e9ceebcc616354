"""Pumping stations: rates, wet wells, pumps and their checks."""
