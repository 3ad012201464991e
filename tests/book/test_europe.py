import airportsdata
import numpy as np
import pytest

from bbmp_book.beyond.europe import coasts_and_borders


@pytest.mark.parametrize(
    ("code", "near_a_line"),
    [("NCE", True), ("BSL", True), ("KEF", True), ("HER", True), ("MAD", False), ("BHX", False)],
)
def test_the_outline_passes_airports_on_a_coast_or_border_and_not_inland(code, near_a_line):
    airport = airportsdata.load("IATA")[code]
    offsets = np.vstack(coasts_and_borders()) - (airport["lon"], airport["lat"])
    degrees = np.linalg.norm(offsets, axis=1).min()
    assert (degrees < 0.5) == near_a_line
