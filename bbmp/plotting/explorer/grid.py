"""Places as the whole numbers that a live view stores."""

from contextlib import suppress
from typing import Any

import numpy as np

from bbmp._numerics import Array

_GRID = 5_000  # steps across the drawing: finer than a pixel, even when zoomed in


def point_rows(values: Any, subject: str) -> Array:
    """Return points as the rows of an array, or say that `subject` is not a point."""
    with suppress(TypeError, ValueError):
        points = np.array(values, dtype=np.float64)
        if points.ndim == 2 and points.shape[1] == 2 and np.isfinite(points).all():
            return points
    raise ValueError(f"{subject} must be a pair of finite numbers (x, y)")


def on_grid(points: Array, nodes: Array) -> Array:
    """Round points to whole numbers, on a scale at which the nodes span the grid."""
    extent = np.ptp(nodes, axis=0).max() or 1.0
    scaled: Array = (points - nodes.min(axis=0)) / extent * _GRID
    return scaled.round().astype(np.int64)
