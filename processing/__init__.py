"""The Processing provider: one thin module per algorithm."""
