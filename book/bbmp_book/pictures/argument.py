"""The map of the paper's argument."""

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.text import Text

from bbmp_book.pictures.layout import CENTRED, WIDTH

# Each step has its chapters, its text and its place. Chapter 1 lists them in this order.
_STEPS = {
    "exchange": (["2.1"], "Bases can trade\nelements\n(ch. 2.1)", (0, 1)),
    "problem": (
        ["2.2", "3"],
        "Wanted: the cheapest\nbasis for each number\nof reds (ch. 2.2, 3)",
        (0, 0),
    ),
    "swap": (["4.1"], "One swap leads to\nthe next optimum\n(ch. 4.1)", (1, 0.5)),
    "convex": (["4.1"], "Swaps never get\ncheaper, and trace\nthe front (ch. 4.1)", (2, 0.5)),
    "esa": (["4.2"], "ESA finds the\nswaps quickly\n(ch. 4.2)", (3, 1)),
    "connected": (["5"], "The efficient set\nis connected\n(ch. 5)", (3, 0)),
}
_ARROWS = [
    ("exchange", "swap"),
    ("problem", "swap"),
    ("swap", "convex"),
    ("convex", "esa"),
    ("convex", "connected"),
]


def draw_map(chapter: str | None = None) -> None:
    """Draw the argument's numbered steps, with those of one chapter in bold outline."""
    _, ax = plt.subplots(figsize=(WIDTH, 1.75), layout="constrained")
    boxes = {}
    for number, (name, (chapters, text, (x, y))) in enumerate(_STEPS.items(), start=1):
        fill, outline = ("white", 2.4) if chapter in chapters else ("0.95", 0.7)
        box = {"boxstyle": "round,pad=0.4", "fc": fill, "ec": "0.2", "lw": outline}
        label = ax.text(x, y, text, fontsize=8.5, bbox=box, **CENTRED)
        boxes[name] = label.get_bbox_patch()
        _number(ax, label, number)
    for start, end in _ARROWS:
        arrow = {"arrowstyle": "-|>", "color": "0.2", "patchA": boxes[start], "patchB": boxes[end]}
        ax.annotate("", _STEPS[end][2], _STEPS[start][2], arrowprops=arrow)
    ax.set(xlim=(-0.5, 3.42), ylim=(-0.4, 1.55))
    ax.set_axis_off()
    plt.show()


def _number(ax: Axes, label: Text, number: int) -> None:
    """Pin a number to the upper left corner of a label's box."""
    ax.annotate(
        str(number),
        (0, 1),
        (2, 8),
        xycoords=label,
        textcoords="offset points",
        color="white",
        fontsize=8.5,
        weight="bold",
        bbox={"boxstyle": "circle,pad=0.2", "fc": "0.2", "ec": "none"},
        **CENTRED,
    )
