"""Lines 2 to 4 of ESA on arrays, for the families whose structure allows it.

Each is a function ``find_swaps(matroid, keys, red)`` on a problem's array view. It returns
B_j and the two sides of the swaps as positions, the swaps in the order of their green elements.
They are the very swaps that `bbmp.esa.efficient_swap_algorithm` finds.
"""

from functools import partial

from bbmp._numerics import Array
from bbmp._numerics.arrays import FindSwaps
from bbmp._numerics.threshold import compile_for_every_graph, is_worth_compiling
from bbmp.fast import fixed, laminar, matching, partition, simple_rule
from bbmp.matroids.base import Matroid, family
from bbmp.matroids.fixed import FixedMatroid
from bbmp.matroids.graphic import GraphicMatroid
from bbmp.matroids.laminar import LaminarMatroid
from bbmp.matroids.matching import MatchingMatroid
from bbmp.matroids.partition import PartitionMatroid

__all__ = ["FindSwaps", "compile_for_every_graph", "fast_path"]


def _graphic_find_swaps(matroid: GraphicMatroid, keys: Array, red: Array) -> tuple[Array, ...]:
    from bbmp.fast import graphic  # numba is slow to import, so wait until it is needed

    return graphic.find_swaps(matroid, keys, red)


_BY_FAMILY: dict[type, FindSwaps] = {
    GraphicMatroid: _graphic_find_swaps,
    LaminarMatroid: partial(simple_rule.find_swaps, laminar.partners),
    MatchingMatroid: partial(simple_rule.find_swaps, matching.partners),
    PartitionMatroid: partition.find_swaps,
}


def fast_path(matroid: Matroid) -> FindSwaps | None:
    """Return this matroid's own `find_swaps`, if it has one that is worth taking."""
    if isinstance(matroid, FixedMatroid):
        of_whole = fast_path(matroid.whole)
        return partial(fixed.find_swaps, of_whole) if of_whole else None
    if family(matroid) is GraphicMatroid and not is_worth_compiling(len(matroid.elements)):
        return None
    return _BY_FAMILY.get(family(matroid))
