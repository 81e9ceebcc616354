"""Calculations written out step by step, as data. The panel and the report show the same sheets."""
