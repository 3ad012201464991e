"""Where the nodes stand. Nothing here is random, so a picture is the same every time.

networkx's better layouts need scipy, on which `bbmp` does not depend.
"""

from __future__ import annotations

import networkx as nx
import numpy as np

from bbmp._numerics import Array

_STRESS_LIMIT = 300  # nodes; each round looks at every pair
_ROUNDS = 200
_STARTS = 8
# How firmly a node is tied to its place, and the power of the hops that it keeps from the others.
# A power below 1 curls a long path up.
_LOOSER_AND_LOOSER = (2, 1), (0.7, 1), (0.25, 0.9), (0.08, 0.7), (0.02, 0.5)

Ends = list[tuple[int, int]]


def default_layout(size: int, edges: Ends) -> Array:
    """Place nodes 0 to size - 1 so that neighbours are near each other, and few edges cross."""
    if size < 2:
        return np.zeros((size, 2))
    graph: nx.Graph[int] = nx.empty_graph(size)
    graph.add_edges_from(edges)
    points = _radial(nx.minimum_spanning_tree(graph))
    if size <= _STRESS_LIMIT:
        hops = _hops(size, edges)
        scattered = [np.exp(1j * turn * np.arange(size) ** 2) for turn in range(2, _STARTS)]
        starts = [points, *scattered] if len(edges) <= _STRESS_LIMIT else [points]
        tries = [_stress_majorised(start, hops, tie=0) for start in starts]
        u, v = np.array(edges[:_STRESS_LIMIT], dtype=int).reshape(-1, 2).T
        points = min(tries, key=lambda found: crossings(found[u], found[v]))
        points *= np.exp(-0.5j * np.angle((points**2).sum()))  # lay the long side across the page
    return np.column_stack([points.real, points.imag])


def loosened(places: Array, edges: Ends) -> list[Array]:
    """Return `places`, and layouts that stray further and further towards edges of one length."""
    hops, points = _hops(len(places), edges), places @ [1, 1j]
    points -= points.mean()
    spread = abs(points[:, None] - points).sum() or 1.0
    found = [places]
    for tie, power in _LOOSER_AND_LOOSER:
        moved = _stress_majorised(points * (hops**power).sum() / spread, hops**power, tie)
        found.append(np.column_stack([moved.real, moved.imag]))
    return found


def _radial(forest: nx.Graph[int]) -> Array:
    """Draw a forest outwards from its middle, with a wedge for each branch."""
    hub = size = len(forest)  # an unseen node that holds the components together
    for component in list(nx.connected_components(forest)):
        forest.add_edge(hub, min(nx.center(forest.subgraph(component), usebounds=True)))
    root = hub if forest.degree[hub] > 1 else next(iter(forest[hub]))
    if root != hub:
        forest.remove_node(hub)

    branches = list(nx.dfs_edges(forest, root))
    depth, rank, below = np.zeros(size + 1), np.zeros(size + 1), np.zeros(size + 1)
    for order, (parent, child) in enumerate(branches):
        depth[child], rank[child] = depth[parent] + 1, order
    for parent, child in reversed(branches):
        below[parent] += below[child] + 1
    points: Array = depth * np.exp(2j * np.pi * (rank + below / 2) / len(branches))
    return points[:size]


def _hops(size: int, edges: Ends) -> Array:
    graph: nx.Graph[int] = nx.empty_graph(size)
    graph.add_edges_from(edges)
    hops: Array = nx.floyd_warshall_numpy(graph)
    hops[np.isinf(hops)] = hops[np.isfinite(hops)].max() + 1  # components stand a little apart
    return hops


def _stress_majorised(start: Array, distances: Array, tie: float) -> Array:
    """Move points of the complex plane towards these distances, each tied to its start."""
    size = len(start)
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1) + tie) - weights + 1 / size)
    # Nodes that start on one straight line would never leave it, so nudge each a different way.
    points: Array = start + 0.1 * np.exp(1j * np.arange(size) ** 2)
    for _ in range(_ROUNDS):
        apart = points[:, None] - points
        directions = apart / np.maximum(abs(apart), 1e-9)
        points = inverse @ ((weights * distances * directions).sum(axis=1) + tie * start)
    return points


def crossings(starts: Array, ends: Array) -> int:
    """Count the pairs of lines of which each has the ends of the other on different sides."""
    along = (ends - starts).conj()[:, None]
    sides = [(along * (tips - starts[:, None])).imag for tips in (starts, ends)]
    separates = sides[0] * sides[1] < -1e-9 * abs(along) ** 4
    return int((separates & separates.T).sum()) // 2
