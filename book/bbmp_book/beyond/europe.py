"""Coasts and borders of Europe, thinned from bqplot's map. `europe-licence.txt` has the credit."""

import json
from pathlib import Path

import numpy as np
from numpy.typing import NDArray


def coasts_and_borders() -> list[NDArray[np.float64]]:
    """Return lines, each an array whose rows are (longitude, latitude) in degrees."""
    outline = json.loads(Path(__file__).with_name("europe.json").read_bytes())
    # The file has whole numbers, on the grid of the original map.
    return [np.array(line) * outline["scale"] + outline["origin"] for line in outline["lines"]]
