"""Part-full flow in gravity sewers."""
