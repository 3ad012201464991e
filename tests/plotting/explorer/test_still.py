"""The picture that stands in for the explorer where no script runs."""

import re
from base64 import b64decode
from io import BytesIO

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from PIL import Image

import bbmp
from bbmp.examples import POSITIONS, running_example
from bbmp.plotting import explore, style
from bbmp.plotting.explorer import still


@pytest.fixture
def panels(monkeypatch):
    """Explore a problem, and return the two axes of its still picture."""
    figures = []
    monkeypatch.setattr(still, "image_address", lambda figure, dpi: figures.append(figure) or "")

    def of(problem, **options):
        explore(problem, **options)
        return figures.pop().axes

    return of


def test_the_view_holds_a_picture_with_red_and_green_edges_on_the_left():
    html = explore(running_example(), pos=POSITIONS).html
    png = b64decode(re.search(r'src="data:image/png;base64,([^"]+)"', html)[1])
    pixels = np.asarray(Image.open(BytesIO(png)).convert("RGB")) / 255
    left = pixels[:, : pixels.shape[1] // 2]
    for colour in style.RED, style.GREEN:
        assert (np.abs(left - to_rgb(colour)).max(axis=2) < 0.1).sum() > 20


def test_it_draws_the_cheapest_tree(panels, monkeypatch):
    drawn = []
    monkeypatch.setattr(still, "draw_graph", lambda problem, tree, **_: drawn.append(tree))
    problem = running_example()
    panels(problem, pos=POSITIONS)
    assert problem.outcome(drawn[0]) == min(map(problem.outcome, problem.matroid.bases()))


def test_it_shows_the_costs_the_names_and_the_front(panels):
    problem = running_example()
    graph, chart = panels(problem, pos=POSITIONS, names={1: "Ely"}, objectives=["km", "tolls"])
    expected = ["Ely", *"234567", *map(str, problem.cost.values())]
    assert sorted(text.get_text() for text in graph.texts) == sorted(expected)
    lines = [line.get_xydata() for line in chart.lines]
    dots = [dots.get_offsets() for dots in chart.collections]
    plotted = {tuple(point) for points in lines + dots for point in points}
    assert plotted == {(17, 4), (22, 3), (27, 2), (34, 1)}
    assert (chart.get_xlabel(), chart.get_ylabel()) == ("km", "tolls")


def test_a_cost_beyond_floats_is_left_out_and_not_plotted(panels):
    graph, chart = panels(bbmp.Problem.from_edges([1, 1], [2, 2], [10**400, 10**401], [1, 0]))
    assert not chart.axison
    assert [text.get_text() for text in graph.texts] == ["Left out: names, 2 costs"]
