"""The linear matroid: the worked example of a quick matroid of one's own."""

from collections.abc import Hashable, Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

import bbmp

Vector = NDArray[np.float64]


class Span(bbmp.GrowingSet):
    """The vectors taken so far, as perpendicular axes of length 1."""

    def __init__(self, vectors: dict[Hashable, Vector], axes: Vector) -> None:
        self.vectors = vectors
        self.axes = axes  # one in each row

    def remainder(self, element: Hashable) -> Vector:
        """Return the part of the element's vector that lies outside the span."""
        rest = self.vectors[element]
        for _ in range(2):  # the second round removes what rounding left behind
            rest = rest - (self.axes @ rest) @ self.axes
        return rest

    def accepts(self, element: Hashable) -> bool:
        length = np.linalg.norm(self.vectors[element])
        outside = np.linalg.norm(self.remainder(element))
        return bool(outside > 1e-9 * length)

    def insert(self, element: Hashable) -> None:
        rest = self.remainder(element)
        new_axis = rest / np.linalg.norm(rest)
        self.axes = np.vstack([self.axes, new_axis])

    def copy(self) -> "Span":
        return Span(self.vectors, self.axes.copy())


class QuickLinearMatroid(bbmp.IncrementalMatroid):
    """The linearly independent sets among some named vectors."""

    def __init__(self, vectors: Mapping[Hashable, ArrayLike]) -> None:
        super().__init__(vectors)  # the names are the elements
        self.vectors = {e: np.array(vectors[e], dtype=float) for e in vectors}
        self.dimension = max(map(len, self.vectors.values()), default=0)

    def _empty_set(self) -> Span:
        no_axes = np.zeros((0, self.dimension))
        return Span(self.vectors, no_axes)
