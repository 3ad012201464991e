"""A Sphinx extension that dresses the notebooks for the site as they are read.

The notebooks hold plain Markdown, so that JupyterLab and GitHub show them as they are. The site
can do more with the same conventions: figures with captions, labelled folds, and citations.
"""

import json
import re
from typing import Any

from docutils import nodes  # type: ignore[import-untyped]
from pybtex.plugin import register_plugin
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from bbmp_book.references import AuthorsFirst

Cell = dict[str, Any]

CAPTION = re.compile(r"\*\*((Illustration|Figure) [\w.]+|The instance)\.\*\*")
CITATION = re.compile(r'\[([^\[\]]+)\]\([./]*references\.ipynb "cite:([^"]+)"\)')
EXPORT = re.compile(r"`((?:figure|table)-\d\.(\w+))`")
SOLUTION_CODE = "# Solution in code"
INSTANCE_CODE = "# Set up the instance"
_INSTANCE_LABEL = "# The instance in code, which you can change in the notebook"
_PAGE_OF_DOWNLOADS = "book/figures"
_END_OF_FOLD = "</details>"
_FOLD_TAG = re.compile(r"</?details")
_CODE = re.compile(r"(`+).*?\1", re.DOTALL)
_LISTING_OR_HEADING = re.compile(r"^```(?s:.*?)^```|^#+ .*", re.MULTILINE)
_NAMES_A_THING = re.compile(r"\w+:|(Imports|Listing|The|An?)\b")
# The tags that `_static/code.css` styles, and the comments that earn them.
_KINDS_OF_CODE = {
    "drawing": re.compile(r"# (Draw|Show|Set up|Imports?|Tabulate|Lay out)\b"),
    "check": re.compile(r"# Check\b"),
}
_ONLY_LISTS_SOURCE = re.compile(r"show_source\([^()]*\)")
_EDGE = re.compile(r"(\b\w{1,3}–\w{1,3}\b)")
_BIBLIOGRAPHY = "```{bibliography}\n:all:\n```"


def heading_slug(title: str) -> str:
    """Name a heading as JupyterLab does, so that one link works in both places."""
    return title.replace(" ", "-")


def dressed(cells: list[Cell]) -> list[Cell]:
    """Return the cells as the site should show them."""
    page: list[Cell] = []
    for cell in cells:
        source = "".join(cell["source"])
        if "bibliography" in cell["metadata"].get("tags", []):
            page.append(_markdown(_BIBLIOGRAPHY, cell["id"]))
        elif cell["cell_type"] == "markdown":
            source = CITATION.sub(r"\1 {cite:p}`\2`", source)
            if CAPTION.match(source):
                caption, source = _split_at_first_fold(source)
                _options(page[-1])["figure"] = {"caption": caption}
            if source:
                page.append(_markdown(source, cell["id"]))
        elif source.startswith(SOLUTION_CODE):
            # Move the code inside the fold that holds the solution's prose.
            page[-1]["source"] = page[-1]["source"].removesuffix(_END_OF_FOLD)
            cell["source"] = source.partition("\n")[2]
            page += [cell, _markdown(_END_OF_FOLD, f"{cell['id']}-end")]
        elif source.startswith(INSTANCE_CODE):
            # Nobody can edit the parameters here, so they join the fold beneath their picture.
            parameters = "".join(page.pop()["source"])
            _fold(cell, f"{_INSTANCE_LABEL}\n{parameters}\n\n{source}")
            page.append(cell)
        else:
            if cell["metadata"].get("jupyter", {}).get("source_hidden"):
                _fold(cell, source)
            elif _ONLY_LISTS_SOURCE.fullmatch(source):
                cell["metadata"]["tags"] = [*cell["metadata"].get("tags", []), "remove-input"]
            page.append(cell)
    _keep_sections_out_of_folds(page)
    return page


def fold_label(comment: str) -> str:
    """Label folded code so that "Draw the graph" cannot be taken for a task of the reader's."""
    words = comment.removeprefix("# ")
    if _NAMES_A_THING.match(words):
        return words
    return f"Code to {words[:1].lower()}{words[1:]}"


def folds_opened(markdown: str) -> int:
    """Return how many more folds this text opens than it closes."""
    tags = _FOLD_TAG.findall(_CODE.sub("", markdown))
    return tags.count("<details") - tags.count("</details")


def with_downloads(source: str) -> str:
    """Turn the names of exported figures and tables into downloads, which only the site has."""
    return EXPORT.sub(r"{download}`\2 </_build/figures/\1>`", source)


def _fold(cell: Cell, source: str) -> None:
    """Hide the code behind the comment on its first line."""
    comment, _, cell["source"] = source.partition("\n")
    label = fold_label(comment)
    kinds = [kind for kind, opening in _KINDS_OF_CODE.items() if opening.match(comment)]
    cell["metadata"]["tags"] = [*cell["metadata"].get("tags", []), "hide-input", *kinds]
    _options(cell).update(code_prompt_show=label, code_prompt_hide=label)


def _split_at_first_fold(source: str) -> tuple[str, str]:
    tag = _FOLD_TAG.search(source)
    cut = tag.start() if tag else len(source)
    return source[:cut].rstrip(), source[cut:]


def _keep_sections_out_of_folds(page: list[Cell]) -> None:
    """Wrap each heading that stands in a fold, so that it starts no section.

    A fold may span cells. The end of a section inside it would close it early.
    """
    depth = 0
    for cell in page:
        if cell["cell_type"] == "markdown":
            source = cell["source"]
            cell["source"] = _with_folded_headings_wrapped(source, depth)
            depth += folds_opened(source)


def _with_folded_headings_wrapped(source: str, depth: int) -> str:
    def wrapped(match: re.Match[str]) -> str:
        is_folded = depth + folds_opened(source[: match.start()]) > 0
        if is_folded and match[0].startswith("#"):
            return f"```{{container}} folded-heading\n{match[0]}\n```"
        return match[0]

    return _LISTING_OR_HEADING.sub(wrapped, source)


def _options(cell: Cell) -> dict[str, Any]:
    options: dict[str, Any] = cell["metadata"].setdefault("mystnb", {})
    return options


def _markdown(source: str, identifier: str) -> Cell:
    return {"cell_type": "markdown", "id": identifier, "metadata": {}, "source": source}


def _on_source_read(app: Sphinx, name: str, source: list[str]) -> None:
    if str(app.env.doc2path(name)).endswith(".ipynb"):
        notebook = json.loads(source[0])
        notebook["cells"] = dressed(notebook["cells"])
        source[0] = json.dumps(notebook)
    if name == _PAGE_OF_DOWNLOADS:
        source[0] = with_downloads(source[0])


def _read_downloads_last(app: Sphinx, env: BuildEnvironment, names: list[str]) -> None:
    """A download must exist when its page is read, and the chapters write them as they are read."""
    names.sort(key=lambda name: name == _PAGE_OF_DOWNLOADS)


def _mark_reading_time(app: Sphinx, doctree: nodes.document) -> None:
    for paragraph in doctree.findall(nodes.paragraph):
        if paragraph.astext().startswith("Reading time:"):
            paragraph["classes"].append("reading-time")


def _keep_edges_on_one_line(app: Sphinx, doctree: nodes.document, name: str) -> None:
    """A browser would break the name of an edge at its dash."""
    for text in list(doctree.findall(nodes.Text)):
        is_prose = isinstance(text.parent, nodes.paragraph | nodes.caption | nodes.strong)
        if is_prose and _EDGE.search(text):
            parts = [
                nodes.inline(part, part, classes=["unbroken"]) if index % 2 else nodes.Text(part)
                for index, part in enumerate(_EDGE.split(text))
            ]
            text.parent.replace(text, parts)


def setup(app: Sphinx) -> dict[str, bool]:
    register_plugin("pybtex.style.formatting", "authors-first", AuthorsFirst)
    app.connect("env-before-read-docs", _read_downloads_last)
    app.connect("source-read", _on_source_read)
    app.connect("doctree-read", _mark_reading_time)
    app.connect("doctree-resolved", _keep_edges_on_one_line)
    return {"parallel_read_safe": False}  # one page must wait for the others
