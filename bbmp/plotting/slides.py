"""Slides as one piece of HTML that needs no kernel, no network and no library.

The markup shows every slide in sequence. A script then adds the buttons and hides all slides but
one, on screens only. So a viewer that runs no script, or a printer, still gets every slide.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

from bbmp._files import write_whole
from bbmp._numerics import Array
from bbmp.plotting import style
from bbmp.plotting.live import image_address, read
from bbmp.plotting.pages import INSTANCE_ROOM, Panel, Slide
from bbmp.plotting.saving import save_slides
from bbmp.plotting.space import hidden_figure
from bbmp.plotting.tables import Table

_PIXELS_TO_THE_EM = 12.5  # on the page, where the two usual pictures then share a line
_MOST_ZOOM = 1.2


class Slides:
    """Shows itself in a notebook. Elsewhere, `save` it. `captions` has the text of each step."""

    def __init__(self, slides: Iterable[Slide]) -> None:
        self._slides = list(slides)
        self.captions = [slide.caption for slide in self._slides]
        settings = [key for key in plt.rcParams if key != "backend"]
        self._style: dict[Any, Any] = {key: plt.rcParams[key] for key in settings}
        steps = "".join(_steps(self._slides))
        html = (
            '<div class="bbmp-steps tex2jax_ignore mathjax_ignore" '
            f'style="background:{style.background()};padding:.6em;max-width:52em">'
            f'<div aria-live="polite">{steps}</div></div>'
            f"<style>{read('slides.css')}</style>"
            f'<script type="module">{read("slides.js")}</script>'
        )
        # Pure ASCII, so that a file of it reads the same in whatever encoding a browser assumes.
        self.html = html.encode("ascii", "xmlcharrefreplace").decode()

    def save(self, path: str | PathLike[str]) -> None:
        """Write the steps as slides of 16:9, in the style in which the view was made.

        ``walk.pdf`` gets a page for each step. ``walk.svg`` gives the files ``walk-1.svg``,
        ``walk-2.svg`` and so on, and ``walk.png`` likewise. ``walk.html`` gets the view itself.
        A slide says how many rows of a table it has to leave out.

        A file is replaced only when the new one is whole. Files with higher numbers, as from a
        longer walk, are left alone and get a warning.
        """
        file = Path(path).expanduser()
        if file.suffix.lower() not in (".pdf", ".svg", ".png", ".html"):
            raise ValueError(f"the name {str(file)!r} must end in .pdf, .svg, .png or .html")
        if not file.parent.is_dir():
            raise FileNotFoundError(f"there is no folder {str(file.parent)!r} for {file.name!r}")
        if file.suffix.lower() == ".html":
            write_whole(file, self.html.encode())
            return
        with plt.rc_context(self._style):
            save_slides(self._slides, file)

    def _repr_html_(self) -> str:
        return self.html

    def __repr__(self) -> str:
        return "\n".join(self.captions)


def _steps(slides: list[Slide]) -> Iterator[str]:
    largest = np.max([slide.left.size for slide in slides], axis=0)
    zoom = np.clip(INSTANCE_ROOM[0] / max(largest[0], 1), 1, _MOST_ZOOM)
    size = np.maximum(zoom * largest, INSTANCE_ROOM * [1, 0.5]) + 0.6  # one for all, so none jumps
    for number, slide in enumerate(slides, start=1):
        yield (
            '<div class="bbmp-step" style="margin-bottom:.8em">'
            f'<p style="color:{style.ink()};margin:0 0 .3em">'
            f"<b>{number} of {len(slides)}.</b> {_with_names_unbroken(escape(slide.caption))}</p>"
            f"{_image(slide.left, size, zoom)}{_image(slide.right, slide.right.size)}"
            f"{_table(slide.table) if slide.table else ''}</div>"
        )


def _with_names_unbroken(html: str) -> str:
    """Keep a line from breaking at the dash in the name of an edge."""
    return re.sub(r"\S+–\S+", r'<span style="white-space:nowrap">\g<0></span>', html)


def _image(panel: Panel, size: Array, zoom: float = 1) -> str:
    figure = hidden_figure(size)
    panel.put(figure, np.zeros(2), size, zoom)
    width = f"width:{_PIXELS_TO_THE_EM * size[0]:.0f}px;max-width:100%"
    return (
        f'<img alt="{escape(panel.alt)}" style="display:inline;vertical-align:middle;{width}" '
        f'src="{image_address(figure, dpi=1500 / style.font_size())}">'
    )


def _table(table: Table) -> str:
    look = f"text-align:left;padding:.1em .8em;color:{style.ink()};background:{style.background()}"

    def row(texts: Sequence[str], tag: str, bold: bool = False) -> str:
        cells = [f"<b>{escape(text)}</b>" if bold else escape(text) for text in texts]
        return "<tr>" + "".join(f'<{tag} style="{look}">{cell}</{tag}>' for cell in cells) + "</tr>"

    body = "".join(row(texts, "td", i in table.bold) for i, texts in enumerate(table.rows))
    return (
        '<table style="margin:0 auto;width:auto;font-size:.9em;border-collapse:collapse">'
        f'<thead style="border-bottom:1px solid #888">{row(table.headings, "th")}</thead>'
        f"<tbody>{body}</tbody></table>"
    )
