"""A stable sort of integer keys that is several times quicker than `numpy.argsort`."""

import numpy as np

from bbmp._numerics import Array

_WORTH_PACKING = 500


def stable_order(keys: Array) -> Array:
    """Return the positions of the int64 `keys` by key, and by position among equal keys.

    numpy sorts plain values with vector instructions, far quicker than it sorts positions stably.
    So each position is packed into the low bits of its key, and the packed values are sorted.
    """
    if len(keys) < _WORTH_PACKING:
        return np.argsort(keys, kind="stable")
    lowest, position_bits = int(keys.min()), len(keys).bit_length()
    lost_bits = max(0, (int(keys.max()) - lowest).bit_length() + position_bits - 63)
    packed = keys >> lost_bits
    packed -= lowest >> lost_bits
    packed <<= position_bits
    packed |= np.arange(len(keys))
    packed.view(np.uint64).sort()
    order: Array = np.bitwise_and(packed, (1 << position_bits) - 1, out=packed)
    if lost_bits:  # nearly sorted by now, which a merge sort finishes in about linear time
        order = order[np.argsort(keys[order], kind="stable")]
    return order


def ranks(keys: Array) -> Array:
    """Number the distinct keys from 0 upwards. Ranks compare as the keys do, ties included."""
    order = stable_order(keys)
    return ranks_from_order(order, keys[order])


def ranks_from_order(order: Array, rising: Array) -> Array:
    """Return the `ranks` of values that are known to be `rising` when taken in this `order`."""
    numbers = np.zeros(len(order), dtype=np.int64)
    numbers[order[1:]] = np.cumsum(rising[1:] != rising[:-1])
    return numbers


def within_bounds(group: Array, bounds: Array) -> Array:
    """Mark the first ``bounds[i]`` occurrences of each group number i."""
    order, places = stable_order(group), np.arange(len(group))
    rising = group[order]
    starts_a_run = np.diff(rising, prepend=-1) != 0
    start_of_run = np.maximum.accumulate(places * starts_a_run)
    marked = np.empty(len(group), dtype=bool)
    marked[order] = places - start_of_run < bounds[rising]
    return marked
