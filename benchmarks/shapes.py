"""Graphs and costs on which spanning tree code is apt to slow down."""

import math
from collections.abc import Iterator

import numpy as np

from bbmp import GraphicMatroid, Problem
from bbmp._numerics import Array
from bbmp.generators import Edges, random_graph
from bbmp_book.evidence.time_bounds import nested_cliques, two_trees


def shapes(m: int) -> Iterator[tuple[str, Edges]]:
    """Yield named instances of about `m` edges each."""
    usual, rng = random_graph(m // 10, m, seed=0), np.random.default_rng(0)

    def on(u: Array, v: Array) -> Edges:
        return Edges(u, v, usual.cost[: len(u)], usual.red[: len(u)])

    nodes, side = np.arange(m), math.isqrt(m // 2)
    grid = np.arange(side * side).reshape(side, side)
    yield "the paper's kind", usual
    yield "path", on(nodes, nodes + 1)
    yield "star", on(np.full(m, m), nodes)
    yield "grid", on(np.append(grid[:, :-1], grid[:-1]), np.append(grid[:, 1:], grid[1:]))
    yield "equal costs", usual._replace(cost=np.ones(m, dtype=np.int64))
    yield "rising costs", usual._replace(cost=np.sort(usual.cost))
    yield "falling costs", usual._replace(cost=np.sort(usual.cost)[::-1])
    yield "float costs", usual._replace(cost=rng.random(m))
    yield "costs in hundredths", usual._replace(cost=usual.cost / 100)


def shapes_against_esa(m: int) -> Iterator[tuple[str, Edges]]:
    """Yield instances on which ESA sorts or sweeps many edges, or swaps many."""
    n = math.isqrt(2 * m)
    cliques = _edges_of(nested_cliques(n).problem)
    yield "nested cliques", cliques
    yield "complete, equal costs", cliques._replace(cost=np.ones_like(cliques.cost))
    points = np.random.default_rng(0).random((n, 2))
    distance = np.linalg.norm(points[cliques.u] - points[cliques.v], axis=1)
    yield "points in the plane", cliques._replace(cost=(10**6 * distance).astype(np.int64))
    sparse = random_graph(m // 2, m, seed=0)
    yield "the paper's kind, sparse", sparse
    yield "cheap reds", _with_cheap_reds(random_graph(m // 10, m, seed=0))
    yield "cheap reds, sparse", _with_cheap_reds(sparse)
    yield "two trees", _without_parallel_edges(_edges_of(two_trees(m // 2).problem))


def _with_cheap_reds(edges: Edges) -> Edges:
    """Make every green cost more than every red, so that the front is as long as it can be."""
    return edges._replace(cost=edges.cost + (edges.cost.max() + 1) * (1 - edges.red))


def _edges_of(problem: Problem) -> Edges:
    assert isinstance(problem.matroid, GraphicMatroid)
    u, v = (end.astype(np.int64) for end in (problem.matroid.arrays.u, problem.matroid.arrays.v))
    return Edges(u, v, problem.arrays.costs, problem.arrays.reds)


def _without_parallel_edges(edges: Edges) -> Edges:
    """Keep the first of each pair, since scipy's matrix would add their costs."""
    _, first = np.unique(np.sort([edges.u, edges.v], axis=0), axis=1, return_index=True)
    return Edges(*(column[np.sort(first)] for column in edges))
