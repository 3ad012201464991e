"""Every word can be read. The same measure watches each picture of the book, as nbval runs it."""

from itertools import combinations

import matplotlib.pyplot as plt
import networkx as nx
import pytest
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.text import Text

import bbmp
import crowded
import drawn
import legible
from bbmp.plotting import draw_graph, recursion_steps, slides, swap_steps
from bbmp.plotting.pages import pages
from bbmp_book.figures import figure_1, figure_2, figure_3, figure_4

pytestmark = pytest.mark.filterwarnings("error::UserWarning", "ignore::DeprecationWarning")


@pytest.fixture(autouse=True)
def book_style():
    with plt.style.context("bbmp.plotting.book"):
        yield
    plt.close("all")


def words(figure):
    """Return all that the figure says, however its lines are broken."""
    return "|".join("".join(text.get_text().split()) for text in figure.findobj(Text))


def assert_is_whole_and_legible(figure):
    assert legible.faults(figure) == []
    assert "Leftout" not in words(figure)


@pytest.mark.parametrize(
    ("place", "look", "fault"),
    [
        ((0.52, 0.5), {}, "'name' covers '13.5'"),
        ((0.6, 0.5), {"bbox": {"pad": 30}}, "'name' covers '13.5'"),
        ((0.98, 0.5), {}, "'name' is cut off"),
        ((0.1, 0.1), {"size": 8}, "'name' has only 8 points"),
    ],
)
def test_the_measure_notices_each_kind_of_fault(place, look, fault):
    figure = Figure()
    figure.text(0.5, 0.5, "13.5")
    assert legible.faults(figure) == []
    figure.text(*place, "name", **look)
    assert legible.faults(figure) == [fault]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("family", crowded.FAMILIES)
def test_every_word_of_an_instance_can_be_read(family, seed):
    problem, places = crowded.instance(family, seed)
    for figure in draw_graph(problem).figure, figure_1(problem, places):
        assert_is_whole_and_legible(figure)
        for cost in problem.cost.values():
            assert f"|{cost}|".replace(".0|", "|") in f"|{words(figure)}|"


@pytest.mark.slow
@pytest.mark.parametrize("family", crowded.FAMILIES)
def test_every_word_of_the_figures_can_be_read(family):
    problem, places = crowded.instance(family, seed=3)
    for figure in figure_2(problem, places), figure_3(problem, places):
        assert_is_whole_and_legible(figure)
    assert_is_whole_and_legible(figure_4(crowded.instance(family, seed=3, size=12)[0]))


@pytest.mark.slow
@pytest.mark.parametrize("view", [swap_steps, recursion_steps])
@pytest.mark.parametrize("family", crowded.FAMILIES)
def test_every_word_of_a_step_can_be_read(family, view, monkeypatch):
    figures = []
    monkeypatch.setattr(slides, "image_address", lambda figure, dpi: figures.append(figure))
    problem, places = crowded.instance(family, seed=4)
    steps = view(problem, pos=places)
    saved = list(pages(steps._slides))
    for figure in figures + saved:
        assert_is_whole_and_legible(figure)
    for page, caption in zip(saved, steps.captions, strict=True):
        assert "".join(caption.split()) in words(page)
        _, instance, *others = (ax.bbox.width * ax.bbox.height for ax in page.axes)
        assert instance > max(others) and instance > page.bbox.width * page.bbox.height / 3


@pytest.mark.parametrize("picture", ["figure 1", "figure 2", "slide"])
def test_a_map_that_moves_apart_keeps_north_and_gains_no_crossing(picture):
    problem, pos = bbmp.Problem.from_edges(*zip(*crowded.ROADS)), crowded.TOWNS
    ax = {
        "figure 1": lambda: figure_1(problem, pos).axes[0],
        "figure 2": lambda: figure_2(problem, pos, faint=True).axes[1],
        "slide": lambda: next(pages(swap_steps(problem, pos=pos)._slides)).axes[1],
    }[picture]()
    at = drawn.nodes(ax)
    assert at["Bonn"][1] < at["Köln"][1] < at["Düsseldorf"][1] < at["Duisburg"][1]
    assert at["Aachen"][0] < at["Köln"][0] < at["Siegen"][0]
    roads = [Path(line[1:-1]) for lines in ax.collections for line in lines.get_segments()]
    assert not any(a.intersects_path(b, filled=False) for a, b in combinations(roads, 2))


def test_a_long_path_curls_up_to_fit():
    problem = bbmp.Problem.from_edges(
        crowded.NAMES[:11], crowded.NAMES[1:12], [1.25] * 11, [0] * 11
    )
    figure = draw_graph(problem).figure
    assert_is_whole_and_legible(figure)
    assert figure.get_figwidth() == pytest.approx(6)


@pytest.mark.parametrize(
    ("matroid", "note"),
    [
        (bbmp.UniformMatroid(3, 1000), "Left out: 997 items"),
        (bbmp.MatchingMatroid(nx.star_graph(70)), "Left out: 69 nodes"),
        (bbmp.MatchingMatroid(nx.star_graph(200), [1, 2]), "Left out: the graph"),
        (bbmp.GraphicMatroid(nx.complete_graph(12)), "Left out: costs, 55 edges"),
    ],
)
def test_beyond_what_fits_the_picture_says_what_it_left_out(matroid, note):
    size = len(matroid.elements)
    problem = bbmp.Problem(matroid, [1] * size, [0] * size)
    ax = draw_graph(problem, bbmp.esa(problem)[0].basis)
    assert ax.texts[-1].get_text() == note and legible.faults(ax.figure) == []


def test_costs_without_room_are_counted_and_never_overprinted():
    graph = nx.complete_graph(9)
    problem = bbmp.Problem.from_edges(*zip(*graph.edges), [1234.56] * 36, [0] * 36)
    with pytest.warns(UserWarning, match="no room for every word"):
        ax = draw_graph(problem, ax=plt.subplots(figsize=(4, 3))[1])
    texts = [text.get_text() for text in ax.texts]
    assert texts[-1] == f"Left out: {36 - texts.count('1234.56')} costs"
    assert legible.faults(ax.figure) == []
