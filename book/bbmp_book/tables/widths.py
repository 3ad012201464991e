"""How wide LaTeX sets a text, in em of its usual font, Computer Modern.

The widths err on the wide side. The em grows with the font, so one width serves every size.
"""

import re
import unicodedata

from bbmp_book.tables.typesetting import as_seen, words_and_maths

_SIGNS_BY_WIDTH = {
    0.28: "il.,:;!'[]|·‘’",
    0.34: "fj- ′",
    0.40: "rstI()",
    0.45: "cez",
    0.50: "0123456789ag–$/*?{}",
    0.56: 'bdhknopquvxyJS"łøß',
    0.70: "EFLPZŁ",
    0.78: "wABCDGHKNOQRTUVXY+−±×=<>&@_",
    0.84: "m%#",
    0.92: "M",
    1.20: "‰…",
}
_WIDTHS = {sign: width for width, signs in _SIGNS_BY_WIDTH.items() for sign in signs}
_ANY_OTHER = 1.03
_MARGIN = 1.02  # for kerning, and for the shapes of other sizes

# What maths adds: space round an operator or after a comma, and the slant of a letter.
_MORE_IN_MATHS = {"[-−+*·×±]": 0.45, "[=<>:]": 0.56, "[,;]": 0.17, "[A-Za-z]": 0.2}
_DIGIT_IN_SCRIPT = 0.08  # narrower by this
_SCRIPT_OF_DIGITS = re.compile(r"[_^]\{(\d+)\}")


def width_of(text: str) -> float:
    """Return the width of a heading or a cell, set on one line.

    >>> width_of("ill") < width_of("123") < width_of("WWW")
    True
    """
    letters = unicodedata.normalize("NFC", as_seen(text))
    width = sum(_WIDTHS.get(_without_accent(letter), _ANY_OTHER) for letter in letters)
    for maths in words_and_maths(text)[1::2]:
        seen = as_seen(f"${maths}$")
        width += sum(more * len(re.findall(signs, seen)) for signs, more in _MORE_IN_MATHS.items())
        width -= _DIGIT_IN_SCRIPT * len("".join(_SCRIPT_OF_DIGITS.findall(maths)))
    return width * _MARGIN


def _without_accent(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]
