"""Biobjective optimisation on matroids with binary costs.

Each element of a matroid has a cost and is red or green. `esa` finds every best trade-off between
the cost of a basis and its number of reds. The package follows this paper:

    J. Gorski, K. Klamroth and J. Sudhoff, Biobjective Optimization Problems on Matroids with
    Binary Costs, arXiv:2108.00709.

Section 2.1   matroids
Section 2.2   pareto
Section 3     problem
Section 4     esa (Algorithm 4.2) and ssg (Algorithm 4.3); they return a front of solutions
Section 5     has no algorithm; beyond.efficient lists the efficient set as its proof suggests
Section 6     examples, generators, baselines and experiments

The rest is ours: beyond (limits on reds, counting, three levels), fast (the same swaps, from
arrays), plotting, reading and cli.
"""

from typing import TYPE_CHECKING

from bbmp import _paths
from bbmp.beyond.calls import ssg_calls
from bbmp.beyond.counting import count_bases, log10_trees
from bbmp.beyond.efficient import count_efficient, efficient_bases
from bbmp.beyond.limits import best, exactly
from bbmp.beyond.ternary import ternary_front
from bbmp.esa import esa
from bbmp.front import Front
from bbmp.matroids.base import Infeasible, Matroid
from bbmp.matroids.graphic import GraphicMatroid
from bbmp.matroids.growing import GrowingSet
from bbmp.matroids.incremental import IncrementalMatroid
from bbmp.matroids.laminar import LaminarMatroid
from bbmp.matroids.matching import MatchingMatroid, TransversalMatroid
from bbmp.matroids.oracle import OracleMatroid
from bbmp.matroids.partition import PartitionMatroid, UniformMatroid
from bbmp.problem import Problem
from bbmp.solution import Solution, Swap

__version__ = "0.4.0"

__all__ = [
    "Front",
    "GraphicMatroid",
    "GrowingSet",
    "IncrementalMatroid",
    "Infeasible",
    "LaminarMatroid",
    "MatchingMatroid",
    "Matroid",
    "OracleMatroid",
    "PartitionMatroid",
    "Problem",
    "Solution",
    "Swap",
    "TransversalMatroid",
    "UniformMatroid",
    "best",
    "count_bases",
    "count_efficient",
    "efficient_bases",
    "esa",
    "exactly",
    "log10_trees",
    "ssg_calls",
    "ternary_front",
]

_paths.keep_old_paths()
if not TYPE_CHECKING:  # a type checker would otherwise accept any misspelt name
    __getattr__ = _paths.submodule
