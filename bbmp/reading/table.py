"""A table read as a problem whose elements are its rows."""

import os
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial
from itertools import chain
from typing import IO, Any

import numpy as np

from bbmp._inputs.checks import warn, whole_number
from bbmp._inputs.rows import (
    Cells,
    repeated,
    warn_of_marker_cost,
    warn_of_suspect_rows,
    warn_of_total_edge,
)
from bbmp._numerics import Array
from bbmp._numerics.arrays import EdgeArrays
from bbmp.matroids.base import ground_set
from bbmp.matroids.rows import asks_for_tree, matroid_of_rows
from bbmp.problem import Problem
from bbmp.reading.columns import read_columns
from bbmp.reading.costs import unscaled
from bbmp.reading.ends import end_columns, usual_pairs
from bbmp.reading.formats import is_dimacs, require_table, tidy_tntp
from bbmp.reading.header import find_header, number_columns
from bbmp.reading.labels import check_names, read_colours
from bbmp.reading.layout import GAPS, SPACES, Layout
from bbmp.reading.text import read_utf8
from bbmp.reading.tidying import (
    drop_comments,
    drop_incomplete_rows,
    refuse_stray_line,
    unpad_quotes,
)


@dataclass
class Table:
    """A `problem` whose elements are the rows 0, 1, ... of a file. Made by `read_table`.

    Its ``repr`` says what was read.
    """

    columns: list[str]
    nodes: list[str]
    _layout: Layout
    _ends: list[int]
    _groups: int | None
    _cost: int
    _red: int | None  # None keeps the names of categories
    _scaled: Problem
    _places: int

    @cached_property
    def problem(self) -> Problem:
        """The problem, with each cost an ``int`` or a ``Decimal``."""
        scaled = self._scaled
        if not self._places:
            return scaled
        costs = [unscaled(units, self._places) for units in scaled.arrays.costs.tolist()]
        return Problem(scaled.matroid, costs, scaled.arrays.reds, scaled.maximize)

    def rows(self, chosen: Iterable[Any]) -> Iterator[list[str | int | Decimal]]:
        """Yield the chosen rows in file order: cost and colour as numbers, the rest as text."""
        ground_set(self._scaled.matroid).warn_unless_elements(chosen)
        wanted = frozenset(chosen)
        for row, cells in enumerate(chain.from_iterable(self._layout.batches())):
            if row in wanted:
                values: list[Any] = [cell.strip() for cell in cells[: len(self.columns)]]
                values[self._cost] = unscaled(self._scaled.cost[row], self._places)
                if self._red is not None:
                    values[self._red] = self._scaled.red[row]
                yield values

    def __repr__(self) -> str:
        return f"<Table: {summary(self)}>"


def read_table(
    file: str | os.PathLike[str] | IO[Any],
    cost: str | int,
    red: str | int,
    *,
    source: str | int | None = None,
    target: str | int | None = None,
    pick: int | None = None,
    group: str | int | None = None,
    cap: int | None = None,
    maximize: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
    red_value: str | Iterable[str] = (),
    no_header: bool = False,
    comment: str | None = None,
    drop_incomplete: bool = False,
) -> Table:
    """Read a delimited text file as a spanning tree problem with an edge in each row.

    Parameters
    ----------
    file
        A path or an open file. It may be compressed with gzip, bzip2 or xz.
    cost, red, source, target
        Column names, in any case. The ends of an edge default to a usual pair of names, such
        as ``from`` and ``to``, or else to the first two columns. If another pair of columns would
        do as well, a warning names those that were taken.
    pick
        Choose this many rows instead of a tree.
    group, cap
        Choose at most `cap` rows with each value in the column `group`. Without `pick`, as many
        rows are chosen as that allows.
    maximize
        Maximise both objectives.
    encoding, decimal
        The encoding and the decimal mark, for a file in which they are ambiguous.
    red_value
        The text, or the texts, that make a row red. Every other row is then green.
    no_header
        The file has no header, and its columns are called 1, 2, 3, ...
    comment
        Skip the lines that begin with this character. With ``""``, no line is a comment.
    drop_incomplete
        Skip the rows that lack a cost or an end, and warn of their number.

    Examples
    --------
    >>> import io, bbmp
    >>> from bbmp.reading import read_table
    >>> file = io.StringIO("From;To;Km;Toll\\nA;B;0,1;yes\\nB;C;0,2;no\\nA;C;0,7;no")
    >>> table = read_table(file, cost="km", red="toll")
    >>> table
    <Table: 3 edges on 3 nodes (ends 'From' and 'To'), 1 red, costs 0.1 to 0.7>
    >>> front = bbmp.esa(table.problem)
    >>> front
    <Front of 2 points (cost, reds): (0.3, 1), (0.9, 0)>
    >>> list(table.rows(front.at_most(0).basis))
    [['B', 'C', Decimal('0.2'), 0], ['A', 'C', Decimal('0.7'), 0]]
    >>> # Costs are exact. To plot them with pandas, make them floats.
    >>> front.to_frame().astype({"cost": float}).cost.tolist()
    [0.3, 0.9]
    """
    if decimal not in (None, ".", ","):
        raise ValueError(f"the decimal mark must be '.' or ',', not {decimal!r}")
    if comment and len(comment) > 1:
        raise ValueError(f"--comment takes one character, such as {comment[0]!r}, not {comment!r}")
    is_tree = asks_for_tree(bool(source or target), pick, group, cap, dashes="--")

    layout = _read_layout(file, encoding, [str(cost), str(red)], no_header, comment)
    c, r = layout.position(cost), layout.position(red)
    values = [red_value] if isinstance(red_value, str | int) else list(red_value)
    ends = end_columns(layout, [source, target], c, r, bool(values)) if is_tree else []
    labelled = ends if group is None else [layout.position(group)]
    if group is not None and pick is None and usual_pairs(layout, {c, r}):
        warn("--group chooses rows, and these need not form a tree")
    try:
        if drop_incomplete:
            drop_incomplete_rows(layout, c, ends)
        costs, (colours, *labels) = read_columns(layout, c, [[r], labelled] if labelled else [[r]])
        units, places = costs.read(decimal, layout.separator)
    except ValueError:
        refuse_stray_line(layout, c)
        raise

    nodes, numbered_ends, groups, caps = [], [], None, []
    if is_tree:
        check_names(labels[0], "node")
        nodes, numbered_ends = labels[0].names, [labels[0].codes[::2], labels[0].codes[1::2]]
    elif group is not None:
        check_names(labels[0], "group")
        groups, caps = labels[0].codes, [whole_number(cap, "cap", minimum=0)] * len(labels[0].names)
    matroid = matroid_of_rows(len(units), numbered_ends, pick, groups, caps)
    ground_set(matroid).row_labels = matroid.elements
    if not matroid.elements:
        warn(f"{layout.at(layout.header_line)}: no rows follow the header")
    at = partial(layout.at_cell, c)
    warn_of_marker_cost(units, at, 10**places)
    if is_tree:
        warn_of_total_edge(units, EdgeArrays(matroid.elements, nodes, *numbered_ends), at)
    else:
        warn_of_suspect_rows(units, _cells(layout, {c, r, *labelled}, len(units)), at)
    scaled = Problem(matroid, units, read_colours(colours, list(map(str, values))), maximize)
    columns = layout.header[: layout.named[-1] + 1]
    red_column = None if values or r in ends else r
    group_count = None if group is None else len(caps)
    return Table(columns, nodes, layout, ends, group_count, c, red_column, scaled, places)


def summary(table: Table) -> str:
    """Say what was read, so that a misreading shows at a glance."""

    def counted(number: int, noun: str) -> str:
        return f"{number:,} {noun}{'s' * (number != 1)}"

    costs, reds = table._scaled.arrays.costs, table._scaled.arrays.reds
    text = counted(len(costs), "edge" if table._ends else "row")
    if table._ends:
        source, target = end_headings(table)
        text += f" on {counted(len(table.nodes), 'node')} (ends {source!r} and {target!r})"
    elif table._groups is not None:
        text += f" in {counted(table._groups, 'group')}"
    text += f", {np.count_nonzero(reds):,} red"
    if len(costs):
        extremes = costs[[costs.argmin(), costs.argmax()]].tolist()
        low, high = (unscaled(units, table._places) for units in extremes)
        text += f", costs {low} to {high}"
    return text


def scaled_problem(table: Table) -> tuple[Problem, int]:
    """Return the problem with its costs times ``10**places``, and `places`.

    It has the same solutions and needs no Decimals, which take a hundred bytes each.
    """
    return table._scaled, table._places


def end_headings(table: Table) -> list[str]:
    """Return the headings of the columns from which the ends of the edges were read."""
    return [table.columns[end] for end in table._ends]


def _cells(layout: Layout, used: set[int], size: int) -> Cells:
    """Return the rows without the unnamed column in which pandas and R number them."""
    skip = int(layout.named[0] > 0 and all(row[0].isdecimal() for row in layout.sample))
    separator = None if layout.separator in (SPACES, GAPS) else layout.separator.encode()

    def read(positions: Array) -> Iterator[tuple[str, ...]]:
        return (row[skip:] for row in layout.rows_at(positions))

    def may_repeat(_: int) -> Array:
        lines: Iterator[bytes] = filter(None, map(bytes.rstrip, layout.below_header()))
        if skip:
            lines = (line.split(separator, 1)[-1] for line in lines)
        return np.arange(size if len(repeated(lines)) else 0)

    return Cells(read, may_repeat, [i - skip for i in layout.named if i not in used])


def _read_layout(
    file: str | os.PathLike[str] | IO[Any],
    encoding: str | None,
    cost_and_red: list[str],
    no_header: bool,
    comment: str | None,
) -> Layout:
    """Return the file's layout, with nothing but rows and empty lines below its header."""
    with open(file, "rb") if isinstance(file, str | os.PathLike) else nullcontext(file) as stream:
        name = str(getattr(stream, "name", "<table>"))
        text = tidy_tntp(read_utf8(stream, name, encoding))
    require_table(text, name)
    if no_header and is_dimacs(text):
        comment = "cp"  # its comments, and the line that gives its size
    find_layout = number_columns if no_header else find_header
    layout = find_layout(text, name, cost_and_red, comment)
    drop_comments(layout, comment, layout.position(cost_and_red[0]))
    unpad_quotes(layout)
    return layout
