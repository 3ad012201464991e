"""Run a chapter as a reader would: a copy in another folder, with another instance."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

from legible import COMPLAINT

BOOK = Path(__file__).parents[2] / "book"
TOO_LARGE, PAPERS = "too large for brute force", "the paper's graph"

# A bitmap cannot be asked what it shows, so each figure also reports its texts and its points.
RECORDER = """
def _record():
    from matplotlib.figure import Figure
    from matplotlib.collections import PathCollection
    from matplotlib.text import Text

    def contents(figure):
        points = []
        for ax in figure.axes:
            for line in ax.lines:
                points += line.get_xydata().tolist()
            for dots in ax.collections:
                if isinstance(dots, PathCollection):
                    points += dots.get_offsets().tolist()
        texts = [text.get_text() for text in figure.findobj(Text)]
        return {"texts": texts, "points": [p for p in points if all(x == x for x in p)]}

    Figure._repr_json_ = contents

_record()
"""

_SET_UP = "import bbmp\nimport networkx as nx\n"
_FROM_ROWS = """
graph = nx.{kind}()
for u, v, cost, red in {rows!r}:
    graph.add_edge(u, v, weight=cost, red=red)
problem = bbmp.Problem.from_graph(graph)
pos = {{node: tuple(place) for node, place in nx.circular_layout(graph).items()}}
del graph, u, v, cost, red
"""


def instance(rows, kind="Graph"):
    """Return a cell that defines `problem` and `pos` from rows (node, node, cost, red)."""
    return _SET_UP + _FROM_ROWS.format(rows=rows, kind=kind)


def complete(n):
    pairs = [(u, v) for u in range(n) for v in range(u + 1, n)]
    reds = [(u + v) % 2 for u, v in pairs]
    return [(u, v, (7 * u + 3 * v * v) % 23 + 10 * (1 - r), r) for (u, v), r in zip(pairs, reds)]


ROWS = {
    "other names": [
        ("Ash", "Elm", 101, 1),
        ("Elm", "Fir", 103, 1),
        ("Fir", 7, 102, 1),
        (7, "Oak", 115, 0),
        ("Ash", "Fir", 111, 0),
        ("Elm", 7, 127, 0),
        ("Ash", "Oak", 104, 1),
        ("Elm", "Oak", 140, 0),
    ],
    "ties": [(u, v, 31 - red, red) for u, v, _, red in complete(4)],
    "one colour": [("p", "q", 41, 1), ("q", "r", 42, 1), ("p", "r", 43, 1)],
    "one point": [("p", "q", 51, 0), ("q", "r", 52, 0), ("p", "r", 53, 1)],
    "pieces": [
        ("p", "q", 61, 1),
        ("q", "r", 62, 0),
        ("p", "r", 66, 0),
        ("x", "y", 63, 1),
        ("y", "z", 64, 1),
        ("x", "z", 71, 0),
    ],
    "large": complete(10),
    "parallel": [("p", "q", 81, 1), ("p", "q", 85, 0), ("q", "r", 82, 1), ("p", "r", 89, 0)],
}
INSTANCES = {
    name: instance(rows, "MultiGraph" if name == "parallel" else "Graph")
    for name, rows in ROWS.items()
}
INSTANCES["edge list"] = f"""{_SET_UP}
problem = bbmp.Problem.from_edges(*map(list, zip(*{ROWS["pieces"]!r})))
pos = dict(zip("pqrxyz", [(0, 0), (1, 1), (2, 0), (3, 0), (4, 1), (5, 0)]))
"""
"""Cells to insert. Their costs occur in no chapter's own instance, except those of "large"."""


def problem_of(cell):
    """Return the problem that an inserted cell defines."""
    names = {}
    exec(cell, names)
    return names["problem"]


class Run:
    """A chapter that has run in a folder. A code cell is named by its id."""

    def __init__(self, chapter, cells, folder):
        self.chapter, self.folder = chapter, folder
        self.outputs_by_id = {cell.id: cell.outputs for cell in cells if cell.cell_type == "code"}

    def outputs(self, cell_id):
        assert cell_id in self.outputs_by_id, f"{self.chapter} has no code cell {cell_id!r}"
        return self.outputs_by_id[cell_id]

    def text(self, cell_id=None):
        """Return what a cell, or else the chapter, printed or showed as text or HTML."""
        every = [output for outputs in self.outputs_by_id.values() for output in outputs]
        parts = []
        for output in every if cell_id is None else self.outputs(cell_id):
            data = output.get("data", {})
            parts += [output.get("text", ""), data.get("text/plain", ""), data.get("text/html", "")]
        return "\n".join(parts)

    def drawn(self, cell_id):
        """Return the set of texts and the set of points in a cell's figures."""
        data = [output.get("data", {}) for output in self.outputs(cell_id)]
        figures = [each["application/json"] for each in data if "image/png" in each]
        assert figures, f"the cell {cell_id!r} draws nothing"
        texts = {text for figure in figures for text in figure["texts"]}
        return texts, {tuple(point) for figure in figures for point in figure["points"]}

    def files(self):
        """Return the names of the files that the chapter wrote beside itself."""
        return {path.name for path in self.folder.rglob("*") if path.is_file()}


def stored(chapter):
    """Return the run whose outputs ``book/<chapter>.ipynb`` holds."""
    return Run(chapter, nbformat.read(BOOK / f"{chapter}.ipynb", 4).cells, BOOK)


def run_edited(chapter, inserted, folder):
    """Run ``book/<chapter>.ipynb`` in the folder, with a cell after its `parameters` cell."""
    notebook = nbformat.read(BOOK / f"{chapter}.ipynb", 4)
    cells = notebook.cells
    (place,) = [i for i, cell in enumerate(cells) if "parameters" in cell.metadata.get("tags", [])]
    cells.insert(place + 1, nbformat.v4.new_code_cell(inserted))
    cells.insert(0, nbformat.v4.new_code_cell(RECORDER))
    client = NotebookClient(notebook, kernel_name="python3", timeout=600, coalesce_streams=True)
    client.execute(cwd=folder)
    printed = "".join(out.get("text", "") for cell in cells for out in cell.get("outputs", []))
    assert COMPLAINT not in printed, printed[printed.find(COMPLAINT) :][:1000]
    return Run(chapter, cells[1:], folder)


def beyond_graphs(cell):
    """Return an instance of the page "ESA beyond graphs", as a reader would copy it."""
    cells = nbformat.read(BOOK / "esa-beyond-graphs.ipynb", 4).cells
    (source,) = [each.source for each in cells if each.id == cell]
    return source
