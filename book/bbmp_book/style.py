"""The look of a chapter's pictures."""

from functools import cache
from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.font_manager import fontManager

FAMILY = "BBMP Sans"
"""The site's Source Sans 3, as `scripts/picture_font.py` fits it to matplotlib."""

FONTS = Path(__file__).with_name("fonts")

_TYPE = {
    "font.family": [FAMILY, "DejaVu Sans"],  # the second for letters that the first lacks
    "mathtext.fontset": "custom",
    "mathtext.rm": FAMILY,
    "mathtext.it": f"{FAMILY}:italic",
    "mathtext.bf": f"{FAMILY}:bold",
    "mathtext.cal": "STIXNonUnicode",  # it has no letters, so the fallback's script ones are used
    "mathtext.fallback": "stixsans",
}


def use_book_style() -> None:
    """Draw as the book does from here on, whatever the reader's matplotlibrc says."""
    _add_fonts()
    plt.style.use(["default", "bbmp.plotting.book", _TYPE])


@cache
def _add_fonts() -> None:
    for file in FONTS.glob("*.ttf"):
        fontManager.addfont(file)
