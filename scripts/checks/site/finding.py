"""Visits of a researcher, who looks for a result by its number and follows a citation."""

import re
from pathlib import Path
from unicodedata import normalize
from urllib.parse import urlencode, urlsplit

from playwright.sync_api import Page, Route, expect

from scripts.checks.site.visits import Visit, open_chapter, settle

# What is typed, and how the result that must come first begins.
QUERIES = {
    "Example 4.10": "Example 4.10:",
    "Theorem 4.7": "Theorem 4.7:",
    "thm 4.2": "Theorem 4.2:",
    "algorithm 4.1": "Algorithm 4.1:",
    "Lemma 2.1": "Lemma 2.1:",  # and not "Checking Lemma 2.1"
    "5.3": "Theorem 5.3:",
    "Table 1": "Table 1",
    "Lemma B3.1": "Lemma B3.1:",
    "(M1)": "Axiom (M1)",
    "Theorem 4.7.": "Theorem 4.7:",
    "Exercise 6.2a": "Exercise 6.2a:",
    "Illustration 4.1a": "Illustration 4.1a",
    "6.1.1": "6.1.1 Graphic matroids",
    "Section 6.2": "6.2 Wider second objectives",
    "Section 4.2": "4.2 ESA I:",  # and not Theorem 4.2
}
RESULTS = "ul.search > li"
TRANSPARENT = "rgba(0, 0, 0, 0)"


def search(page: Page, address: str, query: str) -> None:
    page.goto(f"{address}/search.html?{urlencode({'q': query})}")


def search_by_number(page: Page, site: Path) -> None:
    for query, title in QUERIES.items():
        search(page, site.as_uri(), query)
        last_part = re.compile(f"(^|> ){re.escape(title)}[^>]*$")
        expect(page.locator(f"{RESULTS} > a").first).to_contain_text(last_part)


def follow_a_search(page: Page, site: Path) -> None:
    search(page, site.as_uri(), "Theorem 4.7")
    page.locator(f"{RESULTS} > a").first.click()
    page.wait_for_url("**/book/**")
    settle(page)
    expect(page.locator("h3", has_text=re.compile(r"^Theorem 4\.7:"))).to_be_in_viewport()


def read_the_excerpts(page: Page, site: Path) -> None:
    """A page from disk may read no other, so here the files answer as if they were served."""
    served = "http://localhost"

    def answer(route: Route) -> None:
        route.fulfill(path=site / urlsplit(route.request.url).path.lstrip("/"))

    page.route(f"{served}/**", answer)
    for query in "Definition 4.1", "convex":
        search(page, served, query)
        expect(page.locator(".search-summary")).to_contain_text("found")
        page.wait_for_load_state("networkidle")
        expect(page.locator(f"{RESULTS} .context").first).to_be_visible()
        expect(page.locator("ul.search")).not_to_contain_text("\\")


def look_in_the_index(page: Page, site: Path) -> None:
    open_chapter(page, site, "numbered")
    items = page.locator(".bd-article td:first-child").all_inner_texts()
    page.goto((site / "genindex.html").as_uri())
    entries = page.locator(".indextable a").all_inner_texts()
    missing = set(items) - {normalize("NFKC", entry).partition(":")[0] for entry in entries}
    assert items and not missing, f"the index lacks {sorted(missing)}"


def follow_a_citation(page: Page, site: Path) -> None:
    open_chapter(page, site, "replication")
    page.locator(".bibtex-citation a").first.click()
    entry = page.locator(".citation:target")
    expect(entry).to_contain_text("Klamroth")
    expect(entry).to_be_in_viewport()
    expect(entry).not_to_have_css("background-color", TRANSPARENT)
    expect(page.locator(".citation:not(:target)").first).to_have_css(
        "background-color", TRANSPARENT
    )


VISITS: list[Visit] = [
    search_by_number,
    follow_a_search,
    read_the_excerpts,
    look_in_the_index,
    follow_a_citation,
]
