"""What the drawings share: colours and sizes, all following matplotlib's settings."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import CSS4_COLORS, is_color_like, to_hex, to_rgb, to_rgba
from matplotlib.typing import ColorType

from bbmp._colours import CONTRACTED as CONTRACTED
from bbmp._colours import ENTERING as ENTERING
from bbmp._colours import GOLD as GOLD
from bbmp._colours import GREEN as GREEN
from bbmp._colours import GREEN_ON_DARK as GREEN_ON_DARK
from bbmp._colours import LEAVING as LEAVING
from bbmp._colours import RED as RED
from bbmp._colours import RED_ON_DARK as RED_ON_DARK

Colors = Mapping[str, ColorType]

_BAND_NAMES = {"leaving": "orange", "entering": "blue", "contracted": "purple", "highlight": "gold"}
CENTRED: dict[str, Any] = {"ha": "center", "va": "center"}
AS_TYPED: dict[str, Any] = {"parse_math": False, "usetex": False}  # $, & and % stay text
DASHED, FAINT = (0, (3, 1.4)), 0.22


class Palette(NamedTuple):
    """The colour of each part of a drawing. The fields are the keys of the argument `colors`."""

    red: ColorType
    green: ColorType
    highlight: ColorType
    node: ColorType
    front: ColorType
    weak: ColorType
    dominated: ColorType
    leaving: ColorType
    entering: ColorType
    contracted: ColorType


def palette(colors: Colors | None = None) -> Palette:
    """Return colours that suit the current style, overridden by the user's own."""
    dark = is_dark(background())
    defaults = Palette(
        red=RED_ON_DARK if dark else RED,
        green=GREEN_ON_DARK if dark else GREEN,
        highlight="#806600" if dark else GOLD,
        node=tint(0.2 if dark else 0.07),
        front=ink(),
        weak=tint(0.5 if dark else 0.3),
        dominated=background(),
        leaving=LEAVING,
        entering=ENTERING,
        contracted=CONTRACTED,
    )
    if colors is None:
        return defaults
    if not isinstance(colors, Mapping):
        raise TypeError(f"colors must be a mapping such as {{'red': 'orange'}}, not {colors!r}")
    for part, color in colors.items():
        if part not in Palette._fields:
            raise ValueError(f"colors has the key {part!r}; the keys are {Palette._fields}")
        if not is_color_like(color):
            raise ValueError(f"colors[{part!r}] is {color!r}, which is not a matplotlib colour")
    return defaults._replace(**colors)


def color_name(part: str, colors: Colors | None) -> str:
    """Return the word by which a caption points to the bands of this part."""
    if not colors or part not in colors:
        return _BAND_NAMES[part]
    color = colors[part]
    if isinstance(color, str) and color in CSS4_COLORS:
        return color
    return min(CSS4_COLORS, key=lambda name: math.dist(to_rgb(name), to_rgb(color)))


def ink() -> str:
    return to_hex(plt.rcParams["text.color"])


def background() -> str:
    """Return the figure's colour. A transparent figure is taken to lie on the opposite of ink."""
    color = to_rgba(plt.rcParams["figure.facecolor"])
    if color[3]:
        return to_hex(color)
    return "#ffffff" if is_dark(ink()) else "#000000"


def tint(share: float) -> str:
    """Mix this share of ink into the background."""
    front, back = np.array([to_rgb(ink()), to_rgb(background())])
    return to_hex(share * front + (1 - share) * back)


def grey() -> str:
    """Return the colour of what is faint, but must still be read."""
    return tint(0.58)


def is_same(color: ColorType, other: ColorType) -> bool:
    return to_rgba(color) == to_rgba(other)


def is_dark(color: ColorType) -> bool:
    red, green, blue = to_rgb(color)
    return 0.299 * red + 0.587 * green + 0.114 * blue < 0.5


def ink_on(fill: ColorType) -> str:
    """Return a text colour that can be read on `fill`: the style's own, where possible."""
    if is_dark(fill) != is_dark(ink()):
        return ink()
    return "#ffffff" if is_dark(fill) else "#000000"


def font_size() -> float:
    return float(plt.rcParams["font.size"])


def line_width(points: float) -> float:
    """Scale a width, given for matplotlib's default style, to the current style."""
    return points * float(plt.rcParams["lines.linewidth"]) / 1.5
