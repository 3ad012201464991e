"""The array view of a problem, for code that must be quick. It is not part of the public interface.

The readable algorithms speak of elements and mappings. Everything else finds the same data here, in
``problem.arrays`` and ``matroid.arrays``. They are indexed by *position* in the ground set: entry i
belongs to ``matroid.elements[i]``. The arrays are shared, so never write to them.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from bbmp._numerics import Array
from bbmp._numerics.arithmetic import order_keys

FindSwaps = Callable[[Any, Array, Array], tuple[Array, ...]]
"""A fast path: from a matroid, `keys` and `unwanted` to B_j and the two sides of the swaps."""


@dataclass(frozen=True, eq=False)
class ObjectiveArrays:
    """The two objectives of a `Problem`.

    The algorithms always minimise. To maximise, they see the order of the costs reversed and the
    colours exchanged, since the fewest greens are the most reds: those are `keys` and `unwanted`.
    """

    costs: Array
    """As given: int64, float64, or Python ints with Fractions or with Decimals."""
    reds: Array
    """As given: true for red."""
    maximize: bool

    @cached_property
    def keys(self) -> Array:
        """Integers that order the elements as the costs do, best first. They cannot be added."""
        return ~order_keys(self.costs) if self.maximize else order_keys(self.costs)

    @property
    def unwanted(self) -> Array:
        """True for the colour of which a basis should have few."""
        return ~self.reds if self.maximize else self.reds


class EdgeArrays(NamedTuple):
    """A graphic matroid: the edge ``elements[i]`` joins ``nodes[u[i]]`` and ``nodes[v[i]]``."""

    elements: Sequence[Any]
    nodes: Sequence[Any]
    u: Array
    v: Array


class BlockArrays(NamedTuple):
    """A partition matroid: ``elements[i]`` lies in the block with the number ``block[i]``."""

    elements: Sequence[Any]
    block: Array
    bounds: Array
    """How many elements a basis takes from each block, so never more than the block has."""


NO_GROUP = -1


class GroupArrays(NamedTuple):
    """A laminar matroid: the smallest group that holds ``elements[i]`` is number ``home[i]``."""

    elements: Sequence[Any]
    home: Array
    parent: Array
    """The smallest group that contains each group, which has a lower number; or `NO_GROUP`."""
    bounds: Array
