"""Which graphs are worth compiled code. That depends on their size, and not on earlier calls."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

# Up to here plain Python takes about a millisecond, and numba would take a second to load.
_most_plain_edges = 200


def is_worth_compiling(edges: int) -> bool:
    """Say whether a graph with so many edges goes to the compiled loops."""
    return edges > _most_plain_edges and _has_numba()


@cache
def _has_numba() -> bool:
    """A browser has no numba, and one that does not suit numpy or the system fails to load."""
    try:
        import numba  # noqa: F401
    except Exception:  # llvmlite raises OSError, and a mismatch of versions can raise anything
        return False
    return True


@contextmanager
def plain_up_to(edges: int) -> Iterator[None]:
    """Move the threshold for a while."""
    global _most_plain_edges
    before, _most_plain_edges = _most_plain_edges, edges
    try:
        yield
    finally:
        _most_plain_edges = before


def compile_for_every_graph() -> None:
    """Make every graph take the fast path from now on, however small: for timings and tests."""
    global _most_plain_edges
    _most_plain_edges = -1
