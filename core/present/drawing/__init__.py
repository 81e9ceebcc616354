"""Drawings as lines, areas and text in millimetres, for the screen, PDF, SVG and DXF alike."""
