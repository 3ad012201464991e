"""The compiled loop of complete enumeration."""

import numpy as np

from bbmp._numerics import Array
from bbmp._numerics.compiling import compiled

_SLICE = 5_000_000


def visit(*arrays: Array) -> tuple[int, int, Array]:
    """Return how many trees were visited and were worth recording, and the ties for each best."""
    state = np.zeros((5, len(arrays[0])), dtype=np.int64)
    state[0] = arrays[0] - 1
    node = visited = recorded = 0
    while node >= 0:  # in slices, because compiled code cannot be interrupted by Ctrl-C
        node, visited, recorded = _search(arrays, state, node, visited, recorded)
    return visited, recorded, state[-1]


@compiled
def _search(
    arrays: tuple[Array, ...], state: Array, node: int, visited: int, recorded: int
) -> tuple[int, int, int]:
    """Go on with the search of `spanning_trees`, without recursion, lowering ``best[reds]``.

    Each tree that equals or beats the best so far is recorded, while there is room.
    """
    starts, neighbour, cost, red, best, records = arrays
    choice, above, costs, reds, ties = state[0], state[1], state[2], state[3], state[4]
    rank, pause = len(starts) - 1, visited + _SLICE
    while node >= 0 and visited < pause:
        if node == rank:  # every node has chosen: a tree
            visited += 1
            c, b = costs[rank], reds[rank]
            if c <= best[b]:
                ties[b] = ties[b] + 1 if c == best[b] else 1
                best[b] = c
                if recorded < len(records):
                    for chooser in range(rank):
                        records[recorded, chooser] = choice[chooser]
                recorded += 1
            node -= 1
            continue
        choice[node] = option = choice[node] + 1
        if option == starts[node + 1]:  # out of options: back up
            choice[node] = starts[node] - 1
            node -= 1
            continue
        top = neighbour[option]
        while top < node:
            top = above[top]
        if top != node:
            above[node] = top
            costs[node + 1], reds[node + 1] = costs[node] + cost[option], reds[node] + red[option]
            node += 1
    return node, visited, recorded
