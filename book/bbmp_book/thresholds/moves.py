"""The finitely many moves that decide connectedness on a uniform matroid.

A move is a tuple that says, for each level, how many items a basis gains there; it adds up to 0.
"""

from functools import cache
from itertools import combinations, permutations
from typing import NamedTuple

Move = tuple[int, ...]


def change(move: Move) -> int:
    """Return by how much the move raises the level of a basis."""
    return sum(level * gain for level, gain in enumerate(move))


def with_swap(move: Move, out: int, into: int) -> Move:
    """Return the move, followed by a swap from the level `out` to the level `into`."""
    gains = list(move)
    gains[out] -= 1
    gains[into] += 1
    return tuple(gains)


def leaving_and_entering(move: Move) -> tuple[list[int], list[int]]:
    """Return the levels of the items that leave, and those of the items that enter."""
    leaving = [level for level, gain in enumerate(move) for _ in range(-gain)]
    entering = [level for level, gain in enumerate(move) for _ in range(gain)]
    return leaving, entering


def move_name(move: Move) -> str:
    """Return the levels that leave and those that enter, as digits.

    >>> move_name((-1, 2, -1))
    '02→11'
    """
    return "→".join("".join(map(str, levels)) for levels in leaving_and_entering(move))


@cache
def changes_of_parts(move: Move) -> frozenset[int]:
    """Return the changes of all proper parts of the move."""
    leaving, entering = leaving_and_entering(move)
    changes: set[int] = set()
    for size in range(1, len(leaving)):
        losses, gains = _sums(tuple(leaving), size), _sums(tuple(entering), size)
        changes.update(gain - loss for gain in gains for loss in losses)
    return frozenset(changes)


@cache  # many moves share one side
def _sums(levels: tuple[int, ...], size: int) -> frozenset[int]:
    return frozenset(map(sum, combinations(levels, size)))


@cache
def reduced_moves(beta: int) -> list[Move]:
    """Return the moves with |change| <= beta and no proper part of change 0."""
    found: set[Move] = set()
    newest = {(0,) * (beta + 1)}
    while newest:
        longer = {
            with_swap(move, out, into)
            for move in newest
            for out, into in permutations(range(beta + 1), 2)
            if move[out] <= 0 <= move[into]  # the swap undoes nothing
        }
        longer = {move for move in longer if abs(change(move)) <= beta}
        newest = {move for move in longer if 0 not in changes_of_parts(move)}
        found |= newest
    return sorted(found)


@cache
def primitive_moves(beta: int) -> list[Move]:
    """Return the moves that do not go up, and do not split into two such moves."""
    return [
        move
        for move in reduced_moves(beta)
        if change(move) <= 0
        and not any(change(move) <= part <= 0 for part in changes_of_parts(move))
    ]


class Candidate(NamedTuple):
    """The levels of e and f, and the move from A to B."""

    low: int
    high: int
    move: Move

    @property
    def beta(self) -> int:
        return len(self.move) - 1

    def depth(self) -> int:
        """Return how many items of one level B, a swap and a primitive move can shift."""
        return max(map(abs, self.move)) + 1 + _largest_primitive_gain(self.beta)


@cache
def _largest_primitive_gain(beta: int) -> int:
    return max(abs(gain) for move in primitive_moves(beta) for gain in move)


def candidates(beta: int) -> list[Candidate]:
    """Return every way in which an unsupported B can lie between A and Z."""
    return [
        Candidate(low, high, move)
        for low, high in combinations(range(beta + 1), 2)
        for move in reduced_moves(beta)
        if 0 < change(move) < high - low
        and 0 not in changes_of_parts(with_swap(move, high, low))  # from Z to B
    ]
