"""A matroid with costs and colours: an instance of the paper's problem BBMP."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from copy import copy
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from bbmp._inputs.alignment import in_ground_set_order, warn_of_different_indexes
from bbmp._inputs.checks import column, is_series
from bbmp._inputs.edges import read_ends, read_graph
from bbmp._inputs.frames import cells_of_frame, named_column
from bbmp._inputs.rows import warn_of_marker_cost, warn_of_suspect_rows, warn_of_total_edge
from bbmp._inputs.values import as_colours, as_costs
from bbmp._numerics import Array
from bbmp._numerics.arithmetic import as_exact, total
from bbmp._numerics.arrays import ObjectiveArrays
from bbmp.matroids.base import Element, Matroid, ground_set
from bbmp.matroids.fixing import fixed_matroid
from bbmp.matroids.graphic import GraphicMatroid
from bbmp.matroids.rows import matroid_of_frame

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd


class Problem:
    """Find the best trade-offs between the cost of a basis and its number of red elements.

    Parameters
    ----------
    matroid
        Its bases are the feasible solutions.
    cost, red
        Each a mapping by element, or a sequence in ground-set order. A Series whose index names
        elements counts as a mapping. Costs are finite ints, floats, Fractions or Decimals of any
        sign; colours are 1 (red) or 0 (green). Both are copied. Where a sequence seems to be in
        another order there is a warning; for the columns of a DataFrame use `from_frame`.
    maximize
        Maximise both objectives instead of minimising both.

    Examples
    --------
    >>> from bbmp import Problem, UniformMatroid
    >>> problem = Problem(UniformMatroid(2, 3), cost=[4, 1, 7], red=[1, 1, 0])
    >>> problem.cost[2], problem.outcome({0, 1})
    (7, (5, 2))
    """

    def __init__(self, matroid: Matroid, cost: Any, red: Any, maximize: bool = False) -> None:
        if not isinstance(matroid, Matroid):
            raise TypeError(
                f"expected a matroid, not {type(matroid).__name__}; "
                "for a graph use from_graph, and for a DataFrame from_frame"
            )
        if maximize not in (True, False):
            raise TypeError(f"maximize must be True or False, not {maximize!r}")
        costs, reds = in_ground_set_order(ground_set(matroid), cost=cost, red=red)
        costs = as_costs(costs, ground_set(matroid).describe)
        reds = as_colours(reds, ground_set(matroid).describe)
        self._matroid = matroid
        self.arrays = ObjectiveArrays(costs, reds, bool(maximize))

    @classmethod
    def from_graph(
        cls, graph: nx.Graph[Any], cost: str = "weight", red: str = "red", maximize: bool = False
    ) -> Problem:
        """Pose the spanning tree problem of a networkx graph; `cost` and `red` name attributes.

        For a directed graph pass ``graph.edges``. Directions are then ignored, and a basis is a set
        of the graph's own arcs.
        """
        edges, rows = read_graph(graph)
        matroid = GraphicMatroid(edges)
        costs, reds = (_attribute(rows, name, ground_set(matroid).describe) for name in (cost, red))
        return cls(matroid, costs, reds, maximize)

    @classmethod
    def from_edges(cls, u: Any, v: Any, cost: Any, red: Any, maximize: bool = False) -> Problem:
        """Pose a spanning tree problem from four lists, arrays or Series, with an edge a row.

        Examples
        --------
        >>> from bbmp import Problem
        >>> Problem.from_edges("a b a".split(), "b c c".split(), [3, 1, 5], [1, 0, 0])
        <Problem: minimise cost and reds over GraphicMatroid on 3 edges, 1 red>
        """
        matroid = GraphicMatroid(read_ends(u, v))
        warn_of_different_indexes(u=u, v=v, cost=cost, red=red)
        indexes = [values.index for values in (u, v, cost, red) if is_series(values)]
        ground_set(matroid).row_labels = indexes[0] if indexes else matroid.elements
        return cls(matroid, column(cost, "cost"), column(red, "red"), maximize)

    @classmethod
    def from_frame(
        cls,
        frame: pd.DataFrame,
        cost: Hashable,
        red: Hashable,
        *,
        source: Hashable | None = None,
        target: Hashable | None = None,
        pick: int | None = None,
        group: Hashable | None = None,
        cap: int | str | Mapping[Any, int] | None = None,
        maximize: bool = False,
    ) -> Problem:
        """Pose a problem on the rows of a DataFrame: a spanning tree, or a choice of rows.

        The elements are row positions, whatever the index is. So the rows of a solution are
        ``frame.iloc[sorted(solution.basis)]``.

        Parameters
        ----------
        frame
            A pandas or Polars DataFrame with a row for each element.
        cost, red
            The names of the columns that hold the two objectives.
        source, target
            For a spanning tree: the names of the columns that hold the ends of each edge.
        pick
            For a choice of rows: how many to take.
        group, cap
            The name of a column, and the most rows to take that share a value in it: a number, a
            mapping by value, or the name of the column that holds the caps. Without `pick`, as many
            rows are taken as the caps allow.
        maximize
            Maximise both objectives instead of minimising both.

        Examples
        --------
        >>> import bbmp, pandas as pd
        >>> rows = [("D", 1, 1), ("F", 10, 1), ("D", 3, 0), ("F", 20, 0)]
        >>> players = pd.DataFrame(rows, columns=["role", "fee", "loan"])
        >>> problem = bbmp.Problem.from_frame(
        ...     players, "fee", "loan", pick=2, group="role", cap=1
        ... )
        >>> bbmp.esa(problem).points
        [(11, 2), (13, 1), (23, 0)]
        """
        costs, reds = named_column(frame, cost, "cost"), named_column(frame, red, "red")
        matroid = matroid_of_frame(frame, source, target, pick, group, cap)
        ground_set(matroid).row_labels = getattr(frame, "index", matroid.elements)
        problem = cls(matroid, costs, reds, maximize)
        costs, at = problem.arrays.costs, partial(_name_row, frame)
        warn_of_marker_cost(costs, at)
        if isinstance(matroid, GraphicMatroid):
            warn_of_total_edge(costs, matroid.arrays, at)
        else:
            warn_of_suspect_rows(costs, cells_of_frame(frame, [cost, red, group]), at)
        return problem

    @property
    def matroid(self) -> Matroid:
        """The matroid whose bases are the feasible solutions."""
        return self._matroid

    @property
    def maximize(self) -> bool:
        """Whether both objectives are maximised."""
        return self.arrays.maximize

    @property
    def cost(self) -> Mapping[Element, Any]:
        """c(e) for each element e."""
        return _ByElement(self.matroid, self.arrays.costs)

    @property
    def red(self) -> Mapping[Element, int]:
        """b(e) for each element e, which is 1 if red and 0 if green."""
        return _ByElement(self.matroid, self.arrays.reds.view(np.uint8))

    def fix(self, include: Iterable[Element] = (), exclude: Iterable[Element] = ()) -> Problem:
        """Return the problem over the bases that have all of `include` and none of `exclude`.

        It has the same elements, and its bases and totals count those that are included. This
        problem is left as it is.

        Parameters
        ----------
        include, exclude
            Collections of elements. After `from_edges` and `from_frame`, pass a boolean Series or
            array with a flag for each row, such as ``frame.built``. Numbers there count as row
            positions, not index labels, so a solution's basis can be passed as it is.

        Raises
        ------
        Infeasible
            If there is no such basis. The message names an element that is in the way.

        Examples
        --------
        >>> import bbmp.examples
        >>> problem = bbmp.examples.running_example()
        >>> bbmp.esa(problem.fix(include=[(2, 5)], exclude=[(3, 7)])).points
        [(23, 5), (25, 4), (30, 3), (36, 2)]
        """
        fixed = copy(self)
        fixed._matroid = fixed_matroid(self.matroid, include, exclude)
        return fixed

    def outcome(self, subset: Iterable[Element]) -> tuple[Any, int]:
        """Return the total cost and the number of reds of a set of elements."""
        ground = ground_set(self.matroid)
        ground.warn_unless_elements(subset)
        chosen = sorted(set(map(ground.position, subset)))
        return total(self.arrays.costs[chosen]), int(self.arrays.reds[chosen].sum())

    def __repr__(self) -> str:
        goal = "maximise" if self.maximize else "minimise"
        matroid = repr(self.matroid).strip("<>")
        return f"<Problem: {goal} cost and reds over {matroid}, {self.arrays.reds.sum():,} red>"


def objectives(problem: Problem) -> tuple[dict[Element, Any], dict[Element, int]]:
    """Return c and b as the readable algorithms take them: both to be minimised, and exact.

    The costs are scaled so that no sum or difference of them is rounded.
    """
    elements, arrays = problem.matroid.elements, problem.arrays
    costs = as_exact(arrays.costs)
    if problem.maximize:
        costs = [-cost for cost in costs]
    return dict(zip(elements, costs)), dict(zip(elements, arrays.unwanted.view(np.uint8).tolist()))


def require_problem(problem: object) -> None:
    """Reject a bare graph or matroid where a problem is due."""
    if not isinstance(problem, Problem):
        raise TypeError(
            f"expected a Problem, not {type(problem).__name__}: make one with "
            "Problem(matroid, cost, red), Problem.from_graph, from_edges or from_frame"
        )


class _ByElement(Mapping[Element, Any]):
    """A read-only view of an array in ground-set order, as plain Python numbers."""

    def __init__(self, matroid: Matroid, array: Array) -> None:
        self._matroid, self._array = matroid, array

    def __getitem__(self, element: Element) -> Any:
        try:
            return self._array.item(ground_set(self._matroid).position(element))
        except ValueError:
            raise KeyError(element) from None

    def __iter__(self) -> Iterator[Element]:
        return iter(self._matroid.elements)

    def __len__(self) -> int:
        return len(self._array)

    def __repr__(self) -> str:
        shown = [f"{element!r}: {self[element]!r}" for element in self._matroid.elements[:20]]
        return "{" + ", ".join(shown) + (", ...}" if len(self) > 20 else "}")


def _name_row(frame: Any, row: int) -> str:
    label = frame.index[row : row + 1].tolist()[0] if hasattr(frame, "index") else row
    return f"row {row}" if str(label) == str(row) else f"row {row} (index {label!r:.50})"


def _attribute(rows: list[dict[str, Any]], name: str, describe: Callable[[int], str]) -> list[Any]:
    if not isinstance(name, Hashable):
        raise TypeError("from_graph takes names of edge attributes; for values use Problem itself")
    try:
        return [attributes[name] for attributes in rows]
    except KeyError:
        position = next(i for i, attributes in enumerate(rows) if name not in attributes)
        raise ValueError(
            f"{describe(position)} has no attribute {name!r}; it has {list(rows[position])}"
        ) from None
