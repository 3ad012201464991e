"""A visit does what a reader would do on the site, and raises an error if the site fails them.

A visit waits for a state and never for a time, so that a busy machine only makes it slower.
"""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from playwright.sync_api import Error, Page, ViewportSize, expect

from scripts.browser import block_outside_hosts, chromium
from scripts.checks.sharing import Result

LAPTOP = ViewportSize(width=1280, height=800)
PHONE = ViewportSize(width=375, height=667)
PATIENCE = 60_000  # milliseconds
SETTLE = """async () => {
  await window.MathJax?.startup?.promise;
  await document.fonts.ready;
  await new Promise(requestAnimationFrame);
}"""
MISREAD = Path(__file__).with_name("misread.js").read_text(encoding="utf-8")

Visit = Callable[[Page, Path], None]


def run_visits(site: Path, visits: Sequence[Visit]) -> Iterator[Result]:
    expect.set_options(timeout=PATIENCE)
    with chromium() as browser:
        for visit in visits:
            with browser.new_page(reduced_motion="reduce") as page:
                faults = prepare(page, "file:")
                try:
                    visit(page, site)
                except (AssertionError, Error) as error:
                    faults.append(str(error))
            yield visit.__name__.replace("_", " "), faults


def prepare(page: Page, home: str) -> list[str]:
    """Set the page up as a laptop's. Errors of its scripts go on the list returned."""
    page.set_viewport_size(LAPTOP)
    page.set_default_timeout(PATIENCE)
    faults = block_outside_hosts(page, home)
    page.on("pageerror", lambda error: faults.append(f"script error: {error.message}"))
    page.on("console", lambda line: faults.append(line.text) if line.type == "error" else None)
    return faults


def open_chapter(page: Page, site: Path, name: str, fragment: str = "") -> None:
    page.goto((site / "book" / f"{name}.html").as_uri() + fragment)
    settle(page)


def settle(page: Page) -> None:
    """Wait for formulas and fonts, which move the text."""
    page.wait_for_load_state()
    page.evaluate(SETTLE)
