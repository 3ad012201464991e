"""Open each built page with outside hosts blocked, and report what is broken."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from playwright.sync_api import Browser, Page

from bbmp_book.site.numbered import HEADING
from scripts.browser import MATHS_IN_ERROR, check_fit, check_views, chromium
from scripts.checks.sharing import Result
from scripts.checks.site.addresses import resolves
from scripts.checks.site.visits import LAPTOP, MISREAD, PHONE, prepare, settle

FAULTS = {
    "maths not typeset": ".bd-article .math:not(:has(mjx-container))",
    "maths in error": MATHS_IN_ERROR,
    "picture without alt text": ".bd-article img:not([alt]), .bd-article img[alt$='.png']",
    "fold open from the start": ".bd-article details[open]",
    "a bar for code that only draws": "details.hide > summary:has-text('Code to draw'):visible",
}
OPEN_FOLDS = """() => {
  document.documentElement.dataset.drawingCode = "on";
  for (const fold of document.querySelectorAll(".bd-article details")) fold.open = true;
}"""
SHOW_ALL_STEPS = """() => {
  for (const step of document.querySelectorAll(".bbmp-away")) step.classList.remove("bbmp-away");
}"""
HEADINGS = """() => [...document.querySelectorAll(".bd-article :is(h2, h3, .rubric)")].map(
  (heading) => [heading.textContent.replace(/#$/, ""), heading.id || heading.parentElement.id],
)"""


def check_pages(paths: Sequence[Path]) -> Iterator[Result]:
    with chromium() as browser:
        for path in paths:
            yield path.name, list(check_page(browser, path))


def check_page(browser: Browser, path: Path) -> Iterator[str]:
    with browser.new_page(reduced_motion="reduce") as page:
        errors = prepare(page, "file:")
        page.on("requestfailed", lambda request: errors.append(f"cannot load {request.url}"))
        page.goto(path.as_uri())
        settle(page)

        yield from check_content(page)
        yield from check_contents(page)
        page.evaluate(OPEN_FOLDS)
        yield from check_views(page.locator(".bd-article"))
        yield from check_widths(page)
        yield from errors


def check_content(page: Page) -> Iterator[str]:
    for fault, selector in FAULTS.items():
        if count := page.locator(selector).count():
            yield f"{fault} ({count})"
    if not page.evaluate("[...document.images].every(image => image.naturalWidth)"):
        yield "a picture does not load"
    for url in set(page.evaluate("[...document.links].map(link => link.href)")):
        if url.startswith("file:") and not resolves(url):
            yield f"broken link: {url}"


def check_contents(page: Page) -> Iterator[str]:
    """Each numbered result shows in the page's Contents, even if it stands in a fold."""
    for title, anchor in page.evaluate(HEADINGS):
        if HEADING.match(title) and not page.locator(f'.page-toc [href="#{anchor}"]').is_visible():
            yield f"the Contents do not show {title}"


def check_widths(page: Page) -> Iterator[str]:
    """On a laptop everything fits. On a phone, wide things may scroll, but only in their boxes."""
    page.evaluate(SHOW_ALL_STEPS)
    yield from check_fit(page.locator(".bd-article"))
    for screen in LAPTOP, PHONE:
        page.set_viewport_size(screen)
        if page.evaluate("document.documentElement.scrollWidth") > screen["width"]:
            yield f"spills sideways at {screen['width']} pixels"
    yield from page.evaluate(MISREAD)
