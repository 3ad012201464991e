"""Numbers, names and edges as text for pictures, captions and tables."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any, NamedTuple
from unicodedata import bidirectional

import networkx as nx
import numpy as np

from bbmp._numerics.arithmetic import differences, total
from bbmp.matroids.base import Element, family, ground_set
from bbmp.matroids.fixed import FixedMatroid, unfixed
from bbmp.matroids.graphic import as_graph
from bbmp.matroids.laminar import LaminarMatroid
from bbmp.matroids.matching import MatchingMatroid, TransversalMatroid
from bbmp.matroids.partition import PartitionMatroid
from bbmp.plotting.arguments import as_mapping, graph_of, is_graphic
from bbmp.problem import Problem

_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Words(NamedTuple):
    """What captions call a basis and an element, and how they tell of a circuit."""

    basis: str
    element: str
    closes: str
    among: str
    clashes: str


_TREES = Words("tree", "edge", "closes a cycle", "on it", "closes a cycle with")
_CAPS = Words("selection", "item", "overfills a group", "chosen from it", "overfills a group with")
_JOBS = Words(
    "team",
    "candidate",
    "needs a job, for which others could give way",
    "among them",
    "competes for jobs with",
)
_MATCHINGS = Words(
    "set of nodes",
    "node",
    "needs a mate, for which others could give way",
    "among them",
    "competes for mates with",
)
_ANY = Words("basis", "element", "closes a circuit", "on it", "closes a circuit with")


def words_for(problem: Problem) -> Words:
    matroid = unfixed(problem.matroid)
    if is_graphic(matroid):
        is_connected = nx.number_connected_components(graph_of(matroid)) == 1
        return _TREES if is_connected else _TREES._replace(basis="forest")
    if family(matroid) is MatchingMatroid:
        return _JOBS if isinstance(matroid, TransversalMatroid) else _MATCHINGS
    return _CAPS if family(matroid) in (PartitionMatroid, LaminarMatroid) else _ANY


def cost_word(maximize: bool) -> str:
    return "profit" if maximize else "cost"


def number_text(value: Any) -> str:
    return sum_text([value])


def cost_label(problem: Problem, element: Element) -> str:
    """Return the cost for a picture, with a word if `Problem.fix` has settled the element."""
    matroid, text = problem.matroid, number_text(problem.cost[element])
    if isinstance(matroid, FixedMatroid) and element in matroid.included:
        return f"{text} fixed"
    if isinstance(matroid, FixedMatroid) and element in matroid.excluded:
        return f"{text} excluded"
    return text


def sum_text(plus: Iterable[Any], minus: Iterable[Any] = ()) -> str:
    """Write the sum of some costs less that of others, as it comes out from their typed digits."""
    plus, minus = list(plus), list(minus)
    gained, lost = (total(np.array([*map(_as_typed, costs)], object)) for costs in (plus, minus))
    value = differences(np.array([gained], object), np.array([lost], object)).item()
    value = value or abs(value)  # a zero has no sign
    text = f"{value:f}" if isinstance(value, Decimal) else str(value)
    if any(isinstance(cost, float) for cost in plus + minus):
        text = text.rstrip("0").rstrip(".") if "." in text else text
        if value and abs(value.adjusted()) > 20:
            text = f"{float(value):.15g}"
    return text.replace("-", "−")


def _as_typed(cost: Any) -> Any:
    """Return a float as its shortest decimal. After a long run of 0s or 9s, digits are noise."""
    if not isinstance(cost, float):
        return cost
    short = f"{cost:.12g}"
    is_noisy = abs(cost) < 1e9 and abs(float(short) - cost) <= 4 * np.spacing(abs(cost))
    return Decimal(short if is_noisy else repr(float(cost)))


def name_text(name: Any) -> str:
    """Return a name as printable text, whose direction of writing cannot spread beyond it."""
    text = _UNPRINTABLE.sub(lambda letter: ascii(letter[0])[1:-1], str(name))
    kinds = [bidirectional(letter) for letter in text]
    isolates = sum(kind in ("LRI", "RLI", "FSI") for kind in kinds)
    embeddings = sum(kind in ("LRE", "RLE", "LRO", "RLO") for kind in kinds)
    if not (isolates or embeddings or "R" in kinds or "AL" in kinds):
        return text
    # Close whatever the name may have opened, and end with a left-to-right mark.
    return text + "\u2069" * isolates + "\u202c" * embeddings + "\u200e"


def noun_text(name: Any, noun: str) -> str:
    """Name a thing that stands beside a cost: 6 becomes "item 6"."""
    is_number = isinstance(name, int | float | np.number)
    return f"{noun} {name}" if is_number else name_text(name)


def reading_order(name: str) -> tuple[int, str]:
    """A sort key for names under which 9 comes before 10."""
    return len(name) if name.isdigit() else 0, name


def edge_name(edge: Any, pattern: str = "{}–{}") -> str:
    """Write an edge by its two ends, the smaller first."""
    return pattern.format(*sorted(map(name_text, edge[:2]), key=reading_order))


def element_names(problem: Problem, pattern: str = "{}–{}") -> dict[Element, str]:
    """Give each element a name of its own. Parallel edges add their cost, and then their colour."""
    if not is_graphic(problem.matroid):
        noun = words_for(problem).element
        return primed({element: noun_text(element, noun) for element in problem.matroid.elements})
    graph, names = as_graph(problem.matroid), {}
    for u, v, edge in graph.edges(keys=True):
        names[edge], cost = edge_name((u, v), pattern), problem.cost[edge]
        if graph.number_of_edges(u, v) > 1:
            is_tied = [problem.cost[other] for other in graph[u][v]].count(cost) > 1
            colour = ", red" if problem.red[edge] else ", green"
            names[edge] += f" ({number_text(cost)}{colour if is_tied else ''})"
    return primed(names)


def primed(names: Mapping[Element, str]) -> dict[Element, str]:
    """Tell equal names apart: each gets a prime for every earlier one."""
    distinct, seen = {}, Counter[str]()
    for element, name in names.items():
        distinct[element] = name + "'" * seen[name]
        seen[name] += 1
    return distinct


def by_element(problem: Problem, labels: Mapping[Element, Any] | None) -> dict[Element, str]:
    """Return the user's labels as text, whichever way round they name the ends of an edge."""
    texts = {}
    for edge, label in as_mapping(labels, "labels", "edges").items():
        with suppress(ValueError):  # one set of labels may serve a graph and its subgraphs
            texts[ground_set(problem.matroid).checked([edge])[0]] = name_text(label)
    return texts
