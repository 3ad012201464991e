"""Order, differences and sums of costs, without overflow or rounding.

An array of costs is int64, float64, or object (Python ints with Fractions or with Decimals).
"""

import decimal
import math
from fractions import Fraction
from itertools import accumulate
from typing import Any

import numpy as np

from bbmp._numerics import Array
from bbmp._numerics.sorting import ranks_from_order, stable_order

_UNROUNDED = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)
_CACHE_BLOCK = 2**14


def order_keys(costs: Array) -> Array:
    """Return int64 keys that compare exactly as the costs do."""
    if costs.dtype == object:
        return _exact_ranks(costs)
    if costs.dtype == np.float64:
        # A float's bits order like an integer's, but backwards when it is negative.
        bits = (costs + 0.0).view(np.int64)  # adding zero turns -0.0 into 0.0
        return np.bitwise_xor(bits, np.iinfo(np.int64).max, out=bits, where=bits < 0)
    return costs


def _exact_ranks(costs: Array) -> Array:
    """Number the distinct costs from 0 upwards, comparing as few Python objects as possible."""
    try:  # rounding to floats never reverses an order, so this one is nearly right
        order = np.argsort(costs.astype(np.float64))
    except OverflowError:
        order = np.arange(len(costs))
    rising = costs[order]
    if (rising[1:] < rising[:-1]).any():
        order = order[np.argsort(rising, kind="stable")]
        rising = costs[order]
    return ranks_from_order(order, rising)


def differences(plus: Array, minus: Array) -> Array:
    """Return ``plus - minus``."""
    with decimal.localcontext(_UNROUNDED), np.errstate(over="ignore"):
        result: Array = _widened_for_sum(plus, 2) - _widened_for_sum(minus, 2)
    return _finite(result) if result.dtype == np.float64 else result


def order_of_differences(plus: Array, minus: Array) -> Array:
    """Return the stable order of ``plus - minus``, as if nothing were rounded."""
    rounded = differences(plus, minus)
    order = stable_order(order_keys(rounded))
    if rounded.dtype == np.float64 and not np.diff(rounded[order]).all():
        # Differences that are equal as floats may be unequal in truth.
        return np.lexsort((_rounding_error(plus, -minus, rounded), rounded))
    return order


def running_totals(start: Array, plus: Array, minus: Array) -> Array:
    """Return the sum of `start`, and then the total after each step of ``plus[i] - minus[i]``."""
    if start.dtype == np.float64:
        terms = np.concatenate([[0.0], start, np.column_stack([-minus, plus]).ravel()])
        return _float_sums(terms)[len(start) :: 2]
    terms_at_most = len(start) + 2 * len(plus)
    with decimal.localcontext(_UNROUNDED):
        first = _widened_for_sum(start, terms_at_most).sum(keepdims=True)
        steps = _widened_for_sum(plus, terms_at_most) - _widened_for_sum(minus, terms_at_most)
        return np.cumsum(np.concatenate([first, steps]))


def total(costs: Array) -> Any:
    """Return the sum of the costs, as a plain Python number."""
    if costs.dtype == np.int64:
        return sum(costs.tolist())  # Python's ints do not overflow
    return running_totals(costs, costs[:0], costs[:0]).item()


def as_integers(costs: Array) -> list[int]:
    """Return the costs times their common denominator."""
    ratios = [cost.as_integer_ratio() for cost in costs.tolist()]
    scale = math.lcm(*{denominator for _, denominator in ratios})
    return [numerator * (scale // denominator) for numerator, denominator in ratios]


def as_exact(costs: Array) -> list[Any]:
    """Return a positive multiple of the costs, in numbers that Python adds without rounding."""
    listed: list[Any] = costs.tolist()
    # Fractions stay as they are, because their common denominator can be enormous.
    return listed if set(map(type, listed)) <= {int, Fraction} else as_integers(costs)


def as_int64(costs: Array) -> Array:
    """Return `as_integers` as an array, for compiled code that adds costs up."""
    integers = as_integers(costs)
    if (total := sum(map(abs, integers))) >= 2**61:
        raise ValueError(
            f"as whole numbers the costs need {total.bit_length()} bits, and this method's "
            "limit is 61: pass smaller ints, or for floats Decimal(str(round(cost, 6)))"
        )
    return np.array(integers, dtype=np.int64)


def _widened_for_sum(costs: Array, terms: int) -> Array:
    """Switch to Python ints if a sum of that many costs might not fit in 64 bits."""
    if costs.dtype != np.int64 or not len(costs):
        return costs
    largest = max(int(costs.max()), -int(costs.min()))
    return costs if largest * terms < 2**63 else costs.astype(object)


def _float_sums(terms: Array) -> Array:
    """Return the exact cumulative sums, each rounded once, as `math.fsum` would give them."""
    totals, high, low = np.empty_like(terms), np.zeros(1), np.zeros(1)
    for at in range(0, len(terms), _CACHE_BLOCK):
        high, lost = _sums_and_losses(high[-1], terms[at : at + _CACHE_BLOCK])
        low, lost = _sums_and_losses(low[-1], lost)
        if lost.any():  # two floats cannot hold these sums, so take the slow way through integers
            scale, *integers = as_integers(np.append(1.0, terms))
            return np.array([total / scale for total in accumulate(integers)])
        totals[at : at + _CACHE_BLOCK] = high + low
    return totals


def _sums_and_losses(start: float, terms: Array) -> tuple[Array, Array]:
    with np.errstate(over="ignore"):
        sums = _finite(np.cumsum(np.append(start, terms)))
    return sums[1:], _rounding_error(sums[:-1], terms, sums[1:])


def _rounding_error(a: Array, b: Array, rounded_sum: Array) -> Array:
    """Return exactly what ``a + b`` lost to rounding (the two-sum identity)."""
    b_kept = rounded_sum - a
    error: Array = (a - (rounded_sum - b_kept)) + (b - b_kept)
    return error


def _finite(values: Array) -> Array:
    if not np.isfinite(values).all():
        raise ValueError("the costs add up to more than a float holds; use integers or Fractions")
    return values
