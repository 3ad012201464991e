"""Whether a reader's instance fits a picture, and panels that make room for it."""

from collections.abc import Iterable

from matplotlib.axes import Axes

from bbmp import Problem
from bbmp.matroids.base import Element
from bbmp.plotting.graphs import LABEL_LIMIT
from bbmp_book.instances import edge_names
from bbmp_book.pictures.layout import WIDTH, panels


def can_draw(problem: Problem) -> bool:
    """Say whether a picture has room to label every element. If not, tell the reader so."""
    fits = len(problem.matroid.elements) <= LABEL_LIMIT
    if not fits:
        print(f"This instance has more than {LABEL_LIMIT} elements, so its picture is left out.")
    return fits


def row_panels(
    problem: Problem, elements: Iterable[Element], *titles: str, height: float
) -> list[Axes]:
    """Return a panel for each title, wide enough for `draw_order` to set the elements in a row."""
    name = edge_names(problem)
    letters = [len(name[e]) for e in elements]
    axes = panels(*titles, columns=1, height=height)
    inches = len(letters) * (0.25 + 0.085 * max(letters, default=0))
    axes[0].figure.figure.set_figwidth(max(WIDTH, inches))
    return axes
