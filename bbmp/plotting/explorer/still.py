"""The picture that stands in for the explorer where no script runs."""

import warnings
from collections.abc import Sequence

from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from bbmp.plotting.explorer.model import Drawing
from bbmp.plotting.graphs import draw_graph
from bbmp.plotting.live import image_address
from bbmp.plotting.points import draw_front
from bbmp.plotting.style import AS_TYPED

_LARGEST_PLOTTED = 10**300  # matplotlib works in floats


def still_picture(drawing: Drawing, objectives: Sequence[str]) -> str:
    """Return the address of a picture of the first tree beside the front."""
    figure = Figure(figsize=(7.2, 4.2 if drawing.large else 2.8), layout="constrained")
    left, right = figure.subplots(1, 2, width_ratios=[3, 2])
    if all(-_LARGEST_PLOTTED < cost < _LARGEST_PLOTTED for cost, _ in drawing.front.points):
        draw_front(drawing.front, ax=right, highlight=[0])
        across, upwards = objectives
        right.set_xlabel(across, **AS_TYPED)
        right.set_ylabel(upwards, **AS_TYPED)
    else:
        right.set_axis_off()
    with warnings.catch_warnings():
        # The live view uses the browser's fonts, so a letter that matplotlib lacks does not matter.
        warnings.filterwarnings("ignore", "Glyph .* missing from|Matplotlib currently does not")
        warnings.filterwarnings("ignore", "there is no room")  # the picture says so itself
        left.add_collection(LineCollection(drawing.outline, color="0.7", lw=0.4), autolim=False)
        pos = dict(zip(drawing.nodes, drawing.places.tolist()))
        draw_graph(drawing.problem, drawing.first, pos=pos, ax=left, names=drawing.texts)
        return image_address(figure, dpi=110)
