"""Count ESA's steps on growing instances, to compare with the time bounds of Section 4.2.

``python -m bbmp_book.evidence.time_bounds book/results`` redoes the stored run.
"""

import argparse
from collections.abc import Callable
from dataclasses import asdict
from itertools import pairwise, product
from pathlib import Path
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from bbmp import MatchingMatroid, Problem, TransversalMatroid, esa
from bbmp.examples import running_example
from bbmp.experiments.storage import environment, write_csv, write_json
from bbmp.fast import compile_for_every_graph
from bbmp.generators import random_graph
from bbmp_book.evidence.step_counter import count_steps

SEED = 0


class Instance(NamedTuple):
    """A problem, and the sizes that its bound speaks of."""

    problem: Problem
    n: int
    m: int
    ell: int | None = None


def paper_graph(n: int, m: int) -> Instance:
    """Draw a graph as for Table 1."""
    return Instance(Problem.from_edges(*random_graph(n, m, seed=SEED)), n, m)


def two_trees(n: int) -> Instance:
    """Lay a cheap red tree over an expensive green one, so that every edge takes part in a swap."""
    red, green = (random_graph(n, n - 1, seed=[SEED, colour]) for colour in (1, 0))
    u, v = np.concatenate([red.u, green.u]), np.concatenate([red.v, green.v])
    is_red = np.arange(len(u)) < n - 1
    return Instance(Problem.from_edges(u, v, _conflicting_costs(is_red), is_red), n, len(u))


def nested_cliques(n: int) -> Instance:
    """Join all nodes, and let an edge cost the number of its later end.

    The cheapest edges then form a small clique, and make none of the others close a cycle.
    """
    rng = np.random.default_rng(SEED)
    u, v = rng.permutation(np.column_stack(np.triu_indices(n, k=1))).T
    cost = 50_000 * v + rng.integers(50_000, size=len(v))
    return Instance(Problem.from_edges(u, v, cost, rng.integers(2, size=len(v))), n, len(v))


def jobs_graph(workers: int, tasks: int, m: int, triangles: bool) -> "nx.Graph[int]":
    """Draw m edges between the tasks, which are numbered first, and the workers.

    With `triangles`, some workers are also joined in threes, so that the graph has odd cycles.
    """
    rng = np.random.default_rng(SEED)
    graph: nx.Graph[int] = nx.empty_graph(tasks + workers)
    task, worker = np.divmod(rng.choice(tasks * workers, m, replace=False), workers)
    graph.add_edges_from(zip(task.tolist(), (tasks + worker).tolist()))
    if triangles:
        for triangle in tasks + np.arange(3 * (tasks // 2)).reshape(-1, 3):
            nx.add_cycle(graph, triangle.tolist())
    return graph


def jobs(family: str, workers: int, tasks: int, m: int, n: int = 0) -> Instance:
    """Pose a problem on a `jobs_graph`, with isolated vertices added until there are n.

    The matching matroid has every vertex as an element, and the transversal one all but the tasks.
    """
    graph = jobs_graph(workers, tasks, m, triangles=family == "matching")
    graph.add_nodes_from(range(n))
    if family == "matching":
        matroid = MatchingMatroid(graph)
        ell = matroid.rank() // 2
    else:
        matroid = TransversalMatroid(graph, range(tasks, len(graph)))
        ell = matroid.rank()
    is_red = np.random.default_rng([SEED, 1]).random(len(matroid.elements)) < 0.5
    problem = Problem(matroid, _conflicting_costs(is_red), is_red)
    return Instance(problem, len(graph), graph.number_of_edges(), ell)


def layers(width: int) -> Instance:
    """Join six layers in a row, each completely to the next, with reds and greens in the first.

    The third and fifth layers are in every basis. To cover one more vertex of the first, a search
    must cross them, and so reads a fixed share of all edges.
    """
    sizes = [2 * width, *[width] * 5]
    starts = np.cumsum([0, *sizes]).tolist()
    layer = [range(start, stop) for start, stop in pairwise(starts)]
    graph: nx.Graph[int] = nx.Graph()
    for left, right in pairwise(layer):
        graph.add_edges_from(product(left, right))
    matroid = TransversalMatroid(graph, [*layer[0], *layer[2], *layer[4]])
    is_red = np.arange(4 * width) < width
    cost = _conflicting_costs(is_red)
    cost[2 * width :] = -1
    return Instance(Problem(matroid, cost, is_red), len(graph), len(graph.edges), matroid.rank())


def blossoms(length: int) -> Instance:
    """Hang a triangle on every second vertex of a path, and join every green to the path's start.

    Each green competes with one red for a task, and all other vertices are in every basis.
    The circuit of each green runs through every triangle, so each search shrinks them all.
    """
    reds, greens, tasks, links, *corners = np.arange(7 * length).reshape(7, length).tolist()
    graph: nx.Graph[int] = nx.empty_graph(7 * length)
    nx.add_path(graph, [v for pair in zip(links, corners[0]) for v in pair])
    for triangle in zip(*corners):
        nx.add_cycle(graph, triangle)
    for red, task, green in zip(reds, tasks, greens):
        nx.add_path(graph, [red, task, green, links[0]])
    matroid = MatchingMatroid(graph)
    is_red = np.arange(7 * length) < length
    cost = _conflicting_costs(is_red)
    cost[2 * length :] = -1
    problem = Problem(matroid, cost, is_red)
    return Instance(problem, len(graph), len(graph.edges), matroid.rank() // 2)


def _conflicting_costs(is_red: NDArray[np.bool_]) -> NDArray[np.int64]:
    """Every red is cheaper than every green, so the front runs from the most reds to the fewest."""
    return np.random.default_rng([SEED, 2]).integers(50_000, size=len(is_red)) + 50_000 * ~is_red


def _doubling(first: int) -> list[int]:
    return [first * 2**i for i in range(8)]


GRAPH_SERIES: dict[str, tuple[Callable[[int], Instance], list[int]]] = {
    "more nodes": (lambda n: paper_graph(n, 4 * n), _doubling(50)),
    "more edges": (lambda m: paper_graph(512, m), _doubling(1000)),
    "two trees": (two_trees, _doubling(50)),
    "nested cliques": (nested_cliques, [32, 45, 64, 90, 128, 181, 256, 362]),
}
MATCHING_SERIES: dict[str, tuple[Callable[[str, int], Instance], list[int]]] = {
    "all grow": (lambda family, t: jobs(family, 3 * t, t, 6 * t), _doubling(2)),
    "more edges": (lambda family, m: jobs(family, 1024, 32, m), _doubling(256)),
    "larger matching": (lambda family, t: jobs(family, 768, t, 1536, 1024), _doubling(2)),
    "isolated vertices": (lambda family, n: jobs(family, 192, 64, 576, n), _doubling(256)),
}
LAYER_WIDTHS = [4, 6, 8, 12, 16, 24, 32, 48]
CHAIN_LENGTHS = _doubling(2)


class Case(NamedTuple):
    """One count: `size` is the number that its series varies, and `path` is fast or readable."""

    family: str
    series: str
    size: int
    path: str = "readable"

    def instance(self) -> Instance:
        """Build the instance, which is the same on every call."""
        if self.series == "layers":
            return layers(self.size)
        if self.series == "blossoms":
            return blossoms(self.size)
        if self.family == "graphic":
            return GRAPH_SERIES[self.series][0](self.size)
        return MATCHING_SERIES[self.series][0](self.family, self.size)


def cases() -> list[Case]:
    """Return the cases on which ESA runs SSG: graphs, and the readable path for matchings."""
    found = []
    for series, (_, sizes) in GRAPH_SERIES.items():
        for path in "fast", "readable":
            found += [Case("graphic", series, size, path) for size in sizes]
    return found + matching_cases("readable")


def matching_cases(path: str) -> list[Case]:
    """Return the cases of matching and transversal matroids. Their fast path is the simple rule."""
    found = []
    for series, (_, sizes) in MATCHING_SERIES.items():
        for family in "transversal", "matching":
            found += [Case(family, series, size, path) for size in sizes]
    found += [Case("transversal", "layers", width, path) for width in LAYER_WIDTHS]
    return found + [Case("matching", "blossoms", length, path) for length in CHAIN_LENGTHS]


STORED = {"time-bounds.csv": cases(), "time-bounds-simple-rule.csv": matching_cases("fast")}


def measure(case: Case) -> dict[str, Any]:
    """Return the sizes of the case, its number of swaps, and the steps that ESA takes on it."""
    compile_for_every_graph()  # or a small graph would take the readable path
    esa(running_example())  # or the count would include what the first call imports
    problem, n, m, ell = case.instance()
    fronts = []
    steps = count_steps(lambda: fronts.append(esa(problem, fast=case.path == "fast").points))
    sizes = {"n": n, "m": m, "ell": ell, "swaps": len(fronts[0]) - 1}
    return case._asdict() | sizes | asdict(steps)


def _main() -> None:
    parser = argparse.ArgumentParser(
        "python -m bbmp_book.evidence.time_bounds", description=__doc__
    )
    parser.add_argument("folder", type=Path, help="where to write the counts")
    folder = parser.parse_args().folder
    for name, its_cases in STORED.items():
        write_csv(folder / name, [measure(case) for case in tqdm(its_cases)])
    write_json(folder / "time-bounds.json", environment())


if __name__ == "__main__":
    _main()
