"""The parts from which the theory chapters build the pictures of their proofs."""

from functools import partial

from bbmp_book._released import old_name
from bbmp_book.pictures.adjacency import draw_efficient_set
from bbmp_book.pictures.argument import draw_map
from bbmp_book.pictures.graphs import draw_coloured, draw_plain, piece_colours, swap_bands
from bbmp_book.pictures.layout import BLUE, GOLD, GREY, ORANGE, PURPLE, SHADE, panels, ring
from bbmp_book.pictures.names import cost_name, edge_list, edge_name, point_name
from bbmp_book.pictures.rows import draw_order
from bbmp_book.pictures.scenes import Scene, draw_scenes

__all__ = [
    "BLUE",
    "GOLD",
    "GREY",
    "ORANGE",
    "PURPLE",
    "SHADE",
    "Scene",
    "cost_name",
    "draw_coloured",
    "draw_efficient_set",
    "draw_map",
    "draw_order",
    "draw_plain",
    "draw_scenes",
    "edge_list",
    "edge_name",
    "panels",
    "piece_colours",
    "point_name",
    "ring",
    "swap_bands",
]

__getattr__ = partial(old_name, "pictures")
