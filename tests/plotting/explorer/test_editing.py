"""What an edit does to the rest of the view, with a cost typed key by key."""

import pytest

from bbmp import Problem
from bbmp.plotting import explore

pytestmark = pytest.mark.slow

FRONT = [(17, 4), (22, 3), (27, 2), (34, 1)]


def type_cost(screen, text):
    screen.control("Cost").select_text()
    screen.control("Cost").press_sequentially(text)


def click_a_dominated_point(screen):
    screen.root.locator('.other[data-cost="29"][data-reds="2"]').click(force=True)
    assert "The point you clicked" in screen.status


@pytest.mark.parametrize("text", ["2,5", "1,000", "12 000", "3/0", "7x"])
def test_the_start_of_a_bad_number_is_not_kept(screen, text):
    screen.edge("3-7").click()
    type_cost(screen, text)
    assert "The cost is still 4." in screen.root.get_by_role("alert").inner_text()
    assert screen.shown["point"] == FRONT


def test_a_bad_number_goes_back_to_the_last_one_entered(screen):
    screen.edge("3-7").click()
    type_cost(screen, "2.5")
    screen.control("Cost").press("Enter")
    type_cost(screen, "1,000")
    assert "The cost is still 2.5." in screen.root.get_by_role("alert").inner_text()
    assert screen.shown["point"][0] == (15.5, 4)


@pytest.mark.parametrize("name", ["Reset", "Back"])
def test_a_greyed_button_does_nothing(screen, name):
    click_a_dominated_point(screen)
    before = screen.status
    button = screen.root.get_by_role("button", name=name, exact=True)
    assert button.get_attribute("aria-disabled") == "true"
    button.click(force=True)
    assert screen.status == before


def test_reset_brings_the_penalty_back_into_range(screen):
    screen.press("Penalty")
    slider = screen.control("Lambda")
    slider.press("End")
    highest = slider.get_attribute("aria-valuetext")
    screen.control("Edge").select_option(label="4–5")
    screen.control("Cost").fill("500")
    screen.control("Edge").select_option(label="2–5")
    screen.control("Cost").fill("500")
    slider.press("End")
    assert slider.get_attribute("aria-valuetext") != highest
    screen.press("Reset")
    assert slider.get_attribute("aria-valuetext") == highest


@pytest.mark.parametrize("text", ["3", "x"])
def test_typing_forgets_the_clicked_point(screen, text):
    click_a_dominated_point(screen)
    type_cost(screen, text)
    assert "you clicked" not in screen.status


def test_a_drag_that_strays_into_the_chart_clicks_no_point(screen):
    field = screen.control("Cost").bounding_box()
    point = screen.root.locator('.other[data-cost="29"][data-reds="2"]').bounding_box()
    screen.page.mouse.move(field["x"] + 5, field["y"] + 5)
    screen.page.mouse.down()
    screen.page.mouse.move(point["x"] + 2, point["y"] + 2, steps=4)
    screen.page.mouse.up()
    assert "you clicked" not in screen.status
    assert screen.shown["current"] == [(17, 4)]


@pytest.mark.parametrize("text", ["1e999", "1e-999", "9" * 50])
def test_a_cost_too_long_to_show_is_refused(screen, text):
    screen.edge("3-7").click()
    screen.control("Cost").fill(text)
    assert "too many digits. The cost is still 4." in screen.root.get_by_role("alert").inner_text()
    assert screen.shown["point"] == FRONT


@pytest.mark.parametrize(
    ("mode", "slider"), [("Penalty", "Lambda"), ("Walk", "Point of the front")]
)
def test_a_refused_cost_moves_no_slider(show, mode, slider):
    """For a moment the green edge costs 1, and the front is one point."""
    screen = show(explore(Problem.from_edges([0, 0], [1, 1], [2, 50], [1, 0])).html)
    screen.press(mode)
    screen.control(slider).press("End")
    before = screen.status
    screen.control("Edge").select_option(index=1)
    type_cost(screen, "1,000")
    assert screen.status == before
