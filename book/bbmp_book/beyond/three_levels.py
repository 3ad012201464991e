"""The road network with three levels on which two chapters show their proofs, and its pictures.

Edges are called e1 to e7, and a tree is named by the numbers of its edges, such as "1357".
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from bbmp import Problem
from bbmp.pareto import Point, supported
from bbmp.plotting.style import CENTRED, ENTERING, GREEN, LEAVING, RED
from bbmp_book.thresholds.instance import Basis, Instance

LOOKS: list[dict[str, Any]] = [  # by level
    {"color": GREEN, "linestyle": (0, (3, 1.4))},
    {"color": "#1f5fa8", "linestyle": (0, (1, 1))},
    {"color": RED, "linestyle": "-"},
]
_ENDS = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (2, 4), (3, 4)]
_PLACES = [(0, 0), (1, 1.3), (2, 0), (3, 1.3), (4, 0)]
_C = [3, 7, 6, 8, 5, 11, 1]
_B = [2, 0, 0, 0, 1, 0, 2]
_U, _V = zip(*_ENDS)

ROADS = Instance(Problem.from_edges(_U, _V, _C, [0] * len(_C)).matroid, _C, _B)
"""Five towns and seven roads. The elements are 0 to 6, for e1 to e7."""


def name(basis: Iterable[int]) -> str:
    """Return the numbers of the edges, counted from 1.

    >>> name({0, 2, 4, 6})
    '1357'
    """
    return "".join(str(e + 1) for e in sorted(basis))


def tree(numbers: str) -> Basis:
    """Return the spanning tree of `ROADS` that has this name."""
    edges = frozenset(int(digit) - 1 for digit in numbers)
    if not ROADS.matroid.is_basis(edges):
        raise ValueError(f"the edges {numbers} are no spanning tree")
    return edges


def outcome_labels(instance: Instance) -> dict[Point, str]:
    """Name the efficient bases for `draw_outcomes`, with spaces that keep a name off its dot."""
    y = instance.outcomes()
    hull = supported(y.values())
    return {
        y[B]: f"{name(B)}    " if y[B] in hull else f"  {name(B)}" for B in instance.adjacency()
    }


def draw_roads() -> None:
    """Draw the whole network, with the costs (c, b) of each edge."""
    _, ax = plt.subplots(figsize=(5.6, 2.3))
    labels = {e: f"$e_{e + 1}$ ({_C[e]}, {_B[e]})" for e in range(len(_C))}
    _draw_edges(ax, frozenset(labels), labels, bands={})
    add_level_legend(ax, ["level 0", "level 1", "level 2"])


def draw_swap(ax: Axes, basis: Basis, swap: Basis) -> None:
    """Draw a tree, with the edge that leaves on orange and the one that enters on blue."""
    bands = {e: LEAVING if e in basis else ENTERING for e in swap}
    _draw_edges(ax, basis, {e: f"$e_{e + 1}$" for e in basis | swap}, bands)


def draw_exchange(trees: Sequence[Basis], swap: Basis, titles: Sequence[str]) -> None:
    """Draw two trees above the two that the edges of `swap` turn them into, under four titles."""
    _, grid = plt.subplots(2, 2, figsize=(6.4, 3.6))
    before = [(basis, swap) for basis in trees]
    after = [(basis ^ swap, frozenset[int]()) for basis in trees]
    outcomes = ROADS.outcomes()
    for ax, title, (basis, marked) in zip(grid.flat, titles, before + after, strict=True):
        draw_swap(ax, basis, marked)
        cost, level = outcomes[basis]
        ax.set_title(f"{title} = {name(basis)}\ncost {cost}, level {level}", fontsize=10)


def draw_by_level(weight: int, labels: Mapping[Basis, str], ax: Axes | None = None) -> Axes:
    """Plot c + weight * b of every tree against its level. The lightest of each level is black."""
    ax = ax or plt.subplots(figsize=(6, 3))[1]
    points = {B: (b, c + weight * b) for B, (c, b) in ROADS.outcomes().items()}
    lightest = dict(sorted(points.values(), reverse=True))
    levels, weights = zip(*points.values())
    ax.scatter(levels, weights, s=22, color="white", edgecolors="0.55", zorder=2)
    ax.scatter(list(lightest), list(lightest.values()), s=36, color="black", zorder=3)
    for basis, text in labels.items():
        ax.annotate(text, points[basis], (0, -13), textcoords="offset points", **CENTRED)
    ax.set(xlabel="level $b$", ylabel=f"weight $c + {weight}b$" if weight else "cost $c$")
    ax.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
    ax.margins(0.1, 0.16)
    return ax


def add_level_legend(ax: Axes, texts: Sequence[str]) -> None:
    """Name the three styles of line below the drawing."""
    lines = [Line2D([], [], linewidth=2, marker="", **look) for look in LOOKS]
    ax.figure.legend(lines, texts, loc="outside lower center", ncols=3)


def _draw_edges(
    ax: Axes, chosen: Basis, labels: Mapping[int, str], bands: Mapping[int, str]
) -> None:
    for e, (u, v) in enumerate(_ENDS):
        x, y = zip(_PLACES[u], _PLACES[v])
        if e in bands:
            ax.plot(x, y, color=bands[e], linewidth=9, marker="")
        ax.plot(x, y, linewidth=2, marker="", alpha=1 if e in chosen else 0.2, **LOOKS[_B[e]])
        if e in labels:
            box = {"boxstyle": "round,pad=0.15", "fc": bands.get(e, "white"), "ec": "none"}
            ax.text(sum(x) / 2, sum(y) / 2, labels[e], bbox=box, **CENTRED)
    x, y = zip(*_PLACES)
    ax.scatter(x, y, s=70, color="0.93", edgecolors="0.2", zorder=3)
    ax.margins(0.06, 0.14)
    ax.set_aspect("equal")
    ax.set_axis_off()
