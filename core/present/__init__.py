"""Results for people: tables, problems, sheets and drawings."""
