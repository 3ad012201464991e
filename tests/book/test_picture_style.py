"""A chapter's pictures: their typeface, their independence of the reader's settings, and as SVG."""

import os
import re
from base64 import b64decode
from io import BytesIO
from pathlib import Path

import matplotlib.pyplot as plt
import nbformat
import numpy as np
import pytest
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_notebook
from PIL import Image

from bbmp_book.site import vectors
from bbmp_book.style import use_book_style

BOOK = Path(__file__).parents[2] / "book"
PAGES = sorted([*BOOK.glob("*.ipynb"), *BOOK.glob("beyond/*.ipynb")])
DARK = """
figure.facecolor: black
axes.facecolor: black
savefig.facecolor: black
text.color: white
axes.grid: True
font.family: serif
lines.markeredgewidth: 0
"""
A_FIGURE_AND_TWO_VIEWS = """
import matplotlib.pyplot as plt
from bbmp.examples import POSITIONS, running_example
from bbmp.plotting import draw_graph, explore, swap_steps
from bbmp_book.style import use_book_style

use_book_style()
draw_graph(running_example(), pos=POSITIONS)
plt.show()
display(swap_steps(running_example(), pos=POSITIONS), explore(running_example(), pos=POSITIONS))
"""


@pytest.fixture(autouse=True)
def book_style():
    with plt.rc_context():
        use_book_style()
        yield
    plt.close("all")


def shown(cells):
    return [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]


def bitmaps(cells):
    """Return the figures, and the pictures inside the views."""
    found = []
    for data in shown(cells):
        found += [data["image/png"]] if "image/png" in data else []
        found += re.findall(r'data:image/png;base64,([^"]+)', data.get("text/html", ""))
    return found


def run(cells, folder, **variables):
    client = NotebookClient(new_notebook(cells=cells), kernel_name="python3", timeout=600)
    return client.execute(cwd=folder, env=os.environ | variables).cells


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_a_page_takes_the_style_before_it_draws(path):
    for cell in nbformat.read(path, 4).cells:
        if "use_book_style()" in cell.source:
            break
        assert not bitmaps([cell])


@pytest.mark.slow
def test_a_dark_matplotlibrc_changes_no_picture(tmp_path):
    def pictures(text_colour):
        probe = f"import matplotlib\nassert matplotlib.rcParams['text.color'] == {text_colour!r}"
        chapter = nbformat.read(BOOK / "start-here.ipynb", 4).cells
        return bitmaps(run([new_code_cell(probe), *chapter], tmp_path))

    settings = tmp_path / "matplotlibrc"
    settings.write_text("")
    plain = pictures("black")
    settings.write_text(DARK)
    same = [light == dark for light, dark in zip(plain, pictures("white"), strict=True)]
    assert len(same) > 2 and all(same)


@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize(
    ("text", "weight", "fonts"),
    [
        ("Łódź, U₁ and $c + 5b$", "normal", {"BBMPSans-Regular", "BBMPSans-Italic"}),
        ("(17, 4)", "bold", {"BBMPSans-Bold"}),
        ("to Երևան", "normal", {"BBMPSans-Regular", "DejaVuSans"}),
        (r"$\mathcal{M}^1$", "normal", {"BBMPSans-Regular", "STIXNonUnicode-Italic"}),
    ],
)
def test_another_font_stands_in_only_for_missing_letters(text, weight, fonts, caplog):
    figure = plt.figure()
    figure.text(0.1, 0.5, text, weight=weight)
    svg = vectors.as_svg(figure, cropped=True)
    assert set(re.findall(r'<path id="([\w-]+)-\w+"', svg)) == fonts
    figure.savefig(BytesIO(), format="pdf")
    assert not caplog.records  # a complaint would stop the build


@pytest.mark.slow
def test_the_builds_kernel_draws_vectors_of_the_bitmaps_size(tmp_path):
    start = Path(vectors.__file__).with_name("kernel_start.py")
    stored = run([new_code_cell(A_FIGURE_AND_TWO_VIEWS)], tmp_path)
    built = run([new_code_cell(A_FIGURE_AND_TWO_VIEWS)], tmp_path, PYTHONSTARTUP=str(start))
    assert not bitmaps(built)

    figure, *views = shown(built)
    inside = sum(view["text/html"].count('src="data:image/svg+xml,') for view in views)
    assert 1 + inside == len(bitmaps(stored))
    size = re.search(r'width="(\d+)" height="(\d+)"', figure["image/svg+xml"]).groups()
    bitmap = Image.open(BytesIO(b64decode(bitmaps(stored)[0])))
    assert tuple(map(int, size)) == pytest.approx(bitmap.size, abs=2)


@pytest.mark.parametrize(("marks", "has_a_bitmap"), [(100, False), (vectors.MOST_POINTS, True)])
def test_only_very_many_marks_become_a_bitmap(marks, has_a_bitmap):
    figure, ax = plt.subplots()
    ax.scatter(np.arange(marks), np.arange(marks))
    svg = vectors.as_svg(figure, cropped=True)
    assert ("<image" in svg) == has_a_bitmap and "BBMPSans" in svg
