"""The free body behind the bracket equation, and the deflected shape with its peak."""

from dataclasses import replace

from exgen.derivation.expressions import Expr, Stored, nodes_of
from exgen.figures.teaching.marks import Cut, Distance, Mark, Resultant
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.loads import LineLoad, Load
from exgen.methods.deflections.macaulay import wording
from exgen.methods.deflections.macaulay.beam import Beam
from exgen.methods.deflections.macaulay.supports import Supports
from exgen.methods.deflections.macaulay.terms import COUPLE, FORCE, TRIANGULAR, UNIFORM, BracketTerm, Curve
from exgen.methods.statics.bodies import distance_label, figures
from exgen.methods.statics.cut_drawing import cut_sketch
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.diagrams import deflected_sketch
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading


def piece_sketch(supports: Supports, moment: Curve) -> Sketch:
    """The beam from the origin to a cut in its last interval, where every bracket is open."""
    beam = supports.beam
    (last_member,) = beam.structure.members_at(beam.far_end)
    near = beam.joints[-2]
    walk = Walk(supports.loading.aside(), last_member, near, beam.x_of(near))
    plain = cut_sketch(walk.stretches[-1], "VM", wording.PIECE(joint=beam.origin))
    face = next(mark for mark in plain.marks if isinstance(mark, Cut))
    cut_x = beam.heading * (face.at[0] - beam.point(0)[0])
    marks: list[Mark] = [face, *map(supports.mark, supports.before_far_end)]
    starts = {_reach(term): term.start for term in moment.terms if term.power > COUPLE}
    starts.setdefault("x", 0)
    marks += [Distance(beam.point(start), face.at, label) for label, start in starts.items()]
    couples = [term.start for term in moment.terms if term.power == COUPLE and term.start]
    marks += [Distance(beam.point(0), beam.point(x), distance_label(x, beam.structure)) for x in couples]
    spread = [term for term in moment.terms if term.power > FORCE]
    # The resultants of several loads, and of those that cancel them, would hide one another.
    if len({_reach(term) for term in spread}) == 1:
        for term in spread:
            marks += _resultant(beam, term, cut_x)
    piece = plain.structure
    if is_triangle_taken_away(moment):
        piece = replace(piece, loads=[part for load in piece.loads for part in _as_in_equation(load)])
    return replace(plain, structure=piece, marks=marks, size=Size.FULL, scale_of=beam.structure)


def is_triangle_taken_away(moment: Curve) -> bool:
    """Whether the only line load starts at the origin, and gets lighter from there to the cut."""
    spread = [term for term in moment.terms if term.power > FORCE]
    if [term.power for term in spread] != [UNIFORM, TRIANGULAR] or any(term.start for term in spread):
        return False
    uniform, triangle = spread
    return sign_of(uniform.size.number) != sign_of(triangle.size.number)


def _as_in_equation(load: Load) -> list[Load]:
    """A load that gets lighter is drawn as a uniform one, and a triangle that acts the other way."""
    if not isinstance(load, LineLoad) or load.w[0] == load.w[1]:
        return [load]
    first, last = load.w
    heavier = max(first, last, key=abs)
    uniform = replace(load, w=(heavier, heavier), label="")
    return [uniform, replace(load, w=(first - heavier, last - heavier), label="kx")]


def _reach(term: BracketTerm) -> str:
    return f"x − {figures(term.start)}" if term.start else "x"


def _resultant(beam: Beam, term: BracketTerm, cut_x: float) -> list[Mark]:
    """A rectangle's acts half way from the cut to its start, and a triangle's a third of the way."""
    reach = f"({_reach(term)})" if term.start else "x"
    if term.power == UNIFORM:
        label = f"{figures(abs(term.size.number))}{reach}"
    else:
        label = f"{_symbol_in(term.size)}{reach}²/2"
    at = beam.point(cut_x - (cut_x - term.start) / term.power)
    arm = Distance(at, beam.point(cut_x), f"{reach}/{term.power}")
    return [Resultant(at, (0, sign_of(term.size.number)), label), arm]


def _symbol_in(size: Expr) -> str:
    return next(node.symbol for node in nodes_of(size) if isinstance(node, Stored))


def sunk_sketch(loading: Loading) -> Sketch:
    """The deflected shape, with how far each support has moved."""
    structure = loading.structure
    sketch = deflected_sketch(loading, wording.SUNK)
    marks = list(sketch.marks)
    for joint, support in structure.supports.items():
        if support.dy:
            label = f"δ = {distance_label(abs(support.dy), structure)}"
            marks.append(Distance(structure.joints[joint], sketch.structure.joints[f"_{joint}"], label, "y"))
    return replace(sketch, marks=marks)


def peak_sketch(loading: Loading, beam: Beam, member: str, position: float, label: str) -> Sketch:
    """`label` is that of the deflection at the position along the member."""
    sketch = deflected_sketch(loading, wording.DEFLECTED, [(member, position, label)])
    x = beam.x_along(member, position)
    if not x:
        return sketch
    distance = Distance(beam.point(0), beam.point(x), f"x = {distance_label(x, beam.structure)}")
    return replace(sketch, marks=[*sketch.marks, distance])
