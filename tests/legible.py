"""Measures the text that a picture really draws: none may be covered, cut off or too small."""

from itertools import combinations
from unittest.mock import patch

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.font_manager import FontProperties
from matplotlib.text import Text

COMPLAINT = "Illegible picture:"
_DRAW_CANVAS, _DRAW_TEXT = FigureCanvasAgg.draw, Text.draw


def faults(figure):
    """Draw the figure, and return a sentence for each text that cannot be read."""
    return _faults_in_drawing(FigureCanvasAgg(figure))


def watch():
    """From now on, complain of each picture with a fault. Chapters run so under pytest."""

    def draw(canvas):
        if found := _faults_in_drawing(canvas):
            print(COMPLAINT, "; ".join(found))

    FigureCanvasAgg.draw = draw


def _faults_in_drawing(canvas):
    drawn = {}

    def draw(text, renderer):
        _DRAW_TEXT(text, renderer)
        if text.get_visible() and text.get_text().strip():
            drawn[text] = _letters(text, renderer)

    with patch.object(Text, "draw", draw):
        _DRAW_CANVAS(canvas)

    smallest = FontProperties(size="small").get_size_in_points()
    found = []
    for text, box in drawn.items():
        frames = [canvas.figure.bbox, text.get_clip_on() and text.get_clip_box()]
        if any(frame and frame.padded(1).count_contains(box.corners()) < 4 for frame in frames):
            found.append(f"{text.get_text()!r} is cut off")
        if text.get_fontsize() < smallest - 0.01:
            found.append(f"{text.get_text()!r} has only {text.get_fontsize():g} points")
    for below, above in combinations(drawn, 2):  # in the order in which they were drawn
        if drawn[below].overlaps(drawn[above]) or _is_on(above.get_bbox_patch(), drawn[below]):
            found.append(f"{above.get_text()!r} covers {below.get_text()!r}")
    return found


def _letters(text, renderer):
    """Return the box of the text, less the white that every line has above and below."""
    white = 0.08 * renderer.points_to_pixels(text.get_fontsize())
    return Text.get_window_extent(text, renderer).padded(-0.5, -white)


def _is_on(frame, box):
    if frame is None or not frame.get_facecolor()[3] or not frame.get_window_extent().overlaps(box):
        return False
    return frame.get_transform().transform_path(frame.get_path()).intersects_bbox(box)
