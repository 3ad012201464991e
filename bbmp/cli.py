"""The command ``bbmp solve``: a table in, its front or its chosen rows out."""

import argparse
import csv
import errno
import io
import os
import re
import sys
import warnings
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from itertools import chain
from pathlib import Path
from typing import Any, NoReturn

from bbmp import __version__, best, esa, exactly
from bbmp._files import write_whole
from bbmp._numerics.threshold import plain_up_to
from bbmp._paths import keep_old_paths
from bbmp.reading import Table, read_table
from bbmp.reading.costs import unscaled
from bbmp.reading.table import end_headings, scaled_problem, summary

__all__ = ["main"]

_ABBREVIATIONS = {
    "--c": "--cost",
    "--co": "--cost",
    "--r": "--red",
    "--re": "--red",
    "--d": "--decimal",
}
_PLAIN_EDGES = 10_000  # for a single solve, plain Python is done before numba would have loaded
_EXAMPLES = """examples:
  bbmp solve roads.csv --cost km --red toll --plot front.png
  bbmp solve roads.csv --cost km --red toll --at-most 1 > chosen.csv
  bbmp solve players.csv --cost goals --red foreign --pick 11 --maximize --at-most 4
  bbmp solve players.csv --cost fee --red kind --red-value loan --pick 11 --group club --cap 3"""

_READING_OPTIONS = (
    *("cost", "red", "red_value", "source", "target", "pick", "group", "cap", "maximize"),
    *("no_header", "comment", "encoding", "decimal", "drop_incomplete"),
)


def main(argv: list[str] | None = None) -> int:
    """Run the command line and return its exit status.

    Examples
    --------
    >>> from bbmp.cli import main
    >>> main(["solve", "missing.csv", "--cost", "km", "--red", "toll"])
    1
    """
    args = _arguments(argv)
    try:
        with warnings.catch_warnings(action="default", category=UserWarning):
            warnings.showwarning = lambda message, *_, **__: _say(f"warning: {message}")
            with plain_up_to(_PLAIN_EDGES):
                _solve(args)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # for the flush at exit
        return 141
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        _say(f"error: {error.filename or 'input or output'}: {error.strerror or error}")
    except (ValueError, MemoryError) as error:
        _say(f"error: {str(error) or 'out of memory'}")
    else:
        return 0
    return 1


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"bbmp: error: {message} (see {self.prog} --help)\n")


def _arguments(argv: list[str] | None) -> argparse.Namespace:
    style: dict[str, Any] = {"epilog": _EXAMPLES, "formatter_class": argparse.RawTextHelpFormatter}
    about = "print the best trade-offs between the cost of a tree and its number of reds"
    parser = _Parser(prog="bbmp", **style)
    parser.add_argument("--version", action="version", version=f"bbmp {__version__}")
    solve = parser.add_subparsers(required=True).add_parser(
        "solve", help=about, description=about, **style
    )
    add = solve.add_argument
    add("file", metavar="FILE", help="a table with an edge in each row; - is standard input")
    add("--cost", metavar="COLUMN", required=True, help="the column of costs")
    add("--red", metavar="COLUMN", required=True, help="1/0, true/false, yes/no or red/green")
    add("--red-value", metavar="VALUE", action="append", default=[], help="what is red; repeatable")
    add("--source", metavar="COLUMN", help="one end of each edge (default: 'from', or column 1)")
    add("--target", metavar="COLUMN", help="the other end (default: 'to', or column 2)")
    add("--pick", metavar="K", type=int, help="choose K rows instead of a tree")
    add("--group", metavar="COLUMN", help="choose rows, with a cap for each value in COLUMN")
    add("--cap", metavar="N", type=int, help="the most rows to choose from each group")
    add("--maximize", action="store_true", help="maximise both cost and reds")
    add("--plot", metavar="FILE", type=Path, help="draw the front: .png, .svg, .pdf or live .html")
    add("--drop-incomplete", action="store_true", help="skip rows that lack a cost or an end")
    add = solve.add_argument_group("for an ambiguous file").add_argument
    add("--no-header", action="store_true", help="columns are numbered from 1")
    add("--comment", metavar="CHAR", help="skip the lines that begin with CHAR")
    add("--encoding", metavar="NAME", help="the file's encoding, such as cp1250")
    add("--decimal", metavar="MARK", choices=[".", ","], help="the file's decimal mark: . or ,")
    add = solve.add_argument_group("print the rows of one solution, not the front").add_argument
    add("--at-most", metavar="K", type=int, help="the best with at most K reds")
    add(
        "--at-least", metavar="K", type=int, help="the best with at least K reds; both give a range"
    )
    add("--exactly", metavar="K", type=int, help="the best with exactly K reds")
    add("--budget", metavar="C", type=_budget, help="the fewest reds at a cost of at most C")

    args = parser.parse_args(list(map(_spelt_out, sys.argv[1:] if argv is None else argv)))
    limit = args.at_most if args.at_least is None else args.at_least
    if sum(question is not None for question in (limit, args.exactly, args.budget)) > 1:
        solve.error("--exactly or --budget is not allowed with another limit")
    if args.maximize and args.budget is not None:
        solve.error("--budget is for minimising; use --at-least, --at-most or --exactly")
    if (args.group is None) != (args.cap is None):
        solve.error("--group and --cap go together")
    if args.plot and args.plot.suffix.lower() not in (".png", ".svg", ".pdf", ".html"):
        solve.error(f"--plot {args.plot}: the name must end in .png, .svg, .pdf or .html")
    if args.plot and _is_live(args.plot) and (args.pick is not None or args.group is not None):
        solve.error(f"--plot {args.plot} explores trees; for rows use .png, .svg or .pdf")
    return args


def _spelt_out(word: str) -> str:
    """Keep the abbreviations that releases accepted, although other flags begin alike."""
    flag, equals, value = word.partition("=")
    return _ABBREVIATIONS.get(flag, flag) + equals + value


def _budget(text: str) -> Decimal:
    with suppress(ArithmeticError):
        if (budget := Decimal(text)).is_finite():
            return budget
    raise argparse.ArgumentTypeError(f"{text!r} is not a number like 12.5")


def _solve(args: argparse.Namespace) -> None:
    if sys.stdout is None:
        raise ValueError("standard output is closed")
    if args.file == "-" and sys.stdin is None:
        raise ValueError("standard input is closed")
    file = sys.stdin.buffer if args.file == "-" else args.file
    for output in args.plot, sys.stdout:
        if output and _same_file(file, output):
            raise ValueError(f"{args.file}: the output would overwrite this input")
    table = read_table(file, **{option: getattr(args, option) for option in _READING_OPTIONS})
    if sys.stderr and sys.stderr.isatty():
        _say(f"read {summary(table)}")
    problem, places = scaled_problem(table)
    front = esa(problem)
    if (parts := len(table.nodes) - len(front[0].basis)) > 1:
        notice = f"the graph is disconnected; solved as a forest of {parts} trees"
        if not (args.source or args.target):
            source, target = end_headings(table)
            notice += f" (ends were read from {source!r} and {target!r}; see --source and --target)"
        _say(f"warning: {args.file}: {notice}")
    if args.plot:
        draw = _explorer_page if _is_live(args.plot) else _picture
        write_whole(args.plot, draw(table, args))

    if args.at_least is not None or args.at_most is not None:
        solution = best(problem, args.at_least, args.at_most)
    elif args.budget is not None:
        solution = esa(table.problem).within(args.budget)
    elif args.exactly is not None:
        solution = exactly(problem, args.exactly)
    else:
        points = ((unscaled(cost, places), reds) for cost, reds in front.points)
        return _write(["cost", "reds"], points)
    return _write(table.columns, table.rows(solution.basis))


def _same_file(*files: Any) -> bool:
    """Say whether two paths or streams lead to one regular file, through links or redirection."""
    with suppress(OSError):  # not there yet, or no file at all
        one, other = (f if isinstance(f, str | Path) else f.fileno() for f in files)
        return os.path.isfile(one) and os.path.samefile(one, other)
    return False


def _is_live(plot: Path) -> bool:
    return plot.suffix.lower() == ".html"


def _explorer_page(table: Table, args: argparse.Namespace) -> bytes:
    from bbmp.plotting import explore

    view = explore(table.problem, names=dict(enumerate(table.nodes)), objectives=_objectives(args))
    return view.html.encode()


def _objectives(args: argparse.Namespace) -> tuple[str, str]:
    column = "column " if args.no_header else ""
    return f"total {column}{args.cost}", f"reds ({column}{args.red})"


def _picture(table: Table, args: argparse.Namespace) -> bytes:
    from bbmp.plotting import draw_front
    from bbmp.plotting.space import Sheet
    from bbmp.plotting.style import AS_TYPED

    figure = Sheet(layout="constrained")
    ax = figure.subplots()
    draw_front(esa(table.problem), ax=ax)
    cost, reds = _objectives(args)
    ax.set_xlabel(cost, **AS_TYPED)
    ax.set_ylabel(reds, **AS_TYPED)
    picture = io.BytesIO()
    figure.savefig(picture, format=args.plot.suffix[1:].lower(), dpi=150)
    return picture.getvalue()


def _write(header: list[str], rows: Iterable[Iterable[Any]]) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # The locale's encoding may lack a label's letters, and a write for each row is slow.
        sys.stdout.reconfigure(encoding="utf-8", write_through=False)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    try:
        writer.writerows(map(_cell, row) for row in chain([header], rows))
        sys.stdout.flush()
    except OSError as error:
        if sys.platform == "win32" and error.errno == errno.EINVAL:  # its word for a closed pipe
            raise BrokenPipeError from error
        raise


def _cell(value: str | int | Decimal) -> str:
    """Write a number in full, and text so that no spreadsheet takes it for a formula."""
    if isinstance(value, int):
        return str(value)
    if isinstance(value, Decimal):
        text = f"{value:f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    is_number = re.fullmatch(r"[-+][\d.,]+([eE][-+]?\d+)?", value)
    return f"'{value}" if value.startswith(("=", "+", "-", "@")) and not is_number else value


def _say(message: str) -> None:
    if sys.stderr:  # if it is closed, print would fall back on standard output
        with suppress(OSError):  # a message that nobody reads must not cost the result
            print("bbmp:", *message.splitlines(), file=sys.stderr)


keep_old_paths()
