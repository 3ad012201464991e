import json
from fractions import Fraction
from functools import cached_property

import pytest

from bbmp.examples import POSITIONS, running_example
from bbmp.plotting import explore

_READ = """explorer => {
  const all = (selector) => [...explorer.shadowRoot.querySelectorAll(selector)];
  const edges = (kind) => all(`.label.${kind}`).map((label) => Number(label.dataset.edge));
  const points = (kind) => all(`.chart circle.${kind}`).map(({dataset}) => ({...dataset}));
  return {
    edges: ["chosen", "red", "leaving", "entering", "cycle", "pickable"].map((k) => [k, edges(k)]),
    points: ["point", "other", "current", "tie", "before"].map((k) => [k, points(k)]),
  };
}"""

# Moves a slider through all its stops inside the page, which spares a round trip for each.
# Playwright passes one text on much faster than many small lists.
_SWEEP = f"""(explorer, label) => {{
  const slider = explorer.shadowRoot.querySelector(`[aria-label="${{label}}"]`);
  const read = {_READ};
  const seen = [];
  for (let stop = 0; stop <= Number(slider.max); stop++) {{
    slider.value = stop;
    slider.dispatchEvent(new Event("input"));
    seen.push([slider.getAttribute("aria-valuetext"), read(explorer)]);
  }}
  return JSON.stringify(seen);
}}"""


class Screen:
    """An explorer in a page, read back from what it has drawn. Edges are named by position."""

    def __init__(self, page, index=0):
        self.page, self.root = page, page.locator(".bbmp-explorer").nth(index)

    @cached_property
    def element(self):
        """Found once, since a locator searches the page anew for each script that it runs."""
        return self.root.element_handle()

    def press(self, name):
        self.root.get_by_role("button", name=name, exact=True).click()

    def control(self, label):
        return self.root.get_by_label(label, exact=True)

    def edge(self, name):
        """The label of an edge such as "2-6"."""
        return self.root.get_by_role("button", name=name.replace("-", "–") + " (")

    @property
    def status(self):
        return self.root.get_by_role("status").inner_text()

    @property
    def shown(self):
        return _parsed(self.element.evaluate(_READ))

    def sweep(self, label):
        seen = json.loads(self.element.evaluate(_SWEEP, label))
        return [(text, _parsed(state)) for text, state in seen]


def _parsed(state):
    edges = {kind: set(found) for kind, found in state["edges"]}
    points = {
        kind: [(Fraction(point["cost"]), int(point["reds"])) for point in found]
        for kind, found in state["points"]
    }
    return edges | points


@pytest.fixture
def show(open_page):
    return lambda html, **options: Screen(open_page(html, **options))


@pytest.fixture(scope="session")
def example():
    return explore(running_example(), pos=POSITIONS)


@pytest.fixture
def screen(show, example):
    return show(example.html)
