"""A total, a copy and a marker get the same warning in a file and a frame, and honest rows none."""

import io
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import bbmp
from bbmp.generators import random_graph
from bbmp.reading import read_table

pytestmark = pytest.mark.filterwarnings("error")


def items(costs, **columns):
    names = [f"item {i}" for i in range(len(costs))]
    return pd.DataFrame({"name": names, "cost": costs, "red": 0} | columns)


def pick_from_file(frame):
    return read_table(io.StringIO(frame.to_csv(index=False)), "cost", "red", pick=1).problem


def pick_from_frame(frame):
    return bbmp.Problem.from_frame(frame, "cost", "red", pick=1)


def pick_from_polars(frame):
    return pick_from_frame(pytest.importorskip("polars").DataFrame(frame.to_dict("list")))


def tree_from_file(edges):
    text = "\n".join(",".join(map(str, row)) for row in [("u", "v", "cost", "red"), *edges])
    return read_table(io.StringIO(text), "cost", "red").problem


def tree_from_lists(edges):
    return bbmp.Problem.from_edges(*zip(*edges))


def tree_from_arrays(edges):
    return bbmp.Problem.from_edges(*map(np.array, zip(*edges)))


def tree_from_frame(edges):
    return bbmp.Problem.from_frame(pd.DataFrame(edges), 2, 3, source=0, target=1)


def tree_from_graph(edges):
    graph = nx.MultiGraph([(u, v, {"weight": c, "red": b}) for u, v, c, b in edges])
    return bbmp.Problem.from_graph(graph)


every_pick = pytest.mark.parametrize("pose", [pick_from_file, pick_from_frame, pick_from_polars])
every_tree = pytest.mark.parametrize("pose", [tree_from_file, tree_from_frame])
SEVEN = [9, 7, 6, 3, 8, 2, 5]  # which add up to 40
PATH = [(u, v, cost, 0) for u, v, cost in zip("ABCDEFG", "BCDEFGH", SEVEN)]
TRIANGLE = [("A", "B", 1, 1), ("B", "C", 2, 0), ("A", "C", 5, 0)]


@every_pick
@pytest.mark.parametrize(
    ("costs", "row"),
    [
        ([*SEVEN, 40], 7),
        ([40, *SEVEN], 0),
        ([-cost for cost in [*SEVEN, 40]], 7),
        ([cost / 10 for cost in [*SEVEN, 40]], 7),
        ([1, 1, 1, 1, 1, 1, 1, 7], 7),
        ([20, 1, 2, 3, 4, 5, 5, 40], 7),
        ([100.3] * 7 + [702.0], 7),  # each was rounded
        ([*range(2500), 3_123_750], 2500),
    ],
)
def test_a_total_among_items(pose, costs, row):
    with pytest.warns(UserWarning, match=rf"(line {row + 2}|row {row})\b.*sum of the other rows"):
        assert len(pose(items(costs)).cost) == len(costs)


@every_pick
@pytest.mark.parametrize(
    "costs",
    [
        [1, 2, 3],
        [1204, 377, 1581],
        [1, 2, 4, 8, 15],
        [*SEVEN[1:], 31],
        [*SEVEN[1:], 31, 4],
        [*SEVEN, 41],
        [*SEVEN, 20],
        [9, 40, 7, 6, 3, 8, 2, 5],
        [0] * 6 + [50, 50],
        [0] * 8,
        [2**i for i in range(20)],
        [0.5**i for i in range(12)],
    ],
)
def test_costs_that_happen_to_add_up(pose, costs):
    assert len(pose(items(costs)).cost) == len(costs)


@every_pick
def test_a_total_with_a_mean_below_it(pose):
    with pytest.warns(UserWarning, match=r"(line 9|row 7)\b.*sum of the rows above"):
        pose(items([*SEVEN, 40, 5.7]))


@every_pick
def test_a_total_that_no_longer_adds_up(pose):
    with pytest.warns(UserWarning, match=r"(line 4|row 2)\b.*labelled 'Total'"):
        pose(items([91, 72, 250], name=["Ada", "Bo", "Total"]))
    pose(items([91, 72, 65], name=["Shell", "Eni", "Total"]))
    pose(items([91, 72, 250], name=["Alien", "Heat", "Total Recall"]))


@every_pick
@pytest.mark.parametrize("label", ["Total", "SUM:", "Total cost", "Subtotal", "All items"])
def test_a_label_gives_a_small_total_away(pose, label):
    with pytest.warns(UserWarning, match="sum of the other rows"):
        pose(items([1, 2, 3], name=["Ada", "Bo", label]))
    pose(items([1, 2, 3], name=["Ada", "Bo", "Sumner Hall"]))


def test_a_total_is_named_before_its_colour_is_refused():
    with pytest.warns(UserWarning, match="sum of the other rows"), pytest.raises(ValueError):
        pick_from_file(items([*SEVEN, 40], red=[1] * 7 + [7]))


def test_the_margin_of_a_pivot_table():
    frame = items([9, 7, 6], red=[1, 0, 0]).pivot_table(index="name", aggfunc="sum", margins=True)
    with pytest.warns(UserWarning, match=r"row 3 \(index 'All'\).*if it is a total"):
        pick_from_frame(frame)
    assert bbmp.best(pick_from_frame(frame.drop("All"))).cost == 6


@pytest.mark.parametrize("unit", [Decimal("0.1"), Fraction(1, 3), 10**400, 1e307])
def test_costs_of_every_kind_can_be_checked(unit):
    costs = pd.Series([unit * k for k in (9, -7, 6, 1, 0, 2, 3, 17)], dtype=object)
    assert bbmp.best(pick_from_frame(items(costs))).cost == -7 * unit


@every_tree
def test_a_total_among_edges(pose):
    with pytest.warns(UserWarning, match="sum of the other rows"):
        pose([*PATH, ("Yhteensä", "kaikki", 40, 1)])
    with pytest.warns(UserWarning, match=r"(line 5|row 3)\b.*labelled 'Total'"):
        pose([*TRIANGLE, ("Total", "km", 9, 1)])
    pose([*TRIANGLE, ("C", "D", 8, 1)])
    pose([*PATH, ("A", "C", 40, 1)])
    pose([(i, i + 100, cost, 0) for i, cost in enumerate([*SEVEN, 40])])


@pytest.mark.parametrize("pose", [tree_from_lists, tree_from_arrays, tree_from_graph])
@pytest.mark.parametrize(
    "edges",
    [
        list(zip("ABAC", "BCCD", [3, 4, 5, 12], [1, 0, 0, 1])),
        [*PATH, ("Total", "km", 40, 1)],
        [*TRIANGLE, ("A", "C", -999, 0)],
    ],
)
def test_lists_arrays_and_graphs_are_taken_at_their_word(pose, edges):
    assert sorted(pose(edges).cost.values()) == sorted(cost for _, _, cost, _ in edges)


@every_tree
@pytest.mark.parametrize("marker", [-99, -9999, -999.9])
def test_a_cost_that_marks_a_missing_value(pose, marker):
    with pytest.warns(UserWarning, match=f"{marker} counts as a cost"):
        pose([*TRIANGLE, ("A", "C", marker, 0), ("A", "B", marker, 0)])
    pose([*TRIANGLE, ("A", "C", marker, 0), ("A", "B", -1, 0)])


@every_pick
def test_a_marker_among_items(pose):
    with pytest.warns(UserWarning, match="(line 3|row 1).*-999 counts as a cost"):
        pose(items([2.5, -999, 4]))
    for cost in -9, -9.99, -998, 999:
        pose(items([2.5, cost, 4]))


@every_pick
@pytest.mark.parametrize("size", [3, 1200])
def test_a_row_that_is_there_twice(pose, size):
    frame = items([5] * size)
    doubled = pd.concat([frame, frame[-1:]])
    place = f"(line {size + 2}|row {size})"
    with pytest.warns(UserWarning, match=f"{place}.*'item {size - 1}' is there twice"):
        assert len(pose(doubled).cost) == size + 1


@every_pick
def test_a_name_may_need_a_season_to_tell_rows_apart(pose):
    frame = items([9, 8, 7, 6], name=["Ada", "Ada", "Bo", "Bo"], season=[2022, 2023] * 2)
    with pytest.warns(UserWarning, match="'Ada' is there twice"):
        pose(pd.concat([frame, frame[:1]]))


@pytest.mark.parametrize("separator", ",\t")
def test_a_copy_differs_in_its_row_number(separator):
    frame = items([9, 7, 6, 9], name=["Ada", "Bo", "Cy", "Ada"])
    with pytest.warns(UserWarning, match="line 5.*'Ada' is there twice"):
        read_table(io.StringIO(frame.to_csv(sep=separator)), "cost", "red", pick=1)
    named_rows = frame.set_axis([*"abcd"]).to_csv(sep=separator)
    read_table(io.StringIO(named_rows), "cost", "red", pick=1)


def test_the_name_may_be_an_index_or_an_id():
    for frame in items([9, 7, 6]).set_index("name"), items([5] * 12, name=range(100, 112)):
        with pytest.warns(UserWarning, match="is there twice"):
            pick_from_frame(pd.concat([frame, frame]))


@every_pick
@pytest.mark.parametrize(
    "frame",
    [
        items([5, 5, 7]).drop(columns="name"),
        items([5, 5, 7, 8], name=["back", "back", "back", "keeper"]),
        items([5, 5, 7], name=[3, 3, 4]),
        items([5] * 21, name=[*"abcdefghijklmnopqrst", "a"], club=[*"x" * 20, "y"]),
    ],
    ids=["no name", "a category", "a weight", "namesakes"],
)
def test_rows_that_are_only_alike(pose, frame):
    assert len(pose(frame).cost) == len(frame)


def test_cells_of_any_type_are_no_obstacle():
    frame = items([5, 6], tags=[["a"], {"b": 1}], vector=[np.ones(2)] * 2, gap=[pd.NA, pd.NaT])
    assert len(pick_from_frame(frame).cost) == 2


@every_tree
def test_parallel_edges_and_random_graphs_are_spared(pose):
    assert len(pose(TRIANGLE * 2).cost) == 6
    for seed in range(50):
        u, v, _, _ = random_graph(4, 4, seed=seed)
        costs = random.Random(seed).choices(range(10), k=4)
        pose([(f"n{a}", f"n{b}", cost, 0) for a, b, cost in zip(u, v, costs)])
