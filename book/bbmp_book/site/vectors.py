"""A Sphinx extension that makes the site's pictures vector graphics.

The stored notebooks keep bitmaps, so the change is made in the kernels that the build starts. An
SVG in an ``img`` cannot use the page's fonts, so it holds the outlines of its letters.
"""

from __future__ import annotations

import os
import re
from io import StringIO
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

import matplotlib as mpl
import numpy as np
from matplotlib.collections import Collection
from matplotlib.figure import Figure
from matplotlib_inline.config import InlineBackend

from bbmp.plotting import live

if TYPE_CHECKING:
    from sphinx.application import Sphinx

MOST_POINTS = 10_000  # marks with more become a bitmap, among vector axes and words
_DENSITY = 2  # of such a bitmap, in dots to the pixel
_SIZE_IN_POINTS = re.compile(r'\b(width|height)="([\d.]+)pt"')
_OUTLINE = re.compile(r' d="[^"]*"')
_SPARE_DIGITS = re.compile(r"(?<=\.\d\d)\d+")  # below a hundredth of a point
_SETTINGS: dict[Any, Any] = {
    "svg.fonttype": "path",
    "svg.hashsalt": "bbmp",  # the same ids, and so the same file name, in every build
}
_NO_METADATA = dict.fromkeys(["Creator", "Date", "Format", "Type"])


def as_svg(figure: Figure, *, cropped: bool) -> str:
    """Return the figure as SVG, as many pixels wide and high as its bitmap would be."""
    groups = figure.findobj(Collection)
    if sum(map(_points, groups)) > MOST_POINTS:
        for group in groups:
            group.set_rasterized(True)
    file = StringIO()
    with mpl.rc_context(_SETTINGS):
        figure.savefig(
            file,
            format="svg",
            dpi=_DENSITY * figure.dpi,
            facecolor="auto",
            bbox_inches="tight" if cropped else figure.bbox_inches.frozen(),
            metadata=_NO_METADATA,
        )

    def in_pixels(size: re.Match[str]) -> str:
        return f'{size[1]}="{float(size[2]) * figure.dpi / 72:.0f}"'

    svg = _SIZE_IN_POINTS.sub(in_pixels, file.getvalue(), count=2)
    svg = _OUTLINE.sub(lambda outline: _SPARE_DIGITS.sub("", outline[0]), svg)
    return " ".join(svg[svg.index("<svg") :].split())


def _points(group: Collection) -> int:
    """Count the places of the marks, and the corners of their lines."""
    return len(np.asarray(group.get_offsets())) + sum(map(len, group.get_paths()))


def svg_address(figure: Figure) -> str:
    """Return the figure as the ``src`` of an image. Unlike base64, this compresses well."""
    return "data:image/svg+xml," + quote(as_svg(figure, cropped=False), safe=" /:;,=()")


def draw_vectors() -> None:
    """Make this kernel show every figure as SVG, also those inside a view."""
    InlineBackend.instance().figure_formats = set()
    Figure._repr_svg_ = lambda figure: as_svg(figure, cropped=True)  # type: ignore[attr-defined]
    live.vector_address = svg_address


def setup(app: Sphinx) -> dict[str, bool]:
    os.environ["PYTHONSTARTUP"] = str(Path(__file__).with_name("kernel_start.py"))
    return {"parallel_read_safe": True}
