"""The simple rule of chapter 4.2, with two ways to find the last red of a circuit.

Each takes what `bbmp.ssg.ssg` takes, and returns the same pairs.
"""

from typing import Any

from bbmp import Matroid

Pairs = list[tuple[Any, Any]]


def simple_rule(N: Matroid, J: list[Any], U: list[Any]) -> Pairs:
    """Let each green of U in turn push out the last red of its circuit."""
    B = set(J)
    partners = []
    for f in U:
        for e in reversed(J):
            if e in B and N.is_independent(B - {e} | {f}):  # e is on the circuit
                break
        partners.append((e, f))
        B = B - {e} | {f}
    return partners


def simple_rule_with_bisection(N: Matroid, J: list[Any], U: list[Any]) -> Pairs:
    """Find the last red of each circuit by bisection."""
    reds, greens = list(J), []
    partners = []
    for f in U:
        greens.append(f)
        # The greens are independent with the first `low` reds, and not with `high`.
        low, high = 0, len(reds)
        while high - low > 1:
            middle = (low + high) // 2
            if N.is_independent(greens + reds[:middle]):
                low = middle
            else:
                high = middle
        partners.append((reds.pop(low), f))
    return partners
