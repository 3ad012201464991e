"""What each colour means, everywhere. The workbook imports these without matplotlib."""

RED, RED_ON_DARK = "#b3202c", "#ff6b6b"
GREEN, GREEN_ON_DARK = "#1a7a35", "#5fd68a"
LEAVING, ENTERING, CONTRACTED = "#ff9d5c", "#7cc4ff", "#d2b4f5"
GOLD = "#ffd75e"  # the cycle that an edge closes
