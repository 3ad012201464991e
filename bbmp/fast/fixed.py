"""ESA with fixed elements, by the fast path of the whole matroid.

An included element becomes a green that is cheaper than all others, so every greedy pass takes it.
An excluded one becomes a red that is more expensive than all others, so every pass tries it last.
"""

from bbmp._numerics import Array
from bbmp._numerics.arrays import FindSwaps
from bbmp._numerics.sorting import ranks
from bbmp.matroids.fixed import FixedMatroid


def find_swaps(
    of_whole: FindSwaps, matroid: FixedMatroid, keys: Array, red: Array
) -> tuple[Array, Array, Array]:
    """Return B_j and the swaps, in the order of their green elements."""
    lowest, highest = int(keys.min(initial=0)), int(keys.max(initial=0))
    if max(-lowest, highest) >= 2**63 - 1:  # no room for a key beyond these
        keys, lowest, highest = ranks(keys), 0, len(keys)
    keys, red = keys.copy(), red.copy()
    keys[matroid.include], red[matroid.include] = lowest - 1, False
    keys[matroid.exclude], red[matroid.exclude] = highest + 1, True
    B_j, out, into = of_whole(matroid.whole, keys, red)
    # In a minor the other elements may not span. An excluded one is then taken, but never swapped.
    return B_j[keys[B_j] <= highest], out, into
