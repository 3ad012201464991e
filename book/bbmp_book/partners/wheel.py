"""The second example of chapter 4.2: a graph that consists of a red tree and a green tree."""

import networkx as nx

from bbmp import Problem

SQUARE = {"A": (0, 2), "B": (3, 2), "C": (3, 0), "D": (0, 0), "E": (1.5, 1)}
"""Where the pictures put each node."""

J = [("A", "B"), ("A", "E"), ("C", "D"), ("B", "C")]
"""The red edges, cheapest first."""

U = [("B", "E"), ("C", "E"), ("D", "E"), ("A", "D")]
"""The green edges, cheapest first."""


def wheel_example() -> Problem:
    """Return the problem on the wheel."""
    graph: nx.Graph[str] = nx.empty_graph(list(SQUARE))
    for edge, cost in zip(J, [1, 3, 4, 5]):
        graph.add_edge(*edge, weight=cost, red=1)
    for edge, cost in zip(U, [6, 7, 8, 9]):
        graph.add_edge(*edge, weight=cost, red=0)
    return Problem.from_graph(graph)
