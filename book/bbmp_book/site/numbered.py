"""A Sphinx extension that lets a reader find a result by its number.

Each numbered heading gets an entry in the index, in the list that `_static/search.js` reads, and
in its page's Contents even if it stands in a fold. The paper's equations have no headings, so
their entries lead to their rows on the page that lists every numbered item. Exercises and
illustrations are for the search alone.
"""

import json
import re
from pathlib import Path

from docutils import nodes  # type: ignore[import-untyped]
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

HEADING = re.compile(
    r"(Definition|Theorem|Lemma|Corollary|Fact|Example|Algorithm|Figure|Table) B?\d+(\.\d+)?(?=:|$)"
)
_EQUATION = re.compile(r"(Axiom|Property|Problem|Equation) \(\S+\)$")
_EXERCISE = re.compile(r"Exercise \w[\w.]*(?=:|$)")
_ILLUSTRATION = re.compile(r"Illustration \w[\w.]*(?=\.\s)")
LIST_PAGE = "book/numbered"
_SCRIPT = "numbered-results.js"


def _headings(doctree: nodes.document, kind: re.Pattern[str]) -> list[tuple[str, nodes.Element]]:
    """Return the text of each such heading, and the section or rubric that has its address."""
    return [
        (node.astext(), node.parent if isinstance(node, nodes.title) else node)
        for node in doctree.findall(lambda node: isinstance(node, nodes.title | nodes.rubric))
        if kind.match(node.astext())
    ]


def _equations(doctree: nodes.document) -> list[tuple[str, nodes.Element]]:
    rows = [(row[0].astext(), row) for row in doctree.findall(nodes.row)]
    equations = [(name, row) for name, row in rows if _EQUATION.match(name)]
    for name, row in equations:
        row["ids"].append(nodes.make_id(name.replace("≤", " at most").replace("=", " exactly")))
    return equations


def _illustrations(doctree: nodes.document) -> list[tuple[str, nodes.Element]]:
    return [
        (name[0], caption.parent)
        for caption in doctree.findall(nodes.caption)
        if (name := _ILLUSTRATION.match(caption.astext()))
    ]


def _index_results(app: Sphinx, doctree: nodes.document) -> None:
    page = app.env.docname
    results = _equations(doctree) if page == LIST_PAGE else _headings(doctree, HEADING)
    sought = [*results, *_headings(doctree, _EXERCISE), *_illustrations(doctree)]
    listed = [{"title": title, "page": page, "anchor": node["ids"][0]} for title, node in sought]
    app.env.metadata[page]["numbered_results"] = listed
    index = app.env.domaindata["index"]["entries"].setdefault(page, [])
    for title, node in results:
        # With a plain space, Sphinx would file "Axiom (M2)" under "Axiom (M1)".
        entry = title.replace(" (", "\N{NO-BREAK SPACE}(")
        index.append(("single", entry, node["ids"][0], "", None))


def _list_folded_headings(app: Sphinx, doctree: nodes.document) -> None:
    """Sphinx lists only sections in a page's Contents, and a heading in a fold starts none."""
    page = app.env.docname
    links = app.env.tocs[page].findall(nodes.reference)
    item_of = {link["anchorname"]: link.parent.parent for link in links}
    for title, heading in reversed(_headings(doctree, HEADING)):
        if not isinstance(heading, nodes.rubric):
            continue
        section, level = _section_around(heading)
        above = item_of[f"#{section['ids'][0]}" if level > 1 else ""]
        link = nodes.reference("", title, internal=True, refuri=page)
        link["anchorname"] = f"#{heading['ids'][0]}"
        item = nodes.list_item("", addnodes.compact_paragraph("", "", link))
        if heading["level"] <= level:
            above.parent.insert(above.parent.index(above) + 1, item)
        else:
            if len(above) == 1:
                above.append(nodes.bullet_list())
            above[1].insert(0, item)


def _section_around(node: nodes.Element) -> tuple[nodes.section, int]:
    """Return the innermost section that holds the node, and how deep that section is."""
    sections = []
    while node := node.parent:
        if isinstance(node, nodes.section):
            sections.append(node)
    return sections[0], len(sections)


def _write_list_for_search(app: Sphinx, env: BuildEnvironment) -> None:
    pages = (env.metadata[page] for page in sorted(env.metadata))
    results = [result for page in pages for result in page.get("numbered_results", [])]
    script = Path(app.outdir, "_static", _SCRIPT)
    script.parent.mkdir(parents=True, exist_ok=True)
    script.write_text(f"window.numberedResults = {json.dumps(results)};\n", encoding="utf-8")


def setup(app: Sphinx) -> dict[str, bool]:
    # Both come after Sphinx's own collectors, which make the tables that they add to.
    app.connect("doctree-read", _index_results, priority=900)
    app.connect("doctree-read", _list_folded_headings, priority=900)
    app.connect("env-updated", _write_list_for_search)
    app.add_js_file(_SCRIPT)
    return {"parallel_read_safe": True}
