"""Serve the built site on this computer alone. The workbook cannot start from a file on disk."""

import argparse
import sys
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

# Python asks the system for these, and a browser refuses a script or WebAssembly of a wrong type.
TYPES = {
    ".css": "text/css",
    ".html": "text/html; charset=utf-8",
    ".ipynb": "application/x-ipynb+json",
    ".js": "text/javascript",
    ".json": "application/json",
    ".mjs": "text/javascript",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".whl": "application/zip",
}


class Handler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | TYPES

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # so that a new build shows at once
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):  # the reader has left a page while it was loading
            super().handle()

    def log_message(self, format: str, *args: Any) -> None:
        """Keep quiet, so that the address stays in view."""


class Server(ThreadingHTTPServer):
    request_queue_size = 128  # the workbook asks for many files at once
    # On Windows, this option would let two servers share a port without a word.
    allow_reuse_address = sys.platform != "win32"


def server_for(folder: Path, port: int, handler: type[Handler] = Handler) -> Server:
    return Server(("127.0.0.1", port), partial(handler, directory=str(folder)))


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m scripts.serve", description=__doc__)
    parser.add_argument("site", type=Path, nargs="?", default=Path("_build/html"))
    # A browser keeps the workbook for each port apart, so we never move to a free one unasked.
    parser.add_argument("--port", type=int, default=8000, help="by default %(default)s")
    options = parser.parse_args(arguments)
    if not (options.site / "index.html").is_file():
        sys.exit(f"{options.site} holds no built site: run make book.")
    try:
        server = server_for(options.site, options.port)
    except (OSError, OverflowError) as error:
        sys.exit(
            f"Port {options.port} cannot be used ({error}). Stop the program that has it, "
            "or choose another, as in: make serve ARGS=--port=8001"
        )
    if not (options.site / "lite").is_dir():
        print("This build lacks the workbook for the browser: run make book online, with npm.")
    print(f"The book is at http://localhost:{server.server_port}/ (Ctrl+C stops it)", flush=True)
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main()
