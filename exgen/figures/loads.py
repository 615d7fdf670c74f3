"""The loads that stand on a structure.

Each kind of load has a module that draws it, which is called from here, and a sentence in `description`.
"""

from exgen.figures.concentrated_loads import draw_concentrated_load
from exgen.figures.line_loads import Band, draw_line_loads
from exgen.figures.strains import draw_strains
from exgen.figures.view import View


def draw_loads(view: View) -> list[Band]:
    """Line loads come first, so that a force's arrow can be made long enough to stand out of them.

    Gives the room that the line loads take.
    """
    bands = draw_line_loads(view)
    for load in view.structure.concentrated_loads:
        draw_concentrated_load(view, load, bands)
    draw_strains(view)
    return bands
