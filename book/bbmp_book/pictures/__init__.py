"""The parts from which the theory chapters build the pictures of their proofs."""

from bbmp_book.pictures.adjacency import draw_efficient_set, draw_tree_graph
from bbmp_book.pictures.argument import draw_map
from bbmp_book.pictures.fitting import can_draw, row_panels
from bbmp_book.pictures.graphs import (
    draw_coloured,
    draw_plain,
    fits_view,
    piece_colours,
    swap_bands,
)
from bbmp_book.pictures.layout import BLUE, GOLD, GREY, ORANGE, PURPLE, SHADE, panels, ring
from bbmp_book.pictures.names import cost_name, edge_list, edge_name, point_name
from bbmp_book.pictures.rows import draw_blocks, draw_order

__all__ = [
    "BLUE",
    "GOLD",
    "GREY",
    "ORANGE",
    "PURPLE",
    "SHADE",
    "can_draw",
    "cost_name",
    "draw_blocks",
    "draw_coloured",
    "draw_efficient_set",
    "draw_map",
    "draw_order",
    "draw_plain",
    "draw_tree_graph",
    "edge_list",
    "edge_name",
    "fits_view",
    "panels",
    "piece_colours",
    "point_name",
    "ring",
    "row_panels",
    "swap_bands",
]
