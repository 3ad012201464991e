"""What a chapter needs in order to work on whatever instance its `parameters` cell states."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import networkx as nx
import numpy as np

from bbmp import GraphicMatroid, Problem
from bbmp._inputs.edges import read_ends
from bbmp.examples import running_example
from bbmp.matroids.base import Element, family
from bbmp.plotting.arguments import graph_of, is_graphic, positions_of
from bbmp.plotting.fitting import stretched
from bbmp.plotting.layout import default_layout
from bbmp_book._released import old_name

__getattr__ = partial(old_name, "instances")

_SHAPE = np.array([2, 1])  # the width and height of a graph that we lay out
_IS_RED = {"red": 1, "green": 0}
_last_built: dict[str, object] = {}


def build_instance(
    edges: Iterable[Sequence[Any]],
    places: Mapping[Any, Any] | None,
    problem: Problem | None,
    pos: Mapping[Any, Any] | None,
) -> tuple[Problem, dict[Any, Any]]:
    """Return `problem` and `pos`, each built from the plain values unless the reader brought it.

    What an earlier call built was not brought, or a second run would ignore new `edges`.
    """
    if problem is None or problem is _last_built.get("problem"):
        problem = _last_built["problem"] = graph_problem(edges)
    elif not isinstance(problem, Problem):
        raise TypeError(f"problem must be a bbmp.Problem or None, not {type(problem).__name__}")
    if pos is None or pos is _last_built.get("pos"):
        built = _last_built["pos"] = positions(problem, places)
        return problem, built
    return problem, positions(problem, pos) if is_graphic(problem.matroid) else dict(pos)


def graph_problem(edges: Iterable[Sequence[Any]]) -> Problem:
    """Pose the spanning tree problem on a list of edges ``(node, node, cost, colour)``.

    The elements are the pairs of nodes, in the order of the list, which breaks ties. If there
    are parallel edges, each element has a third part that tells them apart, as in networkx.

    Examples
    --------
    >>> problem = graph_problem([("a", "b", 3, "red"), ("b", "c", 5, "green")])
    >>> problem.cost, problem.red
    ({('a', 'b'): 3, ('b', 'c'): 5}, {('a', 'b'): 1, ('b', 'c'): 0})
    """
    rows = [_checked_row(row) for row in edges]
    if not rows:
        raise ValueError("the list has no edges")
    us, vs, costs, colours = map(list, zip(*rows))
    arrays = read_ends(us, vs)._replace(elements=_elements(us, vs))
    return Problem(GraphicMatroid(arrays), costs, [_IS_RED[colour] for colour in colours])


def _checked_row(row: Sequence[Any]) -> Sequence[Any]:
    if not isinstance(row, tuple | list) or len(row) != 4:
        raise ValueError(f'an edge is two nodes, a cost and "red" or "green", and not {row!r}')
    if not isinstance(row[3], str) or row[3] not in _IS_RED:
        raise ValueError(f'the colour of the edge {row!r} must be "red" or "green"')
    return row


def _elements(us: list[Any], vs: list[Any]) -> tuple[Element, ...]:
    seen: Counter[frozenset[Any]] = Counter()
    keyed = []
    for u, v in zip(us, vs):
        pair = frozenset((u, v))
        keyed.append((u, v, seen[pair]))
        seen[pair] += 1
    has_parallel_edges = len(seen) < len(keyed)
    return tuple(keyed if has_parallel_edges else zip(us, vs))


def positions(problem: Problem, known: Mapping[Any, Any] | None = None) -> dict[Any, Any]:
    """Return a place for every node, so that a new node does not stop the pictures.

    If `known` lacks some, those stand in a row below the others. If it lacks most, the whole
    graph is laid out afresh.
    """
    if not is_graphic(problem.matroid):
        return {}
    graph = graph_of(problem.matroid)
    given = {node: known[node] for node in graph if known and node in known}
    places = dict(positions_of(given, given))
    new = [node for node in graph if node not in places]
    if len(new) > len(places):
        if known:
            print("Most nodes have no place, so we laid out the graph. Edit places to move them.")
        return _layout(graph)
    if new:
        print(
            f"No place is given for {', '.join(map(repr, new)):.60}; see the bottom of the picture."
        )
        xs, ys = ([place[axis] for place in places.values()] for axis in (0, 1))
        size = max(max(xs) - min(xs), max(ys) - min(ys)) or 1
        for i, node in enumerate(new, start=1):
            places[node] = min(xs) + size * i / (len(new) + 1), min(ys) - size / 3
    return places


def _layout(graph: "nx.MultiGraph[Any]") -> dict[Any, Any]:
    """Place neighbours near each other, and stretch the drawing to the shape of a slide."""
    ends = list(nx.convert_node_labels_to_integers(graph).edges())
    points = stretched(default_layout(len(graph), ends), _SHAPE)
    return dict(zip(graph, map(tuple, points.round(2).tolist())))


def minimising(problem: Problem) -> Problem:
    """Return the problem, or if it maximises, one with the same efficient bases that minimises."""
    if not problem.maximize:
        return problem
    print("This instance maximises. To minimise, we negate its costs and exchange its colours.")
    costs = {e: -cost for e, cost in problem.cost.items()}
    return Problem(problem.matroid, costs, {e: 1 - red for e, red in problem.red.items()})


def same_problem(one: Problem, other: Problem) -> bool:
    """Say whether two small problems agree in all, including the order that breaks ties."""
    if family(one.matroid) is not family(other.matroid) or one.maximize != other.maximize:
        return False
    if _rows(one) != _rows(other):
        return False
    return set(one.matroid.bases()) == set(other.matroid.bases())


def _rows(problem: Problem) -> list[tuple[Element, Any, int]]:
    return [(e, problem.cost[e], problem.red[e]) for e in problem.matroid.elements]


def is_running_example(problem: Problem) -> bool:
    """Say whether this is the instance of the paper's Figures 1 to 4."""
    return same_problem(problem, running_example())
