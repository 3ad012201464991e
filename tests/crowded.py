"""Seeded instances that are hard to draw: long names, decimal costs, and crowded places."""

from itertools import combinations

import networkx as nx
import numpy as np

import bbmp

NODES, ELEMENTS = 12, 20
_STARTS = ["Ely", "Bad Ems", "Wolverhampton", "Ashby-de-la-Zouch", "Köln", "Milton Keynes"]
NAMES = [start + end for end in ["", " West", " 2", "er Ring"] for start in _STARTS]

TOWNS = {
    "Aachen": (3.83, 50.78),
    "Bonn": (4.47, 50.74),
    "Dortmund": (4.70, 51.51),
    "Duisburg": (4.25, 51.43),
    "Düsseldorf": (4.27, 51.23),
    "Essen": (4.41, 51.46),
    "Köln": (4.38, 50.94),
    "Mönchengladbach": (4.05, 51.19),
    "Siegen": (5.05, 50.87),
    "Wuppertal": (4.50, 51.26),
}
ROADS = [  # no two cross
    ("Wuppertal", "Düsseldorf", 29.4, 1),
    ("Wuppertal", "Essen", 31.2, 0),
    ("Wuppertal", "Dortmund", 48.7, 0),
    ("Wuppertal", "Köln", 47.5, 0),
    ("Düsseldorf", "Köln", 39.8, 1),
    ("Düsseldorf", "Duisburg", 26.1, 1),
    ("Duisburg", "Essen", 20.3, 1),
    ("Essen", "Dortmund", 36.6, 1),
    ("Köln", "Bonn", 28.9, 0),
    ("Köln", "Aachen", 70.2, 0),
    ("Aachen", "Mönchengladbach", 61.5, 1),
    ("Mönchengladbach", "Düsseldorf", 30.7, 0),
    ("Mönchengladbach", "Duisburg", 41.3, 0),
    ("Siegen", "Köln", 88.4, 1),
    ("Siegen", "Dortmund", 97.1, 0),
    ("Siegen", "Bonn", 99.6, 0),
    ("Aachen", "Bonn", 91.5, 1),
]


def _names(count, rng):
    return rng.choice(NAMES, count, replace=False).tolist()


def _ends(nodes, count, rng):
    """Return a random tree, and then any edges: parallel ones too, and now and then a loop."""
    ends = [(node, nodes[rng.integers(index)]) for index, node in enumerate(nodes) if index]
    pairs = [*combinations(nodes, 2), (nodes[0], nodes[0])]
    return ends + [pairs[i] for i in rng.integers(len(pairs), size=count - len(ends))]


def _graphic(size, rng):
    ends = _ends(_names(size * NODES // ELEMENTS, rng), size, rng)
    return bbmp.GraphicMatroid(nx.MultiGraph(ends))


def _uniform(size, rng):
    return bbmp.UniformMatroid(size // 3, size)


def _partition(size, rng):
    blocks = np.array_split(np.array(_names(size, rng), dtype=object), rng.integers(2, 6))
    return bbmp.PartitionMatroid(map(list, blocks), rng.integers(1, 3, len(blocks)).tolist())


def _laminar(size, rng):
    names = _names(size, rng)
    groups = [names, names[: size // 2], names[:3], names[3 : size // 2], names[-3:]]
    return bbmp.LaminarMatroid(groups, [5, *rng.integers(1, 4, 4).tolist()])


def _transversal(size, rng):
    people, jobs = _names(size, rng), [f"{name} desk" for name in _names(size // 3, rng)]
    can = {person: rng.choice(jobs, rng.integers(1, 4)).tolist() for person in people}
    return bbmp.TransversalMatroid(nx.Graph(can), people)


def _matching(size, rng):
    nodes = _names(size * NODES // ELEMENTS - 1, rng)
    return bbmp.MatchingMatroid(nx.Graph(_ends(nodes, rng.integers(len(nodes), size), rng)))


def _oracle(size, rng):
    return bbmp.OracleMatroid(_names(size, rng), lambda chosen: len(chosen) <= 3)


FAMILIES = {
    "graphic": _graphic,
    "uniform": _uniform,
    "partition": _partition,
    "laminar": _laminar,
    "transversal": _transversal,
    "matching": _matching,
    "oracle": _oracle,
}


def instance(family, seed, size=ELEMENTS):
    """Return a problem whose reds are mostly the cheaper, and places that fall in two heaps."""
    rng = np.random.default_rng(seed)
    matroid = FAMILIES[family](size, rng)
    red = rng.integers(2, size=len(matroid.elements))
    cost = (10.0 ** rng.integers(4) * (rng.uniform(1, 9, len(red)) + 4 * (1 - red))).round(2)
    places = {name: tuple(rng.normal(rng.integers(2), 0.1, 2)) for name in NAMES}
    return bbmp.Problem(matroid, cost, red), places
