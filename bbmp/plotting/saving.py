"""Slides as files for a talk."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import count, takewhile
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from bbmp._files import write_whole
from bbmp._inputs.checks import warn
from bbmp.plotting.pages import Slide, pages

_PIXELS = 1920


def save_slides(slides: Sequence[Slide], path: Path) -> None:
    """Write one PDF, or a numbered file for each slide. Nothing is written until all are drawn."""
    settings: dict[Any, Any] = {
        "pdf.fonttype": 42,  # publishers reject matplotlib's default Type 3
        "savefig.bbox": "standard",
        "text.usetex": False,
        "font.family": [*plt.rcParams["font.family"], "DejaVu Sans"],  # which has the ₁ of U₁
    }
    with plt.rc_context(settings):
        if path.suffix.lower() == ".pdf":
            write_whole(path, _as_pdf(pages(slides)))
        else:
            _write_numbered([_as_image(page, path.suffix[1:]) for page in pages(slides)], path)


def _as_pdf(figures: Iterator[Figure]) -> bytes:
    file = BytesIO()
    with PdfPages(file) as document:
        for page in figures:
            document.savefig(page)
    return file.getvalue()


def _as_image(page: Figure, kind: str) -> bytes:
    file = BytesIO()
    page.savefig(file, format=kind, dpi=_PIXELS / page.get_figwidth())
    return file.getvalue()


def _write_numbered(images: list[bytes], path: Path) -> None:
    names = (path.with_stem(f"{path.stem}-{number}") for number in count(1))
    for image in images:
        write_whole(next(names), image)
    if stale := [name.name for name in takewhile(Path.exists, names)]:
        warn(f"the last step is {len(images)}, so these files are older: {', '.join(stale)}")
