"""Vacuum sewers by the Airvac, Dolecki and Olszewski methods."""
