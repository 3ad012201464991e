"""What the drawings accept: each argument gives the right picture, a warning or an error."""

import subprocess
import sys
from io import BytesIO
from itertools import combinations

import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex

import bbmp
import drawn
import legible
from bbmp import pareto
from bbmp.examples import POSITIONS, running_example, running_graph
from bbmp.plotting import (
    draw_adjacency,
    draw_front,
    draw_graph,
    draw_outcomes,
    explore,
    recursion_steps,
    style,
    swap_steps,
)

# Clean input stays quiet. An old matplotlib sets off deprecations that are UserWarnings too.
pytestmark = pytest.mark.filterwarnings("error::UserWarning", "ignore::DeprecationWarning")

PLACES = {str(node): place for node, place in POSITIONS.items()}
FRONT = [(17, 4), (22, 3), (27, 2), (34, 1)]


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


def marked(ax):
    """Return the edges that are drawn in full, and those on a band."""
    edges = {"".join(edge.ends): edge for edge in drawn.edges(ax)}
    return {e for e in edges if edges[e].full}, {e for e in edges if edges[e].band}


def roads(index):
    """A frame whose row labels are not its row positions, and its problem."""
    frame = pd.DataFrame({"u": [*"aabc"], "v": [*"bccd"], "km": [4, 3, 2, 1], "toll": [0, 0, 1, 1]})
    frame.index = index
    return frame, bbmp.Problem.from_frame(frame, "km", "toll", source="u", target="v")


def test_importing_does_not_load_numba():
    code = "import sys, bbmp.plotting; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize(
    "collect",
    [
        lambda edges: nx.Graph(edges).edges,
        lambda edges: nx.Graph(edges).edges(),
        lambda edges: dict.fromkeys(edges).keys(),
        lambda edges: pd.Series(edges, index=[1, 0]),
        lambda edges: pd.Series(edges, index=["y", "x"]),
        pd.MultiIndex.from_tuples,
        set,
        iter,
    ],
)
def test_any_collection_of_edges_can_be_chosen_and_highlighted(collect):
    chosen, highlight = collect([(2, 1), (6, 7)]), collect([(6, 7), (5, 4)])
    ax = draw_graph(running_example(), chosen, highlight=highlight)
    assert marked(ax) == ({"12", "67"}, {"45", "67"})


def test_the_edges_of_a_multigraph_can_be_highlighted():
    graph = nx.MultiGraph(running_graph())
    ax = draw_graph(bbmp.Problem.from_graph(graph), highlight=graph.subgraph([1, 2]).edges)
    assert marked(ax)[1] == {"12"}


@pytest.mark.parametrize("argument", ["chosen", "highlight"])
@pytest.mark.parametrize("index", [[3, 2, 1, 0], [*"wxyz"]], ids=["numbers", "text"])
def test_masks_and_row_labels_are_never_silently_taken_for_edges(argument, index):
    frame, problem = roads(index)
    mask = frame.toll == 1
    for rows in mask, mask.to_numpy(), mask.tolist(), frame.index[mask]:
        with pytest.raises((UserWarning, ValueError)):
            draw_graph(problem, **{argument: rows})
    rows = np.flatnonzero(mask)
    assert marked(draw_graph(problem, rows, highlight=rows)) == ({"bc", "cd"}, {"bc", "cd"})


@pytest.mark.parametrize("index", [[3, 2, 1, 0], [*"wxyz"]], ids=["numbers", "text"])
def test_a_column_of_labels_is_refused_with_advice_that_works(index):
    frame, problem = roads(index)
    labels = frame.u + frame.v
    with pytest.raises(TypeError, match=r"dict\(zip\(edges, labels\)\)"):
        draw_graph(problem, labels=labels)
    ax = draw_graph(problem, labels=dict(zip(problem.matroid.elements, labels)))
    assert [edge.label for edge in drawn.edges(ax)] == ["".join(e.ends) for e in drawn.edges(ax)]


def test_a_series_of_names_is_refused_with_advice_that_works():
    names = pd.Series(["G", "A"], index=[7, 1])
    for draw in draw_graph, explore:
        with pytest.raises(TypeError, match=r"names\.to_dict\(\)"):
            draw(running_example(), names=names)
    ax = draw_graph(running_example(), pos=POSITIONS, names=names.to_dict())
    assert drawn.nodes(ax) == {{"1": "A", "7": "G"}.get(n, n): xy for n, xy in PLACES.items()}


def test_a_series_of_colours_is_refused():
    with pytest.raises(ValueError, match="'navy' is not an element"):
        draw_graph(running_example(), highlight=pd.Series({(1, 2): "navy"}))
    with pytest.raises(TypeError, match=r"must be a mapping such as \{'red': 'orange'\}"):
        draw_graph(running_example(), colors=pd.Series({"red": "orange"}))
    ax = draw_graph(running_example(), colors={"red": "orange"})
    assert {edge.color for edge in drawn.edges(ax) if not edge.dashed} == {to_hex("orange")}


def test_positions_in_a_series_are_read_by_its_index():
    pos = pd.Series(POSITIONS).sample(frac=1, random_state=0)
    assert drawn.nodes(draw_graph(running_example(), pos=pos)) == PLACES
    expected = explore(running_example(), pos=POSITIONS).html
    assert explore(running_example(), pos=pos).html == expected
    with pytest.raises(ValueError, match="no position for node 7"):
        draw_graph(running_example(), pos=pos.reset_index(drop=True))


def test_positions_in_a_frame_or_a_list_are_refused_with_advice_that_works():
    frame = pd.DataFrame(POSITIONS, index=["x", "y"]).T.sample(frac=1, random_state=0)
    with pytest.raises(TypeError, match=r"dict\(zip\(pos.index, pos.to_numpy\(\)\)\)"):
        draw_graph(running_example(), pos=frame)
    pos = dict(zip(frame.index, frame.to_numpy()))
    assert drawn.nodes(draw_graph(running_example(), pos=pos)) == PLACES

    nodes, listed = list(POSITIONS), list(POSITIONS.values())
    with pytest.raises(TypeError, match=r"dict\(zip\(nodes, pos\)\)"):
        draw_graph(running_example(), pos=listed)
    assert drawn.nodes(draw_graph(running_example(), pos=dict(zip(nodes, listed)))) == PLACES


def test_positions_from_rustworkx_or_an_array():
    rustworkx = pytest.importorskip("rustworkx")
    layout = rustworkx.circular_layout(rustworkx.generators.cycle_graph(3))
    problem = bbmp.Problem.from_edges([2, 1, 0], [1, 0, 2], [1, 2, 3], [1, 1, 0])
    expected = explore(problem, pos={node: layout[node] for node in range(3)}).html
    for pos in layout, np.array([layout[node] for node in range(3)]):
        assert explore(problem, pos=pos).html == expected
        assert drawn.nodes(draw_graph(problem, pos=pos))["2"] == tuple(layout[2])


def test_a_missing_position_of_a_basis_is_named():
    graph = pareto.adjacency_graph([frozenset("a"), frozenset("b")])
    with pytest.raises(ValueError, match="no position for node frozenset"):
        draw_adjacency(graph, min, pos={frozenset("a"): (0, 0)})


def test_the_explorer_reads_other_series_by_their_values():
    lines, index = [[(0, 0), (1, 1)], [(2, 2), (3, 0)]], [1, 0]
    plain = {"outline": lines, "objectives": ["km", "tolls"], "controls": ["swap", "walk"]}
    series = {name: pd.Series(values, index=index) for name, values in plain.items()}
    pages = [explore(running_example(), pos=POSITIONS, **given).html for given in (plain, series)]
    assert pages[0] == pages[1]


def test_a_highlighted_point_is_ringed_in_ink_and_filled_only_on_request():
    front = bbmp.esa(running_example())
    ax = draw_front(front, highlight=[1])
    assert drawn.dots(ax) == {(22, 3): "#ffffff"}
    assert to_hex(ax.collections[0].get_edgecolor()[0]) == style.ink()
    ax = draw_front(front, highlight=[1], colors={"highlight": "cyan"})
    assert drawn.dots(ax) == {(22, 3): "#00ffff"}


def test_a_mask_of_points_in_another_order_gets_advice_that_works():
    front = bbmp.esa(running_example())
    mask = front.to_frame().reds == 3
    assert list(drawn.dots(draw_front(front, highlight=mask))) == [(22, 3)]
    shuffled = mask[::-1]
    with pytest.warns(UserWarning, match=r"highlight.index\[highlight\]"):
        draw_front(front, highlight=shuffled)
    for indices in shuffled.index[shuffled], pd.Series([1], index=["x"]):
        assert list(drawn.dots(draw_front(front, highlight=indices))) == [(22, 3)]


def test_a_front_with_three_levels_is_drawn():
    c, b = [6, 5, 2, 2, 2, 0], [0, 0, 0, 1, 2, 2]  # Table 4
    ax = draw_front(bbmp.ternary_front(bbmp.UniformMatroid(3, 6), c, b, True), highlight=[1])
    assert drawn.path(ax.lines[0]) == [(13, 2), (10, 3), (8, 4), (4, 5)]
    assert list(drawn.dots(ax)) == [(10, 3)] and ax.get_ylabel() == "level $b$"


def test_a_problem_in_place_of_its_front_gets_advice_that_works():
    problem = running_example()
    with pytest.raises(TypeError, match=r"not Problem: pass bbmp.esa\(problem\)"):
        draw_front(problem)
    assert drawn.path(draw_front(bbmp.esa(problem)).lines[0]) == FRONT


@pytest.mark.parametrize(
    "label",
    [lambda x, y: 6_000_000_000 + 10 * x + y, lambda x, y: (13.4049 + x, 52.5201 + y)],
    ids=["ids", "coordinates"],
)
def test_long_names_never_hide_an_edge(label):
    graph = nx.relabel_nodes(nx.grid_2d_graph(5, 4), lambda node: label(*node))
    pos = {label(x, y): (x, y) for x in range(5) for y in range(4)}
    problem = bbmp.Problem(bbmp.GraphicMatroid(graph), *[dict.fromkeys(graph.edges, 1)] * 2)
    short = {node: str(number) for number, node in enumerate(graph)}
    with pytest.warns(UserWarning, match="shorter text as names"):
        ax = draw_graph(problem, pos=pos, ax=plt.subplots(figsize=(6, 3))[1])
    assert not drawn.nodes(ax) and legible.faults(ax.figure) == []
    for arguments, names in [
        ({"ax": plt.subplots(figsize=(6, 4))[1], "names": short}, set(short.values())),
        ({"ax": plt.subplots(figsize=(16, 12))[1]}, set(map(str, graph))),
    ]:
        ax = draw_graph(problem, pos=pos, **arguments)
        assert {name.replace("\n", " ") for name in drawn.nodes(ax)} == names
        assert legible.faults(ax.figure) == []


@pytest.mark.parametrize("size", [5, 6, 7])
def test_the_labels_of_crossing_edges_do_not_overprint(size):
    u, v = zip(*combinations(range(size), 2))
    problem = bbmp.Problem.from_edges(u, v, range(10, 10 + len(u)), [0] * len(u))
    assert legible.faults(draw_graph(problem).figure) == []


@pytest.mark.parametrize(
    ("label", "is_maths"),
    [("$5, 10% off $6", False), ("$x_$\n$y$", False), ("$y^1$", True), (r"\$5 or \$6", False)],
)
def test_a_label_of_a_point_is_maths_only_if_it_can_be(label, is_maths):
    ax = draw_outcomes([(1, 2), (2, 1)], labels={(1, 2): label, (2, 1): label})
    ax.figure.savefig(BytesIO())
    plain = ax.text(0, 0, label.replace("\\", ""), parse_math=False)
    widths = {round(text.get_window_extent().width) for text in ax.texts}
    assert (widths != {round(plain.get_window_extent().width)}) == is_maths


def test_a_series_of_labels_for_points_gets_advice_that_works():
    labels = pd.Series({(2, 1): "b", (1, 2): "a"})
    with pytest.raises(TypeError, match=r"labels\.to_dict\(\)"):
        draw_outcomes([(1, 2), (2, 1)], labels=labels)
    ax = draw_outcomes([(1, 2), (2, 1)], labels=labels.to_dict())
    assert {text.get_text(): text.xy for text in ax.texts} == {"a": (1, 2), "b": (2, 1)}


def test_an_edge_is_named_with_its_smaller_end_first():
    problem = bbmp.Problem.from_edges([10, 10, 9], [9, 2, 2], [1, 2, 3], [1, 0, 0])
    assert swap_steps(problem).captions[1].startswith("2–9 enters")
    assert "9–10, leaves" in swap_steps(problem).captions[1]


@pytest.mark.parametrize("draw", [draw_graph, explore, swap_steps, recursion_steps])
@pytest.mark.parametrize("place", [(6, -1, 0), 6, ("east", "west")])
def test_a_position_that_is_no_pair_names_pos(draw, place):
    with pytest.raises(ValueError, match="in pos, the position of node 7"):
        draw(running_example(), pos=POSITIONS | {7: place})
