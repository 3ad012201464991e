"""Second opinions on the counts in Tables 1 and 2, by other methods than those that made them."""

from collections import defaultdict
from collections.abc import Iterator
from math import comb

import numpy as np
from scipy.sparse import coo_array, csgraph

from bbmp import Problem, esa
from bbmp._numerics import Array
from bbmp.generators import Edges

Tree = frozenset[int]


def log10_trees(n: int, edges: Edges) -> float:
    """Count the spanning trees of a simple graph by Kirchhoff's theorem, as a logarithm."""
    joined = np.zeros((n, n))
    joined[edges.u, edges.v] = joined[edges.v, edges.u] = 1
    laplacian = np.diag(joined.sum(axis=1)) - joined
    return float(np.linalg.slogdet(laplacian[1:, 1:]).logabsdet / np.log(10))


def front_size(n: int, edges: Edges) -> int:
    """Count the non-dominated points of a connected simple graph from the two ends of its front."""
    most, fewest = reds_at_the_ends(n, edges)
    return most - fewest + 1


def reds_at_the_ends(n: int, edges: Edges) -> tuple[int, int]:
    """Count the reds of the cheapest tree, and the fewest reds that any tree has."""
    u, v, cost, red = edges
    u, v = u.astype(np.int32), v.astype(np.int32)  # before 1.17, scipy refuses 64-bit indices
    # Cost comes first and green wins a tie. The 2 is there because scipy drops a weight of zero.
    tree = csgraph.minimum_spanning_tree(coo_array((2 * cost + red + 2, (u, v)), shape=(n, n)))
    most_reds = int(np.sum(tree.data % 2))
    green = red == 0
    green_graph = coo_array((np.ones(green.sum()), (u[green], v[green])), shape=(n, n))
    components, _ = csgraph.connected_components(green_graph, directed=False)
    return most_reds, int(components) - 1


def efficient_trees(edges: Edges) -> set[Tree]:
    """List the efficient trees, by trying every swap that lands on a point of the front.

    Theorem 5.3 says that this reaches them all. ESA supplies the points and the first tree.
    """
    front = esa(Problem.from_edges(*edges))
    cost_at = {reds: cost for cost, reds in front.points}
    u, v, c, b = (column.tolist() for column in edges)
    edges_with = defaultdict(list)
    for f, cost_and_colour in enumerate(zip(c, b)):
        edges_with[cost_and_colour].append(f)

    def neighbours(tree: Tree) -> Iterator[Tree]:
        reds = sum(b[e] for e in tree)
        place, below = _hang(tree, u, v)
        for e in tree:
            for colour in 0, 1:
                if (new_reds := reds - b[e] + colour) not in cost_at:
                    continue
                needed = c[e] + cost_at[new_reds] - cost_at[reds]
                for f in edges_with.get((needed, colour), ()):
                    if f != e and (place[u[f]] in below[e]) != (place[v[f]] in below[e]):
                        yield tree - {e} | {f}

    found = {frozenset(front[0].basis)}
    waiting = list(found)
    while waiting:
        new = set(neighbours(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def _hang(tree: Tree, u: list[int], v: list[int]) -> tuple[dict[int, int], dict[int, range]]:
    """Number the nodes depth first from node 0, so that those below each edge form a range."""
    touching = defaultdict(list)
    for e in tree:
        touching[u[e]].append((v[e], e))
        touching[v[e]].append((u[e], e))
    place: dict[int, int] = {}
    below = {}
    stack = [(0, -1)]
    while stack:
        node, edge_above = stack.pop()
        if node in place:  # the second visit, after everything below it
            below[edge_above] = range(place[node], len(place))
            continue
        place[node] = len(place)
        stack.append((node, edge_above))
        stack += [(other, e) for other, e in touching[node] if e != edge_above]
    return place, below


def efficient_knapsacks(c: Array, r: int) -> int:
    """Count the efficient bases for k = 1, ..., n/2, if `c` rises and its first `r` are red.

    A basis with t reds and g greens takes the t best reds and the g best greens. It is efficient
    unless the next red ties with the last green taken, for then a swap gains a red for nothing.
    """
    return _sum_over_fronts(c, r, _ways_to_take_the_best(c[:r]), _ways_to_take_the_best(c[r:]))


def knapsack_points(c: Array, r: int) -> int:
    """Count the non-dominated points of the same knapsacks: one for each efficient (t, g)."""
    return _sum_over_fronts(c, r, [1] * (r + 1), [1] * (len(c) - r + 1))


def _sum_over_fronts(c: Array, r: int, red: list[int], green: list[int]) -> int:
    """Add up ``red[t] * green[g]`` over the efficient choices of t reds and g greens."""
    n = len(c)
    candidates = np.convolve(red, green)[1 : n // 2 + 1].sum()
    tied_reds, tied_greens = np.sum(c[:r] == c[r]), np.sum(c[r:] == c[r - 1])
    dominated = sum(
        red[t] * green[g]
        for t in range(tied_reds)
        for g in range(n - r - tied_greens + 1, n - r + 1)
        if t + g <= n // 2
    )
    return int(candidates - dominated)


def _ways_to_take_the_best(profits: Array) -> list[int]:
    """For t = 0, 1, 2, ...: in how many ways can one take the t best?"""
    groups = np.unique(profits, return_counts=True)[1][::-1].tolist()
    return [1] + [comb(size, taken) for size in groups for taken in range(1, size + 1)]
