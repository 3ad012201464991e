"""The instance of a `parameters` cell."""

import networkx as nx
import pytest

import bbmp
from bbmp.examples import POSITIONS, running_example
from bbmp.plotting.text import element_names
from bbmp_book.instances import (
    build_instance,
    fits_brute_force,
    graph_problem,
    is_running_example,
    positions,
)
from bbmp_book.small import small_instance

PAPER = running_example()
EDGES = [(*e, PAPER.cost[e], "red" if PAPER.red[e] else "green") for e in PAPER.matroid.elements]


def test_only_the_papers_own_list_is_the_running_example():
    assert is_running_example(graph_problem(EDGES))
    for first in (1, 2, 14, "red"), (1, 2, 1, "green"), (1, 3, 1, "red"):
        assert not is_running_example(graph_problem([first, *EDGES[1:]]))
    assert not is_running_example(graph_problem(EDGES[::-1]))
    assert not is_running_example(PAPER.fix(exclude=[(1, 4)]))


def test_a_repeated_pair_is_a_parallel_edge_and_labels_stay_as_typed():
    problem = graph_problem([("a", 1, 2, "red"), (1, "a", 5, "green"), (1, "1st", 1, "green")])
    assert bbmp.esa(problem).points == [(3, 1), (6, 0)]
    assert problem.matroid.elements == (("a", 1, 0), (1, "a", 1), (1, "1st", 0))
    assert len(set(element_names(problem).values())) == 3


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([(1, 2, 3, "Red")], r"\(1, 2, 3, 'Red'\) must be"),
        ([(1, 2, "red")], r"two nodes, a cost .* not \(1, 2, 'red'\)"),
        ([(1, 2, None, "red")], r"edge \(1, 2\)"),
        ([], "no edges"),
    ],
)
def test_a_slip_in_the_list_is_named(edges, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        graph_problem(edges)


def test_every_node_gets_a_place_of_its_own():
    assert positions(PAPER, POSITIONS) == POSITIONS
    larger = graph_problem([*EDGES, (7, 8, 1, "red"), (8, 9, 1, "red")])
    assert POSITIONS.items() < positions(larger, POSITIONS).items()
    for known in POSITIONS, None, {1: (0, 0)}:
        assert len(set(positions(larger, known).values())) == 9


def test_a_misspelt_node_is_named(capsys):
    positions(graph_problem([*EDGES, (7, "Luzren", 1, "red")]), POSITIONS)
    assert "No place is given for 'Luzren'" in capsys.readouterr().out
    with pytest.raises(ValueError, match="node 7 must be a pair"):
        positions(PAPER, POSITIONS | {7: (7, 4, 46.9)})


def test_a_new_graph_is_laid_out_with_neighbours_near_each_other():
    ring = [*zip("aceg", "cega"), *zip("bdfh", "dfhb"), ("a", "b")]
    problem = graph_problem([(u, v, 1, "red") for u, v in ring])
    across = sorted("abcdefgh", key=positions(problem, POSITIONS).get)
    assert set(across[:4]) in (set("aceg"), set("bdfh"))


def test_too_many_bases_get_one_sentence(capsys):
    assert fits_brute_force(PAPER, most=144)
    assert not capsys.readouterr().out
    assert not fits_brute_force(PAPER, most=143)
    assert "more than 143 bases" in capsys.readouterr().out
    huge = bbmp.GraphicMatroid(nx.complete_graph(15))
    assert not fits_brute_force(bbmp.Problem(huge, [1] * 105, [0] * 105))


def test_what_the_reader_brings_is_kept_and_the_rest_is_built():
    moved = POSITIONS | {7: (9, 9)}
    problem, pos = build_instance(EDGES, POSITIONS, None, moved)
    assert is_running_example(problem) and pos == moved
    other = graph_problem(EDGES[:3])
    problem, pos = build_instance(EDGES, POSITIONS, other, None)
    assert problem is other and set(pos) == {1, 2, 3, 4}
    with pytest.raises(TypeError, match=r"bbmp\.Problem or None, not list"):
        build_instance(EDGES, POSITIONS, EDGES, None)


def test_a_second_run_of_the_set_up_follows_new_edges_and_places():
    problem, pos = build_instance(EDGES, POSITIONS, None, None)
    problem, pos = build_instance(EDGES[:1], {1: (5, 5), 2: (6, 6)}, problem, pos)
    assert problem.matroid.elements == ((1, 2),) and pos[1] == (5, 5)


def test_brute_force_adds_costs_as_they_were_typed():
    typed = graph_problem([(1, 2, 0.1, "red"), (2, 3, 0.2, "red"), (1, 3, 0.3, "green")])
    small = small_instance(typed, PAPER, "the paper's graph")
    assert str(small.outcome([(1, 2), (2, 3)])) == "(0.3, 2)"
    assert small.outcome([(1, 2), (2, 3)])[0] == small.outcome([(1, 3)])[0]


@pytest.mark.parametrize("tries_all_choices", [False, True])
def test_a_large_instance_gives_way_to_one_with_a_name(tries_all_choices, capsys):
    many = bbmp.Problem(bbmp.UniformMatroid(15, 30), range(30), [0] * 30)
    small = small_instance(many, PAPER, "the graph", tries_all_choices=tries_all_choices)
    assert is_running_example(small) and f"{small}" == "the graph"
    assert "those cells take the graph" in capsys.readouterr().out
