"""The released beam, over its displaced shape."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from exgen.figures.teaching.graphs import Value
from exgen.figures.teaching.layout import Panel, Stack
from exgen.figures.teaching.marks import Couple, Distance, Force, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.moving_loads.drawings import corners_of, graph_of
from exgen.methods.moving_loads.line import InfluenceLine
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release
from exgen.methods.moving_loads.muller_breslau.bending import BentShape
from exgen.methods.moving_loads.muller_breslau.shapes import HEIGHT, deflected_graph, exaggerated_graph, movement_mark
from exgen.methods.statics.bodies import caption

# As shares of the beam's length: half the gap at a cut, and how far from a new hinge each of its couples stands.
_HALF_GAP = 0.012
_COUPLE_OFFSET = 0.045
_UNNAMED_SECTION = "S"


def displaced_shape(line: InfluenceLine, beam: Beam, release: Release, pivots: Sequence[float]) -> Stack:
    """`pivots` holds the x of the two points about which the sides of a new hinge turn, if both do."""
    released = Sketch("", _released(beam, release), _actions(beam, release, line.symbol))
    marks: list[Mark] = []
    if pivots:
        first, last = pivots
        hinge = (release.x, 0)
        marks = [movement_mark(line, release, "1"), Distance((first, 0), hinge, "a"), Distance(hinge, (last, 0), "b")]
    graph = replace(graph_of(line, "", corners_of(line), marks), height=HEIGHT)
    if pivots:
        graph = replace(graph, ordinates=[_with_letter(each, release) for each in graph.ordinates])
    return _stacked(line, release, [released, graph])


def _with_letter(ordinate: Value, release: Release) -> Value:
    """The rise of the new hinge is called h."""
    return ordinate._replace(label=f"h = {ordinate.label}") if ordinate.x == release.x else ordinate


def under_unit_action(shape: BentShape) -> Stack:
    beam, release = shape.beam, shape.release
    released = Sketch(wording.RELEASED_BEAM, _released(beam, release), _actions(beam, release, "1"))
    title = wording.UNDER_UNIT_ACTION[release.field]
    return Stack(title, [released, deflected_graph(shape)], list(beam.deck.joints.values()))


def sketched_shape(line: InfluenceLine, beam: Beam, release: Release) -> Stack:
    released = Sketch("", _released(beam, release), _actions(beam, release, line.symbol))
    title = caption(wording.SKETCH_CAPTION(effect=line.words), beam.structure)
    return Stack(title, [released, exaggerated_graph(line, beam, release)], list(beam.deck.joints.values()))


def _stacked(line: InfluenceLine, release: Release, panels: Sequence[Panel]) -> Stack:
    structure = line.deck.working.structure
    unit = structure.units.unit(line.per_unit_load.dimension).label
    title = wording.SHAPE_CAPTION_WITH_UNIT if unit else wording.SHAPE_CAPTION
    guides = [*line.deck.joints.values(), release.x]
    return Stack(caption(title(effect=line.words, unit=unit), structure), panels, guides)


def _released(beam: Beam, release: Release) -> Structure:
    deck = beam.deck
    places = dict(deck.joints)
    hinges = list(beam.hinges)
    supports = {joint: Support(support.type) for joint, support in beam.structure.supports.items()}
    if release.field == "Ry":
        del supports[release.joint]
        if release.joint in beam.walls:
            supports[release.joint] = Support("guided", angle=0)
    elif release.field == "V":
        return _cut_through(beam, release, supports)
    else:
        name = deck.name_at(release.x) or _UNNAMED_SECTION
        places[name] = release.x
        if name in beam.walls:
            supports[name] = Support("pin")
        else:
            hinges.append(name)
    return _in_a_row(beam, places, supports, hinges)


def _cut_through(beam: Beam, release: Release, supports: dict[str, Support]) -> Structure:
    left, right = _faces(beam, release)
    whole = _in_a_row(beam, {**beam.deck.joints, "_left": left, "_right": right}, supports, beam.hinges)
    return replace(whole, members=[member for member in whole.members if member.name != "_left_right"])


def _faces(beam: Beam, release: Release) -> tuple[float, float]:
    """The x of the two faces of a cut as it is drawn, which is kept clear of the joints of its member."""
    deck = beam.deck
    half_gap = _HALF_GAP * deck.length
    low = deck.joints[release.joint]
    high = deck.joints[beam.joints[beam.joints.index(release.joint) + 1]]
    margin = min(3 * half_gap, (high - low) / 2)
    middle = min(max(release.x, low + margin), high - margin)
    return middle - margin / 3, middle + margin / 3


def _in_a_row(beam: Beam, places: dict[str, float], supports: dict[str, Support], hinges: list[str]) -> Structure:
    names = sorted(places, key=places.__getitem__)
    members = [Member(left, right) for left, right in pairwise(names)]
    joints = {name: (places[name], 0.0) for name in names}
    return Structure(joints, members, supports, hinges=hinges, units=beam.structure.units)


def _actions(beam: Beam, release: Release, label: str) -> list[Mark]:
    """The released force on the beam, in its positive sense."""
    x = release.x
    if release.field == "Ry":
        return [Force((x, 0), (0, 1), label)]
    if release.field == "Rm":
        return [Couple((x, 0), label)]
    if release.field == "V":
        left, right = _faces(beam, release)
        return [Force((left, 0), (0, -1), label, pulls=True), Force((right, 0), (0, 1), label, pulls=True)]
    offset = _COUPLE_OFFSET * beam.deck.length
    couples = [Couple((x - offset, 0), label), Couple((x + offset, 0), label, anticlockwise=False)]
    return [couple for couple in couples if 0 < couple.at[0] < beam.deck.length]
