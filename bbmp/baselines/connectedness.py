"""A compiled test of whether the efficient set of a small knapsack is connected."""

from typing import Any

import numpy as np

from bbmp._inputs.alignment import warn_of_different_indexes
from bbmp._inputs.checks import whole_number
from bbmp._numerics import Array
from bbmp.baselines.knapsack import empty_table

ITEM_LIMIT = 62  # a basis is held in the bits of one integer


def non_connected_knapsacks(c: Any, b: Any, max_k: int) -> Array:
    """Say for k = 1, ..., `max_k` whether the efficient set of U(k, n) falls apart.

    Both objectives are maximised, and hold whole numbers from 0 to 2**50. Given a row for each of
    many instances, it returns a row for each. The limits are 62 items and 50,000 efficient bases.

    Examples
    --------
    >>> from bbmp.baselines import non_connected_knapsacks
    >>> non_connected_knapsacks([6, 5, 2, 2, 2, 0], [0, 0, 0, 1, 2, 2], max_k=3).tolist()
    [False, False, False]
    """
    from bbmp.baselines.knapsack_kernels import non_connected  # loads numba

    warn_of_different_indexes(c=c, b=b)
    c, b = np.asarray(c), np.asarray(b)
    if c.shape != b.shape or c.ndim not in (1, 2):
        raise ValueError(f"c and b must be lists or tables of one shape, not {c.shape}, {b.shape}")
    for name, values in ("c", c), ("b", b):
        if values.dtype.kind not in "iu" or ((values < 0) | (values > 2**50)).any():
            raise ValueError(f"{name} must hold whole numbers from 0 to 2**50")
    if not whole_number(max_k, "max_k", minimum=1) <= (n := c.shape[-1]) <= ITEM_LIMIT:
        raise ValueError(f"there are {n} items; at least {max_k} are needed, at most {ITEM_LIMIT}")
    best = empty_table(n, max_k, int(np.sort(b)[..., -max_k:].sum(axis=-1).max(initial=0)))
    rows = (np.ascontiguousarray(values, dtype=np.int64).reshape(-1, n) for values in (c, b))
    return non_connected(best, *rows).reshape(*c.shape[:-1], max_k)
