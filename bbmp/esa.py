"""Algorithm 4.2, the Efficient Swap Algorithm (ESA). Line numbers are the paper's.

`efficient_swap_algorithm` is the algorithm. The rest of this file wraps it, so that costs stay
exact, maximising works too, and large instances take a fast path to the same swaps.
"""

from collections.abc import Mapping
from typing import Any

from bbmp._numerics.arithmetic import order_of_differences
from bbmp._numerics.sorting import ranks
from bbmp.fast import FindSwaps, fast_path
from bbmp.front import Front
from bbmp.matroids.base import Element, Matroid
from bbmp.problem import Problem, objectives, require_problem
from bbmp.solution import SwapSequence
from bbmp.ssg import Pair, ssg


def efficient_swap_algorithm(
    M: Matroid, c: Mapping[Element, Any], b: Mapping[Element, int]
) -> tuple[frozenset[Element], list[Pair], list[tuple[Any, int]]]:
    """Return the basis B_j, the swaps to make from it, and the points they reach."""
    E = sorted(M.elements, key=lambda e: (c[e], b[e]))  # ties keep their order
    greens = [e for e in E if b[e] == 0]
    reds = [e for e in E if b[e] == 1]

    B_j = M.greedy(E)  # line 2
    B_u = M.greedy(greens + reds)  # line 3

    J = [e for e in reds if e in B_j and e not in B_u]  # line 4
    U = [f for f in greens if f in B_u and f not in B_j]
    minor = M.restrict(B_j | B_u).contract(B_j & B_u)
    swaps = ssg(minor, J, U)

    # The tie rule: the sort is stable, so swaps of equal cost stay in the order of U.
    swap_cost = {(e, f): c[f] - c[e] for e, f in swaps}
    swaps = sorted(swaps, key=lambda swap: swap_cost[swap])  # line 5

    gamma = sum(c[e] for e in B_j)  # line 6
    beta = sum(b[e] for e in B_j)
    points = [(gamma, beta)]  # line 7
    for swap in swaps:  # line 8
        gamma = gamma + swap_cost[swap]  # line 9
        beta = beta - 1
        points.append((gamma, beta))  # line 10
    return B_j, swaps, points  # line 12


def esa(problem: Problem, *, fast: bool = True) -> Front:
    """Find every non-dominated point, with one efficient basis for each.

    Parameters
    ----------
    problem
        The instance.
    fast
        Use the fast path of the matroid's family, where there is one and it saves time.
        It finds the same swaps.

    Returns
    -------
    Front
        The points, best cost first, and the swaps that lead from each to the next.

    References
    ----------
    J. Gorski, K. Klamroth and J. Sudhoff, Biobjective Optimization Problems on Matroids with
    Binary Costs, arXiv:2108.00709: Algorithm 4.2 and Theorem 4.9.

    Examples
    --------
    >>> from bbmp import esa
    >>> from bbmp.examples import running_example
    >>> esa(running_example()).points
    [(17, 4), (22, 3), (27, 2), (34, 1)]
    """
    require_problem(problem)
    return Front(swap_sequence(problem, fast=fast))


def swap_sequence(problem: Problem, *, fast: bool = True, reds_first: bool = False) -> SwapSequence:
    """Return the first basis, and the swaps in the order in which to make them.

    With `reds_first` every red ranks before every green. ESA then starts from B_l, the best basis
    with the most reds, in place of B_j, and its swaps pass through every feasible number of reds.
    """
    if fast and (find_swaps := fast_path(problem.matroid)):
        return _on_arrays(problem, find_swaps, reds_first)
    c, b = objectives(problem)
    if reds_first:
        bonus = max(c.values(), default=0) - min(c.values(), default=0) + 1
        c = {e: c[e] - bonus * b[e] for e in c}
    first, swaps, _ = efficient_swap_algorithm(problem.matroid, c, b)
    return SwapSequence.of_elements(problem, first, swaps)


def _on_arrays(problem: Problem, find_swaps: FindSwaps, reds_first: bool) -> SwapSequence:
    arrays = problem.arrays
    keys = arrays.keys
    if reds_first:  # a bonus could overflow a key, but not a rank
        keys = ranks(keys) - len(keys) * arrays.unwanted
    first, out, into = find_swaps(problem.matroid, keys, arrays.unwanted)  # lines 2-4
    gained, lost = (out, into) if problem.maximize else (into, out)
    order = order_of_differences(arrays.costs[gained], arrays.costs[lost])  # line 5
    return SwapSequence(problem, first, out[order], into[order])
