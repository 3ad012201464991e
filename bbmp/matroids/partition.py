"""Partition matroids, and the uniform matroid as the case of one block."""

from collections.abc import Iterable
from functools import partial
from typing import cast

import numpy as np

from bbmp._inputs.alignment import groups_and_bounds
from bbmp._inputs.checks import whole_number
from bbmp._inputs.ground_set import Element, distinct
from bbmp._numerics import Array
from bbmp._numerics.arrays import BlockArrays
from bbmp._numerics.sorting import within_bounds
from bbmp.matroids.base import ground_set
from bbmp.matroids.growing import GrowingSet, Quotas
from bbmp.matroids.incremental import IncrementalMatroid


class PartitionMatroid(IncrementalMatroid):
    """The sets that take at most ``bounds[i]`` elements from ``blocks[i]``.

    Parameters
    ----------
    blocks
        Disjoint lists of elements. The ground set runs through them block by block.
    bounds
        A whole number for each block. Two Series are matched by their labels.

    Examples
    --------
    >>> from bbmp import PartitionMatroid
    >>> menu = PartitionMatroid([["soup", "salad"], ["fish", "pie", "rice"]], [1, 2])
    >>> menu.is_independent({"soup", "salad"}), menu.rank()
    (False, 3)
    """

    def __init__(
        self, blocks: Iterable[Iterable[Element]] | BlockArrays, bounds: Iterable[int] = ()
    ) -> None:
        by_pandas = False
        if not isinstance(blocks, BlockArrays):
            listed, limits, by_pandas = groups_and_bounds(blocks, bounds, "block")
            elements = distinct(element for block in listed for element in block)
            block = np.repeat(np.arange(len(listed)), list(map(len, listed)))
            blocks = BlockArrays(elements, block, np.array(limits, dtype=np.int64))
        self.arrays = blocks
        self.elements = self.arrays.elements
        ground_set(self).grouped_by_pandas = by_pandas

    def _empty_set(self) -> Quotas:
        return Quotas(self.arrays.bounds, partial(_blocks_of, self))

    def _contraction_of(self, grown: GrowingSet, kept: list[Element]) -> "PartitionMatroid":
        quotas = cast(Quotas, grown)
        homes = [block for element in kept for block in _blocks_of(self, element)]
        blocks, block, sizes = np.unique(homes, return_inverse=True, return_counts=True)
        bounds = np.minimum(sizes, [quotas.room(index) for index in blocks]).astype(np.int64)
        return PartitionMatroid(BlockArrays(tuple(kept), block, bounds))

    def _greedy_positions(self, order: Array) -> Array:
        _, block, bounds = self.arrays
        if len(bounds) == 1:
            return order[: bounds[0]]
        return order.compress(within_bounds(block[order], bounds))


class UniformMatroid(PartitionMatroid):
    """U(k, n): the sets of at most `k` of the elements ``0, ..., n - 1``.

    Examples
    --------
    >>> from bbmp import UniformMatroid
    >>> len(list(UniformMatroid(2, 4).bases()))
    6
    """

    def __init__(self, k: int, n: int) -> None:
        k, n = whole_number(k, "k", minimum=0), whole_number(n, "n", minimum=0)
        if k > n:
            raise ValueError(f"cannot choose k = {k} of n = {n} elements")
        super().__init__(BlockArrays(range(n), np.zeros(n, dtype=np.int64), np.array([k])))


def _blocks_of(matroid: PartitionMatroid, element: Element) -> list[int]:
    """List the one block that holds the element."""
    return [matroid.arrays.block.item(ground_set(matroid).position(element))]
