"""The palette of maps and drawings. RED is kept for under-velocity."""

RED, BLUE, VIOLET, GREEN, AMBER = "#e0191f", "#1f78b4", "#6a3d9a", "#1b8a5a", "#f2c200"
GREY, INK, WHITE, WATER, EARTH, PALE = "#9a9a9a", "#22303c", "#ffffff", "#bcdcf2", "#8c6d46", "#e4e8ec"
OCHRE, SLATE = "#d99a00", "#56626d"
RAMP = ("#8fd19e", "#4cbfb4", "#2a9bc7", "#2068b0", "#2c3a94", "#160f4a")  # from little to much
