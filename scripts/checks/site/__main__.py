"""Check the published addresses, each page, and what a reader does across pages."""

import sys
from functools import partial
from itertools import chain
from pathlib import Path

from scripts.checks.reporting import report
from scripts.checks.sharing import shared
from scripts.checks.site import addresses, copying, finding, looks, moving, pictures
from scripts.checks.site.pages import check_pages
from scripts.checks.site.visits import run_visits

VISITS = [*finding.VISITS, *moving.VISITS, *looks.VISITS, *copying.VISITS, *pictures.VISITS]


def main(site: Path) -> None:
    pages = sorted(site.glob("book/**/*.html"))
    if not pages:
        sys.exit("This needs a built book: run make book.")
    lost = addresses.check_addresses(site / "book", addresses.published())
    results = chain(
        [(addresses.PUBLISHED.name, lost)],
        shared(check_pages, pages),
        shared(partial(run_visits, site), VISITS),
    )
    report("site", results)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
