"""A live view as HTML: its data, a still picture, and a script that needs no kernel or network.

Scripts and style sheets are read from the view's own folder ``web``, or else from the one here.
"""

import json
import re
from base64 import b64encode
from collections.abc import Callable
from functools import cache
from hashlib import sha256
from html import escape
from importlib.resources import files
from io import BytesIO
from string import Template
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from bbmp.plotting import style

_IMPORT = re.compile(r'^import \{[^}]*\} from "[\w./]*/([\w.]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export ", re.MULTILINE)
_COLOURS = (
    f"--bbmp-red-on-light: {style.RED}; --bbmp-red-on-dark: {style.RED_ON_DARK}; "
    f"--bbmp-green-on-light: {style.GREEN}; --bbmp-green-on-dark: {style.GREEN_ON_DARK}; "
    f"--bbmp-leaving: {style.LEAVING}; --bbmp-entering: {style.ENTERING}; "
    f"--bbmp-cycle: {style.GOLD};"
)
vector_address: Callable[[Figure], str] | None = None  # set only by the build of the book's site


class LiveView:
    """Shows itself in a notebook. Elsewhere, write `html` to a file and open that."""

    html: str
    """A whole page, in ASCII, that needs no other file and no network."""

    def __init__(self, package: str, name: str, model: Any, still: str, summary: str) -> None:
        """Show `model` with the function ``start`` of `name`.js, styled by `name`.css."""
        self._name, self._summary = name, summary
        script = _script(package, name)
        view_styles = json.dumps(_styles(package, "view") + _styles(package, name))
        data = json.dumps(model, separators=(",", ":"))
        # The template has no blank line, so that Markdown made from a notebook keeps it whole.
        self._element = Template(read("element.html")).substitute(
            name=name,
            # Outputs of two versions can share a notebook, and each must find its own script.
            version=sha256((script + view_styles).encode()).hexdigest()[:8],
            model=escape(data, quote=False).replace("'", "&#39;"),
            summary=escape(summary).encode("ascii", "xmlcharrefreplace").decode(),
            still=still,
            script=script,
            page_styles=f".bbmp-view {{ {_COLOURS} }} {_styles(package, 'page')}",
            view_styles=view_styles,
        )
        self.html = Template(read("document.html")).substitute(name=name, element=self._element)

    def _repr_html_(self) -> str:
        return self._element

    def __repr__(self) -> str:
        return f"<{self._name.capitalize()}: {self._summary}>"


def image_address(figure: Figure, dpi: float) -> str:
    """Return the figure as the ``src`` of an image."""
    figure.set_dpi(dpi)
    if vector_address:
        return vector_address(figure)
    pixels, size = FigureCanvasAgg(figure).print_to_buffer()  # savefig would draw it twice
    picture, file = Image.frombytes("RGBA", size, pixels), BytesIO()
    # A palette cuts a PNG to about a third, and notebooks store every picture.
    picture.convert("RGB").quantize(96).save(file, format="png", compress_level=8)
    return f"data:image/png;base64,{b64encode(file.getvalue()).decode()}"


def read(name: str, package: str = "bbmp.plotting") -> str:
    """Return the text of a file from the folder ``web``."""
    own = files(package) / "web" / name
    file = own if own.is_file() else files("bbmp.plotting") / "web" / name
    return file.read_text(encoding="utf-8")


@cache
def _script(package: str, name: str) -> str:
    """Join the modules into one script, each after those that it imports."""

    def needed(module: str) -> list[str]:
        imports = _IMPORT.findall(read(module, package))
        return [earlier for other in imports for earlier in needed(other)] + [module]

    modules = dict.fromkeys(needed("element.js") + needed(f"{name}.js"))
    joined = "".join(read(module, package) for module in modules)
    script = _EXPORT.sub("", _IMPORT.sub("", joined))
    script = "\n".join(line for line in script.splitlines() if line)
    return re.sub(r"[^\x00-\x7f]", lambda letter: f"\\u{{{ord(letter[0]):x}}}", script)


def _styles(package: str, name: str) -> str:
    return " ".join(read(f"{name}.css", package).split())
