"""Putting marks on a scene, in an order that lets each keep clear of those with less freedom."""

from collections.abc import Sequence
from typing import assert_never

from exgen.figures import view
from exgen.figures.geometry import AROUND
from exgen.figures.labels import Place, beside
from exgen.figures.members import places_along
from exgen.figures.teaching import arrows, shapes
from exgen.figures.teaching.distances import draw_distances
from exgen.figures.teaching.marks import (
    Angle,
    Area,
    Arrow,
    Couple,
    Cut,
    CutBar,
    Deflected,
    Distance,
    Dot,
    Force,
    Gap,
    Ghost,
    Line,
    Mark,
    MemberNote,
    Note,
    Resultant,
    Slope,
)
from exgen.figures.teaching.scene import Scene, direction

# First come the kinds that have only one place, and then those that choose theirs. Arrows may lie on a ghost.
_FIXED = (Area, Arrow, CutBar, Cut, Deflected, Line, Gap, Dot)
_CHOOSING = (Couple, Force, Resultant, Angle, Slope, MemberNote, Note)
_ORDER = (*_FIXED, *_CHOOSING, Ghost)


def draw_marks(scene: Scene, marks: Sequence[Mark]) -> None:
    """Distances come last, since they go outside all the rest."""
    others = [mark for mark in marks if not isinstance(mark, Distance)]
    for mark in sorted(others, key=lambda mark: _ORDER.index(type(mark))):
        _draw_mark(scene, mark)
    draw_distances(scene, [mark for mark in marks if isinstance(mark, Distance)])


def make_room(scene: Scene, marks: Sequence[Mark]) -> None:
    """Tell a scene of its cuts and resultants, so that the loads keep off them."""
    scene.has_resultants = any(isinstance(mark, Resultant) for mark in marks)
    for mark in marks:
        if isinstance(mark, CutBar):
            scene.cut_bars.append(view.CutBar(joint=scene.paper(mark.at), arm=direction(mark.way)))
        elif isinstance(mark, Cut):
            scene.cut_bars.append(view.CutBar(joint=scene.paper(mark.at), arm=direction(mark.outward)))


def _draw_mark(scene: Scene, mark: Mark) -> None:
    match mark:
        case Force():
            arrows.draw_force(scene, mark)
        case Arrow():
            arrows.draw_arrow(scene, mark)
        case Couple():
            arrows.draw_couple(scene, mark)
        case Resultant():
            arrows.draw_resultant(scene, mark)
        case Cut():
            arrows.draw_cut(scene, mark)
        case CutBar():
            arrows.draw_cut_bar(scene, mark)
        case Angle():
            shapes.draw_angle(scene, mark)
        case Slope():
            shapes.draw_slope(scene, mark)
        case Line():
            shapes.draw_line(scene, mark)
        case Area():
            shapes.draw_area(scene, mark)
        case Dot():
            shapes.draw_dot(scene, mark)
        case Ghost():
            shapes.draw_ghost(scene, mark)
        case Deflected():
            shapes.draw_deflected(scene, mark)
        case Gap():
            shapes.draw_gap(scene.canvas, scene.paper(mark.start), scene.paper(mark.end), mark.label)
        case Note():
            point = scene.paper(mark.at)
            scene.canvas.label(mark.text, [Place(point, 0), *beside(point, AROUND)], bold=mark.is_name)
        case MemberNote():
            scene.canvas.label(mark.text, places_along(scene, mark.member))
        case Distance():
            draw_distances(scene, [mark])
        case _:
            assert_never(mark)


def count_labels(marks: Sequence[Mark]) -> int:
    """About how many labels some marks have."""
    count = 0
    for mark in marks:
        match mark:
            case Cut():
                count += len(mark.forces)
            case Slope():
                count += len(mark.labels)
            case Deflected():
                count += len(mark.points)
            case _:
                count += 1
    return count
