"""ESA for graphic matroids: O(m log m) to sort, in numpy, and O(n log n) compiled forest steps."""

import numpy as np

from bbmp._numerics import Array, forests
from bbmp._numerics.sorting import stable_order
from bbmp.matroids.graphic import GraphicMatroid

_FIRST_BATCH = 1.5  # edges a node: on a random graph these already join almost everything
_SAMPLE = 500


def find_swaps(matroid: GraphicMatroid, keys: Array, red: Array) -> tuple[Array, Array, Array]:
    """Return B_j and the swaps, in the order of their green elements."""
    u, v = matroid.arrays.u, matroid.arrays.v
    # A green edge that the greens' own minimum forest rejects is in neither B_j nor B_u.
    green_forest, parent = _minimum_forest(matroid, keys, np.flatnonzero(~red))
    B_j, _ = _minimum_forest(matroid, keys, np.concatenate([green_forest, np.flatnonzero(red)]))
    # B_u is the green forest, completed by reds of B_j.
    reds_of_B_j = B_j[red[B_j]]
    J = reds_of_B_j[~forests.greedy(parent, u[reds_of_B_j], v[reds_of_B_j])]

    in_both = np.zeros(len(keys), dtype=bool)
    in_both[B_j] = True
    in_both[J] = False
    U = green_forest[~in_both[green_forest]]

    roots = np.flatnonzero(parent == np.arange(len(parent)))
    number = _contract(matroid, np.flatnonzero(in_both), roots)
    rows = np.column_stack([number[u[J]], number[v[J]], J]).astype(np.uint32)
    forests.ssg(rows, np.column_stack([number[u[U]], number[v[U]]]))
    return B_j, rows[:, 2], U


def _contract(matroid: GraphicMatroid, edges: Array, roots: Array) -> Array:
    """Return each node's number once `edges` are contracted and all `roots` are made one node.

    With one root from each component that creates no cycle, and it leaves a connected graph.
    """
    parent, roots = forests.singletons(len(matroid.arrays.nodes)), roots.astype(np.uint32)
    forests.greedy(parent, roots[:-1], roots[1:])
    forests.greedy(parent, matroid.arrays.u[edges], matroid.arrays.v[edges])
    number = np.empty_like(parent)
    forests.number_trees(parent, len(parent), number)
    return number


def _minimum_forest(matroid: GraphicMatroid, keys: Array, edges: Array) -> tuple[Array, Array]:
    """Run Kruskal's algorithm; return the chosen edges, cheapest first, and their union-find.

    Most edges are never sorted: once a cheap batch has been through, all the edges that would
    close a cycle are dropped in one sweep. The order of `edges` breaks ties.
    """
    u, v, parent = matroid.arrays.u, matroid.arrays.v, forests.singletons(len(matroid.arrays.nodes))
    chosen, batch_size = [edges[:0]], int(_FIRST_BATCH * len(parent))
    while len(edges):
        batch = edges
        if len(edges) > 2 * batch_size:
            sample = np.sort(keys[edges[:: len(edges) // _SAMPLE + 1]])
            threshold = sample[len(sample) * batch_size // len(edges)]
            batch = forests.up_to_threshold(threshold, keys, edges, np.empty_like(edges))
        order = stable_order(keys[batch])
        taken = forests.greedy(parent, u[batch][order], v[batch][order])
        chosen.append(batch[order.compress(taken)])
        if len(batch) == len(edges):
            break
        edges, batch_size = forests.joining_two_trees(parent, u, v, edges), 2 * batch_size
    return np.concatenate(chosen), parent
