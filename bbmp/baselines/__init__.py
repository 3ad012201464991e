"""The methods that the paper compares ESA with. The compiled ones load numba when called."""

from bbmp._paths import keep_old_paths
from bbmp.baselines.connectedness import non_connected_knapsacks
from bbmp.baselines.enumeration import complete_enumeration, spanning_trees
from bbmp.baselines.knapsack import dynamic_program
from bbmp.baselines.minimal_swaps import minimal_swaps, swap_table

__all__ = [
    "complete_enumeration",
    "dynamic_program",
    "minimal_swaps",
    "non_connected_knapsacks",
    "spanning_trees",
    "swap_table",
]

keep_old_paths()
