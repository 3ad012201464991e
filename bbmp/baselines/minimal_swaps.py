"""The method of Example 4.4: look at the swaps afresh at each basis, and make a minimal one."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, pairwise
from typing import Any, NamedTuple

from bbmp.matroids.base import Element, Matroid, ground_set
from bbmp.problem import Problem, objectives, require_problem
from bbmp.solution import Swap, SwapSequence
from bbmp.ssg import Pair


def best_swaps(
    M: Matroid,
    c: Mapping[Element, Any],
    b: Mapping[Element, int],
    B: frozenset[Element],
) -> list[Pair]:
    """Return the best swap (e, f) for each green f outside B that has a swap."""
    greens_outside = [f for f in M.elements if b[f] == 0 and f not in B]
    reds_inside = [e for e in M.elements if b[e] == 1 and e in B]
    reds_inside.sort(key=lambda e: c[e])

    swaps = []
    for f in greens_outside:
        circuit = M.fundamental_circuit(f, B)
        reds_on_circuit = [e for e in reds_inside if e in circuit]
        if reds_on_circuit:
            most_expensive = reds_on_circuit[-1]
            swaps.append((most_expensive, f))
    return swaps


def minimal_swap_walk(
    M: Matroid, c: Mapping[Element, Any], b: Mapping[Element, int]
) -> Iterator[frozenset[Element]]:
    """Yield a cheapest basis for each number of reds, from the most to the fewest."""
    E = sorted(M.elements, key=lambda e: c[e])
    greens = [e for e in E if b[e] == 0]
    reds = [e for e in E if b[e] == 1]

    B = M.greedy(reds + greens)  # B_l
    while True:
        yield B
        swaps = best_swaps(M, c, b, B)
        if not swaps:
            return
        # The cheapest swap wins, and among equals the one with the cheapest green.
        costs = {(e, f): (c[f] - c[e], c[f]) for e, f in swaps}
        e, f = min(swaps, key=lambda swap: costs[swap])
        B = (B - {e}) | {f}


class Step(NamedTuple):
    """A row of Figure 2."""

    basis: frozenset[Element]
    table: list[Swap]
    swap: Swap | None


def swap_table(problem: Problem, basis: Iterable[Element]) -> list[Swap]:
    """Return the best swap for each green element outside the basis that has any.

    These are the in/out tables of Figure 2, with the rows in ground-set order. When maximising,
    the colours exchange their roles.
    """
    require_problem(problem)
    M = problem.matroid
    B = frozenset(ground_set(M).checked(basis))
    if not M.is_basis(B):
        raise ValueError("a swap table needs a basis, and this set is not one")
    c, b = objectives(problem)
    return list(SwapSequence.of_elements(problem, B, best_swaps(M, c, b, B)))


def minimal_swaps(problem: Problem) -> Iterator[Step]:
    """Walk from B_l to B_u, one minimal swap at a time, through an optimum for each red count.

    Each step has a ``basis``, its ``table`` of swaps, and the ``swap`` made next (None at the end).

    Examples
    --------
    >>> from bbmp.examples import running_example
    >>> from bbmp.baselines import minimal_swaps
    >>> problem = running_example()
    >>> [problem.outcome(step.basis) for step in minimal_swaps(problem)]
    [(18, 5), (17, 4), (22, 3), (27, 2), (34, 1)]
    """
    require_problem(problem)
    walk = minimal_swap_walk(problem.matroid, *objectives(problem))
    for basis, following in pairwise(chain(walk, [frozenset()])):
        table = swap_table(problem, basis)
        made = next((swap for swap in table if swap.into in following), None)
        yield Step(basis, table, made)
