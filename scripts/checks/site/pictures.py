"""Visits that look at the pictures: they are vector graphics, in the page's typeface."""

from pathlib import Path
from urllib.parse import unquote

from playwright.sync_api import Page

from bbmp_book.style import FAMILY
from scripts.checks.site.visits import Visit

# Parsing a page is much quicker than opening it, and also finds the stills of the live views.
PICTURES = """(html) => {
  const page = new DOMParser().parseFromString(html, "text/html");
  const pictures = [...page.querySelectorAll(".bd-article .cell_output img")];
  return pictures.map((picture) => [picture.getAttribute("src"), picture.alt]);
}"""
IN_THE_PAGE = "data:image/svg+xml,"
DRAWN_BY_MATPLOTLIB = 'id="figure_1"'  # the workbook draws without it
# How the outline of a letter begins. A recipe for authors asks for the serif on purpose.
LETTERS = f'id="{FAMILY.replace(" ", "")}-', 'id="DejaVuSerif-'


def see_that_every_picture_is_vector(page: Page, site: Path) -> None:
    faults, count = [], 0
    for path in sorted(site.glob("book/**/*.html")):
        for address, alt in page.evaluate(PICTURES, path.read_text(encoding="utf-8")):
            count += 1
            if fault := _fault(address, alt, path.parent):
                faults.append(f"{path.name} has a picture {fault}")
    assert count, "there are no pictures"
    assert not faults, "\n".join(dict.fromkeys(faults))


def _fault(address: str, alt: str, folder: Path) -> str | None:
    if address.startswith(IN_THE_PAGE):
        svg = unquote(address)
    elif address.endswith(".svg"):
        svg = (folder / address).read_text(encoding="utf-8")
    else:
        return "that is a bitmap"
    if DRAWN_BY_MATPLOTLIB not in svg:
        return None
    if not any(letter in svg for letter in LETTERS):
        return "in another typeface"
    return "whose alt text is only its file's name" if alt.endswith(".svg") else None


VISITS: list[Visit] = [see_that_every_picture_is_vector]
