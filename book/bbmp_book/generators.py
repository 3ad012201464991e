"""The instances of the chapters' checks: those of `bbmp.generators`, and laminar ones as well.

What a seed generates in `bbmp` stays the same from release to release, so a family is added here.
"""

from collections.abc import Iterator

import numpy as np

from bbmp import LaminarMatroid, Problem, generators


def random_problems(count: int, *, seed: int) -> list[Problem]:
    """Return instances for a check: four in five have long fronts, and the rest many ties."""
    tied = count // 5
    return [*conflicting_problems(count - tied, seed=seed), *small_problems(tied, seed=seed)]


def small_problems(count: int, *, seed: int, maximize: bool = False) -> Iterator[Problem]:
    """Yield problems of 6 to 9 elements, full of ties, from six families in turn."""
    return _with_laminar(generators.small_problems(count, seed=seed, maximize=maximize), seed)


def conflicting_problems(count: int, *, seed: int, maximize: bool = False) -> Iterator[Problem]:
    """Yield problems of 10 or 11 elements, with long fronts, from six families in turn."""
    return _with_laminar(generators.conflicting_problems(count, seed=seed, maximize=maximize), seed)


def _with_laminar(problems: Iterator[Problem], seed: int) -> Iterator[Problem]:
    """Put the costs and colours of every sixth problem on a laminar matroid."""
    rng = np.random.default_rng(seed)
    for number, problem in enumerate(problems, start=1):
        if number % 6:
            yield problem
            continue
        cost, red = list(problem.cost.values()), list(problem.red.values())
        items = rng.permutation(len(cost)).tolist()
        groups = [range(len(items)), items[:3], items[:5], items[5:]]
        bounds = [len(items) // 2, *(int(rng.integers(least, least + 2)) for least in (1, 2, 1))]
        yield Problem(LaminarMatroid(groups, bounds), cost, red, problem.maximize)
