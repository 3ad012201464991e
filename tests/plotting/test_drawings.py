import warnings
from io import BytesIO
from itertools import combinations

import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pytest
from matplotlib.path import Path

import bbmp
import drawn
from bbmp import pareto, plotting
from bbmp.examples import running_example
from oracles import from_rows


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


def test_given_places_never_move_and_names_without_room_are_said_to_be_left_out():
    nodes = ["Zürich", "Luzern", "Lugano", "Bern"]
    problem = bbmp.Problem.from_edges(nodes[:-1], nodes[1:], [1, 2, 4], [0, 1, 0])
    pos = {node: (x, 0) for x, node in enumerate(nodes)}
    with pytest.warns(UserWarning, match="no room for every word: pass larger axes, or no pos"):
        ax = plotting.draw_graph(problem, pos=pos, ax=plt.subplots(figsize=(2.5, 2))[1])
    assert sorted(text.get_text() for text in ax.texts) == ["1", "2", "4", "Left out: names"]
    assert drawn.path(ax.lines[0]) == list(pos.values())

    with warnings.catch_warnings(action="error"):
        larger = plotting.draw_graph(problem, pos=pos, ax=plt.subplots(figsize=(10, 2))[1])
        no_pos = plotting.draw_graph(problem, ax=plt.subplots(figsize=(2.5, 2))[1])
    assert drawn.nodes(larger) == pos and set(drawn.nodes(no_pos)) == set(nodes)


def test_a_graph_without_places_is_laid_out_without_crossings():
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 4))
    ax = plotting.draw_graph(from_rows(*[(u, v, 1, 0) for u, v in graph.edges]))
    at = {int(name): np.array(place) for name, place in drawn.nodes(ax).items()}
    lines = {(u, v): Path([at[u], at[v]]) for u, v in graph.edges}
    apart = [(e, f) for e, f in combinations(lines, 2) if not set(e) & set(f)]
    assert not any(lines[e].intersects_path(lines[f], filled=False) for e, f in apart)


def test_a_node_without_an_edge_is_drawn_or_else_counted():
    graph = nx.Graph([("a", "b", {"weight": 1, "red": 0})])
    graph.add_node("alone")
    problem = bbmp.Problem.from_graph(graph)
    assert set(drawn.nodes(plotting.draw_graph(problem))) == {"a", "b", "alone"}
    assert "alone" in plotting.explore(problem).html
    ax = plotting.draw_graph(problem, pos={"a": (0, 0), "b": (1, 0)})
    assert ax.texts[-1].get_text() == "Left out: 1 lone node without a place"
    skipping = bbmp.Problem.from_edges([1, 2], [2, 4], [1, 1], [0, 0])
    assert set(drawn.nodes(plotting.draw_graph(skipping))) == {"1", "2", "4"}


def test_a_crowd_of_dominated_points_stays_white():
    ax = plotting.draw_outcomes([(0, 0), *((c, 1) for c in np.linspace(1, 2, 500))], legend=False)
    ax.figure.canvas.draw()
    pixels = np.asarray(ax.figure.canvas.buffer_rgba())[::-1]
    (left, y), (right, _) = ax.transData.transform([(1.1, 1), (1.9, 1)]).astype(int)
    assert (pixels[y, left:right] == 255).all()


def test_an_edge_goes_round_a_node_that_it_only_passes():
    problem = from_rows((0, 1, 5, 0), (1, 2, 6, 0), (0, 2, 7, 0))
    ax = plotting.draw_graph(problem, pos={0: (0, 0), 1: (1, 0), 2: (2, 0)})
    heights = {text.get_text(): abs(text.get_position()[1]) for text in ax.texts}
    assert heights["5"] == heights["6"] == 0 and heights["7"] > 0.1


def test_a_large_graph_shows_only_the_chosen_edges():
    problem = from_rows(*[(i, i + 1, 1, i % 2) for i in range(70)])
    pos = {i: (i, i * i) for i in range(71)}
    ax = plotting.draw_graph(problem, problem.matroid.elements[2:4], pos=pos)
    lines = {
        (*segment[0], *segment[-1]): drawn.hue(group.get_color()[0])
        for group in ax.collections
        for segment in group.get_segments()
    }
    assert lines == {(2, 4, 3, 9): "green", (3, 9, 4, 16): "red"}
    assert [text.get_text() for text in ax.texts] == ["Left out: costs, 68 edges"]


def test_adjacent_bases_are_joined():
    pos = {frozenset("ab"): (0, 0), frozenset("bc"): (1, 1), frozenset("cd"): (2, 0)}
    ax = plotting.draw_adjacency(pareto.adjacency_graph(pos), min, pos=pos)
    assert drawn.nodes(ax) == {"a": (0, 0), "b": (1, 1), "c": (2, 0)}
    lines = sorted(
        sorted(segment[[0, -1]].round(9).tolist()) for segment in ax.collections[0].get_segments()
    )
    assert lines == [[[0, 0], [1, 1]], [[1, 1], [2, 0]]]


def test_parallel_edges_and_loops_keep_their_labels_apart():
    ax = plotting.draw_graph(from_rows((0, 1, 5, 0), (0, 1, 6, 1), (0, 0, 7, 0), (0, 0, 8, 0)))
    assert len({text.get_position() for text in ax.texts}) == 4 + 2


def test_crossing_edges_keep_their_labels_apart():
    ax = plotting.draw_graph(from_rows(*[(u, v, 1, 0) for u, v in nx.complete_graph(6).edges]))
    assert len({tuple(round(x, 1) for x in text.get_position()) for text in ax.texts}) == 15 + 6


def test_outcomes_may_be_the_rows_of_a_frame():
    ax = plotting.draw_outcomes(bbmp.esa(running_example()).to_frame())
    assert set(drawn.dots(ax)) == {(17, 4), (22, 3), (27, 2), (34, 1)}


def test_the_front_is_drawn_at_its_points():
    front = bbmp.esa(running_example())
    assert list(map(tuple, plotting.draw_front(front).lines[0].get_xydata())) == front.points


@pytest.mark.parametrize("view", [plotting.swap_steps, plotting.recursion_steps])
def test_labels_stay_text(view):
    ends = "<script>", r"$\nonsense$"
    graph = nx.MultiGraph([(*ends, {"weight": 1, "red": 1}), (*ends, {"weight": 2, "red": 0})])
    problem = bbmp.Problem.from_graph(graph)
    plotting.draw_graph(problem).figure.savefig(BytesIO())
    html = view(problem).html
    assert "<script>" not in html and "&lt;script&gt;" in html


@pytest.mark.parametrize("view", [plotting.swap_steps, plotting.recursion_steps])
def test_the_limits_of_a_view(view):
    assert len(view(from_rows((0, 1, 1, 0))).captions) == 1
    with pytest.raises(ValueError, match="at most 60 edges"):
        view(from_rows(*[(0, 1, 1, 0)] * 61))
    with pytest.raises(ValueError, match="at most 60 elements"):
        view(bbmp.Problem(bbmp.UniformMatroid(1, 61), [1] * 61, [0] * 61))
