"""A live view of a spanning tree problem: the graph beside its front.

`model` says what to show, `grid` rounds the places, and `still` draws the picture that stands in
where no script runs. The script itself is in the folder ``web``.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from bbmp.esa import esa
from bbmp.plotting.explorer.model import CONTROLS, Drawing, as_model, chosen_controls
from bbmp.plotting.explorer.still import still_picture
from bbmp.plotting.live import LiveView
from bbmp.problem import Problem


def explore(
    problem: Problem,
    *,
    pos: Mapping[Any, Any] | None = None,
    controls: Iterable[str] = CONTROLS,
    names: Mapping[Any, Any] | None = None,
    objectives: Sequence[str] = ("cost", "reds"),
    outline: Iterable[Any] = (),
) -> LiveView:
    """Show a graph beside its front, with controls that work without Python.

    A graph of more than 60 edges gets the walk alone, and only the tree is drawn. A graph whose
    trees have more than 5,000 edges is refused with a ValueError.

    Parameters
    ----------
    problem
        A problem on a graphic matroid. Edits in the view do not change it.
    pos
        An (x, y) for each node; by default a layout is worked out.
    controls
        Any of ``"walk"`` (along the front), ``"edit"`` (costs and colours), ``"swap"`` (by hand)
        and ``"penalty"`` (lambda on each red edge). The view opens with the first.
    names
        Text for nodes that should not show their own label.
    objectives
        What to call the two objectives.
    outline
        Lines to draw behind the graph, such as coasts. Each is a list of (x, y), as in `pos`.

    Examples
    --------
    >>> from bbmp.examples import POSITIONS, running_example
    >>> from bbmp.plotting import explore
    >>> view = explore(running_example(), pos=POSITIONS, controls=["walk", "edit"])
    >>> view
    <Explorer: a graph of 11 edges beside its front of 4 points>
    >>> view.html.startswith("<!DOCTYPE html>")
    True
    """
    wanted = chosen_controls(controls)
    drawing = Drawing(problem, esa(problem), pos, names, outline)
    model = as_model(drawing, wanted, objectives)
    still = still_picture(drawing, objectives)
    return LiveView("bbmp.plotting.explorer", "explorer", model, still, drawing.summary())
