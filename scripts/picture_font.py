"""Make the pictures' font from Source Sans 3: ``python -m scripts.picture_font FOLDER``.

The folder is ``TTF`` in Adobe's npm package ``source-sans``. The letters keep their outlines, but
get the size and line height of matplotlib's DejaVu Sans, so that either font suits a layout and
the two can share a word. The licence demands another name for a font so changed.
"""

import sys
from pathlib import Path

from fontTools.subset import Options, Subsetter
from fontTools.ttLib import TTFont

from bbmp_book.style import FAMILY, FONTS

STYLES = {"Regular": "Regular", "It": "Italic", "Semibold": "Bold"}  # the site's bold is semibold
EM = 900  # units, of the original's 1000
ASCENT, DESCENT, LINE_GAP = 740, -222, 118
COPYRIGHT, LICENCE, LICENCE_ADDRESS = 0, 13, 14  # entries in a font's table of names


def trim(font: TTFont) -> None:
    """Keep every letter, but no hints, small capitals or other variants."""
    options = Options(
        hinting=False,
        layout_features=["ccmp", "kern", "mark", "mkmk"],
        name_IDs=[COPYRIGHT, LICENCE, LICENCE_ADDRESS],
        notdef_outline=True,
    )
    subsetter = Subsetter(options)
    subsetter.populate(unicodes=font.getBestCmap())
    subsetter.subset(font)


def resize(font: TTFont) -> None:
    font["head"].unitsPerEm = EM
    lines, metrics = font["hhea"], font["OS/2"]
    lines.ascent = metrics.sTypoAscender = ASCENT
    lines.descent = metrics.sTypoDescender = DESCENT
    lines.lineGap = metrics.sTypoLineGap = LINE_GAP


def rename(font: TTFont, style: str) -> str:
    """Return the new PostScript name."""
    name = f"{FAMILY.replace(' ', '')}-{style}"
    for entry, text in {1: FAMILY, 2: style, 3: name, 4: f"{FAMILY} {style}", 6: name}.items():
        font["name"].setName(text, entry, platformID=3, platEncID=1, langID=0x409)
    if style == "Bold":
        font["OS/2"].usWeightClass = 700
    return name


def main(folder: Path) -> None:
    for original, style in STYLES.items():
        font = TTFont(folder / f"SourceSans3-{original}.ttf", recalcTimestamp=False)
        trim(font)
        resize(font)
        name = rename(font, style)
        font.save(FONTS / f"{name}.ttf")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
