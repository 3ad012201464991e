"""How the book writes an edge, and a point."""

from collections.abc import Iterable
from decimal import MAX_PREC, Decimal, localcontext
from fractions import Fraction
from typing import Any

import numpy as np

from bbmp.plotting.text import edge_name, number_text

__all__ = ["cost_name", "edge_list", "edge_name", "point_name"]


def edge_list(edges: Iterable[tuple[Any, ...]]) -> str:
    """Write several edges, in the order given."""
    return ", ".join(map(edge_name, edges))


def cost_name(cost: Any) -> str:
    """Write a cost in full, as a decimal if it has one: a fraction may stand for what was typed."""
    if isinstance(cost, Fraction) and 10**30 % cost.denominator == 0:
        with localcontext(prec=MAX_PREC):
            cost = Decimal(cost.numerator) / cost.denominator
    return number_text(cost.item() if isinstance(cost, np.generic) else cost)


def point_name(point: tuple[Any, int]) -> str:
    """Write an outcome as a pair, whatever kind of number its cost is."""
    cost, reds = point
    return f"({cost_name(cost)}, {reds})"
