"""The palette of maps and drawings. RED is kept for under-velocity."""

RED, BLUE, VIOLET, GREEN, AMBER = "#e0191f", "#1f78b4", "#6a3d9a", "#1b8a5a", "#f2c200"
GREY, INK, WHITE, WATER, EARTH, PALE = "#9a9a9a", "#22303c", "#ffffff", "#bcdcf2", "#8c6d46", "#e4e8ec"
