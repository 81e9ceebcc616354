"""Declarations: fields, rules, problems, units and settings."""
