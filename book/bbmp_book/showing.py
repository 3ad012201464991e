"""Show the pictures and views of a reader's instance. One that has no room says so itself."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import matplotlib.pyplot as plt

from bbmp import Problem
from bbmp.plotting import explore
from bbmp.plotting.arguments import Positions, is_graphic
from bbmp.plotting.picture import LABEL_LIMIT
from bbmp_book.pictures.layout import NO_ROOM
from bbmp_book.pictures.scenes import Scene, draw_scenes
from bbmp_book.views import partners

View = TypeVar("View")
_ONLY_FOR_GRAPHS = explore, partners


def show_instance(problem: Problem, pos: Positions, *, height: float = 1.9) -> None:
    """Draw the instance with its costs, or as much of it as fits."""
    draw_scenes([Scene("", problem, pos=pos)], columns=1, height=height)
    plt.show()


def show_scenes(scenes: Sequence[Scene], **layout: Any) -> None:
    """Draw panels as `draw_scenes` does, if they hold anything and can show it all."""
    matroids = [scene.minor or scene.problem.matroid for scene in scenes]
    most = max((len(matroid.elements) for matroid in matroids), default=0)
    if most > LABEL_LIMIT:
        print(NO_ROOM)
    elif most:
        draw_scenes(scenes, **layout)
        plt.show()


def view_of(view: Callable[..., View], problem: Problem, **options: Any) -> View | None:
    """Return ``view(problem, **options)``, or tell the reader why this instance gets none."""
    if len(problem.matroid.elements) > LABEL_LIMIT:
        print(NO_ROOM)
    elif view in _ONLY_FOR_GRAPHS and not is_graphic(problem.matroid):
        print("This view is left out, because it needs a graph.")
    else:
        return view(problem, **options)
    return None
