"""Laminar matroids: caps on groups that lie within each other or apart."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from itertools import chain
from typing import cast

import numpy as np

from bbmp._inputs.alignment import groups_and_bounds
from bbmp._inputs.ground_set import Element, distinct
from bbmp._numerics import Array
from bbmp._numerics.arrays import NO_GROUP, GroupArrays
from bbmp._numerics.sorting import stable_order, within_bounds
from bbmp.matroids.base import ground_set
from bbmp.matroids.growing import GrowingSet, Quotas
from bbmp.matroids.incremental import IncrementalMatroid


class LaminarMatroid(IncrementalMatroid):
    """The sets that take at most ``bounds[i]`` elements from ``groups[i]``.

    Parameters
    ----------
    groups
        Lists of elements, any two of them nested or disjoint. The ground set has the elements in
        the order in which they first appear.
    bounds
        A whole number for each group. Two Series are matched by their labels.

    Examples
    --------
    Three dishes in all, with at most one starter:

    >>> from bbmp import LaminarMatroid
    >>> dishes = ["soup", "salad", "fish", "pie", "rice"]
    >>> menu = LaminarMatroid([dishes, ["soup", "salad"]], [3, 1])
    >>> menu.is_independent({"soup", "salad"}), menu.rank()
    (False, 3)
    """

    def __init__(
        self, groups: Iterable[Iterable[Element]] | GroupArrays, bounds: Iterable[int] = ()
    ) -> None:
        by_pandas = False
        if not isinstance(groups, GroupArrays):
            listed, limits, by_pandas = groups_and_bounds(groups, bounds, "group")
            groups = _read_groups(listed, limits)
            by_pandas = by_pandas and len(listed[0]) < len(groups.elements)
        self.arrays = groups
        self.elements = self.arrays.elements
        ground_set(self).grouped_by_pandas = by_pandas

    def _empty_set(self) -> Quotas:
        return Quotas(self.arrays.bounds, self._groups_of)

    def _contraction_of(self, grown: GrowingSet, kept: list[Element]) -> LaminarMatroid:
        room = cast(Quotas, grown).room
        chains = [self._groups_of(element) for element in kept]
        groups = sorted(set(chain.from_iterable(chains)))
        number = {group: index for index, group in enumerate(groups)} | {NO_GROUP: NO_GROUP}
        home = np.array([number[around[0]] for around in chains], dtype=np.int64)
        parent = np.array([number[self._parents[group]] for group in groups], dtype=np.int64)
        bounds = np.array([room(group) for group in groups], dtype=np.int64)
        return LaminarMatroid(GroupArrays(tuple(kept), home, parent, bounds))

    def _greedy_positions(self, order: Array) -> Array:
        return nested_greedy(self.arrays, order)

    @cached_property
    def _parents(self) -> list[int]:
        return cast(list[int], self.arrays.parent.tolist())

    def _groups_of(self, element: Element) -> list[int]:
        return groups_at(self, ground_set(self).position(element))


def groups_at(matroid: LaminarMatroid, position: int) -> list[int]:
    """Return the groups that hold the element at this position, smallest first."""
    groups = [matroid.arrays.home.item(position)]
    while (parent := matroid._parents[groups[-1]]) != NO_GROUP:
        groups.append(parent)
    return groups


def nested_greedy(arrays: GroupArrays, order: Array) -> Array:
    """Return the positions that the greedy algorithm keeps of `order`.

    The innermost groups choose first, and each passes on no more than its bound to its parent.
    An element is looked at no more than once for each group that holds it.
    """
    _, home, parent, bounds = arrays
    depths: list[int] = []
    for outer in parent.tolist():
        depths.append(0 if outer == NO_GROUP else depths[outer] + 1)
    group = home[order]
    depth = np.array(depths, dtype=np.int64)[group]
    turns_by_depth = np.split(stable_order(depth), np.cumsum(np.bincount(depth))[:-1])
    kept = np.empty(0, dtype=np.int64)  # as turns in `order`
    for turns in reversed(turns_by_depth):
        kept = np.sort(np.concatenate([kept, turns]), kind="stable")
        kept = kept[within_bounds(group[kept], bounds)]
        group[kept] = parent[group[kept]]
    return order[kept]


def _read_groups(groups: list[list[Element]], bounds: list[int]) -> GroupArrays:
    listed = [distinct(group) for group in groups]
    elements = tuple(dict.fromkeys(chain.from_iterable(listed)))
    position = {element: index for index, element in enumerate(elements)}

    # Go from large groups to small. A group's members must all share their smallest group so far.
    largest_first = sorted(range(len(listed)), key=lambda index: -len(listed[index]))
    home = [NO_GROUP] * len(elements)
    parent = []
    for number, index in enumerate(largest_first):
        members = [position[element] for element in listed[index]]
        homes = {home[member] for member in members} or {NO_GROUP}
        if len(homes) > 1:
            first, second = sorted([index, largest_first[max(homes)]])
            shared = next(elements[member] for member in members if home[member] == max(homes))
            raise ValueError(
                f"groups {first} and {second} share {shared!r}, but neither lies within the "
                "other: caps on groups that cross do not in general give a matroid"
            )
        for member in members:
            home[member] = number
        parent.append(homes.pop())
    limits = [bounds[index] for index in largest_first]
    return GroupArrays(elements, *(np.array(x, dtype=np.int64) for x in (home, parent, limits)))
