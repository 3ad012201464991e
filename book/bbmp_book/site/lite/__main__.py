"""Add the workbook for the browser to a built site."""

import argparse
import shutil
import sys
from pathlib import Path

from bbmp_book.site.lite.building import build
from bbmp_book.site.lite.runtime import BuildError, DownloadError


def _leave_out(site: Path, reason: str) -> None:
    shutil.rmtree(site / "lite", ignore_errors=True)  # it would be that of an earlier build
    print(f"Left out: the workbook for the browser. {reason}")


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m bbmp_book.site.lite", description=__doc__)
    parser.add_argument("site", type=Path, help="the folder of the site, such as _build/html")
    site = parser.parse_args(arguments).site.resolve()
    if not (site / "index.html").is_file():
        sys.exit(f"{site} holds no built site: run make book.")
    if not shutil.which("npm"):
        _leave_out(site, "It needs npm: install Node.js.")
        return
    try:
        build(site / "lite", cache=site.parent / "lite-runtime")
    except DownloadError as error:
        _leave_out(site, str(error))
    except BuildError as error:
        sys.exit(f"The site is built, but not the workbook for the browser. {error}")


if __name__ == "__main__":
    main()
