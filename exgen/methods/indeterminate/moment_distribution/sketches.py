"""Drawings of a structure that sways: its propped and swayed parts, and how a sway bends its members."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Force, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.scene import fit
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure, Support
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.cycles import Distribution
from exgen.methods.indeterminate.moment_distribution.props import HELD_TAG, force_symbol, prop_joint
from exgen.methods.indeterminate.slope_deflection.translations import movement_of
from exgen.methods.indeterminate.spans.runs import Run
from exgen.methods.indeterminate.spans.span import End, Span
from exgen.methods.statics.bodies import caption

# A sway is drawn at this share of the shortest span that it bends.
_DRAWN_SHARE = 0.3
_CURVE_STEPS = 20
# Each part is drawn in room for this many times the structure, so that three fit across the page.
_ROOM = 1.6
# The arrow of a prop's force stands clear of the prop, by this many millimetres.
_PROP_DEPTH = 7


class Shift(NamedTuple):
    """An assumed sway of `run`, with its table and the letter of its correction factor.

    Where EI is a symbol, `distance` takes it as 1.
    """

    run: Run
    distance: float
    distribution: Distribution
    multiple: str


def parts_sketch(runs: Sequence[Run], sways: Sequence[Shift]) -> Row:
    """The real structure, as the propped one plus a multiple of each assumed sway."""
    structure = runs[0].assembly.loading.structure
    props = {prop_joint(run): Support("roller", angle=180 if run.is_level else 90) for run in runs}
    propped = replace(structure, supports={**props, **structure.supports})
    forces = [Force(_behind_prop(run), run.bearing.way, _force_label(run, runs, HELD_TAG), pulls=True) for run in runs]
    panels = [
        Sketch(wording.REAL_PANEL, structure, size=Size.THIRD),
        Sketch(wording.PROPPED_PANEL, propped, forces, size=Size.THIRD),
        *(_swayed_panel(sway, runs) for sway in sways),
    ]
    return Row(
        "", [replace(panel, scale_of=_room_for(structure)) for panel in panels], joiners=("=", *"+" * len(sways))
    )


def locked_sketch(sway: Shift, moments: Mapping[End, Expr]) -> Sketch:
    """The assumed sway before any joint is let turn."""
    structure = sway.run.assembly.loading.structure
    joint = prop_joint(sway.run)
    gap = Gap(structure.joints[joint], _moved(sway, joint), _lettered("Δ" + sway.distribution.tag))
    marks = [gap, *_curves(sway, moments)]
    return Sketch(wording.LOCKED_CAPTION, structure, marks, loads=False, size=Size.HALF)


def _lettered(symbol: str) -> str:
    """In a drawing, an apostrophe is too faint for a prime."""
    return symbol.replace("''", "″").replace("'", "′")


def _force_label(run: Run, runs: Sequence[Run], tag: str) -> str:
    return _lettered(force_symbol(run, runs, tag))


def _room_for(structure: Structure) -> Structure:
    return replace(structure, joints={name: (_ROOM * x, _ROOM * y) for name, (x, y) in structure.joints.items()})


def _behind_prop(run: Run) -> Point:
    x, y = run.part.joints[prop_joint(run)]
    scale = fit([_room_for(run.assembly.loading.structure)], Size.THIRD).scale
    return (x + _PROP_DEPTH / scale, y) if run.is_level else (x, y)


def _swayed_panel(sway: Shift, runs: Sequence[Run]) -> Sketch:
    structure = sway.run.assembly.loading.structure
    marks = _curves(sway, sway.distribution.finals)
    for run in runs:
        symbol = _force_label(run, runs, sway.distribution.tag)
        marks.append(Force(_moved(sway, prop_joint(run)), run.bearing.way, symbol, pulls=True))
    title = caption(wording.SWAYED_PANEL(multiple=sway.multiple), structure)
    return Sketch(title, structure, marks, loads=False, size=Size.THIRD)


def _drawn_sway(sway: Shift) -> float:
    return _DRAWN_SHARE * min(end.span.size for end in sway.run.crossing)


def _moved(sway: Shift, joint: str) -> Point:
    x, y = sway.run.assembly.loading.structure.joints[joint]
    right, up = movement_of(sway.run)[joint]
    return x + _drawn_sway(sway) * right, y + _drawn_sway(sway) * up


def _curves(sway: Shift, moments: Mapping[End, Expr]) -> list[Mark]:
    return [Line(_curve(sway, span, moments), LineStyle.ACCENT) for span in sway.run.assembly.spans]


def _curve(sway: Shift, span: Span, moments: Mapping[End, Expr]) -> list[Point]:
    """Its moved chord, plus the deflection of a simple span under these end moments."""
    first_x, first_y = _moved(sway, span.first)
    second_x, second_y = _moved(sway, span.second)
    on_first, on_second = (moments.get(end, ZERO).number for end in span.ends)
    magnification = _drawn_sway(sway) / sway.distance
    run, rise = span.offset
    points = []
    for step in range(_CURVE_STEPS + 1):
        along = step / _CURVE_STEPS
        bending = along * (1 - along) * (on_first * (2 - along) - on_second * (1 + along))
        # As a share of the span's length.
        sag = magnification * bending * span.size / (6 * span.rigidity.number)
        x = first_x + along * (second_x - first_x) + sag * rise
        y = first_y + along * (second_y - first_y) - sag * run
        points.append((x, y))
    return points
