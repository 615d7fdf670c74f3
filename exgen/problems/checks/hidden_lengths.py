"""Finding a length or a position that the key depends on, and that neither dimensions nor text give."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.number import IntegerKey
from exgen.mechanics.hanging import Cable
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import FIELDS, Quantity, inner_quantities
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.units import LENGTH
from exgen.problems.checks.load_kinds import moved
from exgen.problems.checks.peaks import locates_extreme
from exgen.problems.checks.printed import Printed
from exgen.problems.checks.sheet_view import changes_key, cure, printed, shown_stops
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant

# The ways to write a fraction, and the shares of a length that it then locates.
_FRACTIONS = {r"quarter|[¼¾]|/\s?4|0\.[27]5": (1 / 4, 3 / 4), r"third|[⅓⅔]|/\s?3": (1 / 3, 2 / 3)}
# Places are compared this many times more loosely than the solver compares them.
_LOOSENESS = 100


def hidden_lengths(variant: Variant, structure: Structure) -> Iterator[str]:
    """Each length that is left off the sheet, and each section that is asked about but not shown."""
    spec = variant.template.spec
    shows_lengths = spec.dimensions or spec.given or "dimensions" in spec.stated
    if not shows_lengths:
        if _depends_on_unprinted_length(variant, structure):
            yield f"the key depends on a length that `dimensions: false` leaves off the sheet. {cure('dimensions')}"
        # A mark is still drawn, but nothing says where it is.
        variant = replace(variant, marks=())
    for part in variant.parts:
        # A formula or a diagram prints its own intervals.
        if part.name in spec.stated or isinstance(part.key, FormulaKey | DiagramKey):
            continue
        for place in _hidden_places(variant, structure, part):
            yield f"part {part.name} is asked {place}, which the sheet does not show. {cure(part.name)}"


def _depends_on_unprinted_length(variant: Variant, structure: Structure) -> bool:
    # Counts and choices are read from the arrangement, which the figure still shows.
    measured = tuple(part for part in variant.parts if not isinstance(part.key, ChoiceKey | IntegerKey))
    if not measured:
        return False
    return changes_key(replace(variant, parts=measured), _nudged_structure(structure, printed(variant)))


def _hidden_places(variant: Variant, structure: Structure, part: Part) -> Iterator[str]:
    """In words, each position that the part is asked at and a student cannot locate."""
    text = printed(variant, part.ask, part.row)
    quantities = []
    for outer in part.quantities:
        quantities += [outer, *inner_quantities(outer)]
    for quantity in quantities:
        if quantity.name == "influence" and not _is_unit_load_located(variant, structure, quantity, text):
            yield f"with the unit load at x = {format_number(quantity.position)}"
        if _is_at_section(quantity) and not _is_section_located(variant, structure, quantity, text):
            yield f"{format_number(quantity.position)} along {quantity.member}"


def _is_at_section(quantity: Quantity) -> bool:
    return quantity.name in (*FIELDS, "height") and quantity.has_position


def _is_section_located(variant: Variant, structure: Structure, quantity: Quantity, text: Printed) -> bool:
    known = shown_stops(variant, quantity.member) + _positions_to_find(variant)
    span = structure.axis(quantity.member).span
    return _is_located(quantity.position, known, text, start=0, end=span)


def _positions_to_find(variant: Variant) -> list[float]:
    """Those that the student works out, such as a point of contraflexure."""
    assert variant.analysis is not None
    positions = []
    for part in variant.parts:
        for quantity in part.quantities:
            if locates_extreme(quantity) or quantity.name == "contraflexure":
                positions.append(variant.analysis.value(quantity))
    return positions


def _is_unit_load_located(variant: Variant, structure: Structure, influence: Quantity, text: Printed) -> bool:
    """Its position is a global x, which may be given within one member or within the whole structure."""
    known = []
    for member in structure.members:
        axis = structure.axis(member)
        for stop in shown_stops(variant, member.name):
            x, _ = axis.point(stop)
            known.append(x)
    effect = influence.effect
    if _is_at_section(effect):
        # The load may stand on the section, which is tested in its own turn.
        x, _ = structure.axis(effect.member).point(effect.position)
        known.append(x)
    for member in structure.members:
        start, _ = structure.joints[member.start]
        end, _ = structure.joints[member.end]
        if _is_located(influence.position, known, text, start=start, end=end):
            return True
    return _is_located(influence.position, known, text, start=min(known), end=max(known))


def _is_located(position: float, known: Collection[float], text: Printed, *, start: float, end: float) -> bool:
    """At a known place or a printed distance from one, halfway from start to end, or at a fraction that is named."""
    length = end - start
    fractions = [start + length * share for share in _named_shares(text)]
    if any(is_zero(position - place, _LOOSENESS * length) for place in (*known, *fractions)):
        return True
    return any(text.has(position - place, LENGTH) for place in known)


def _named_shares(text: Printed) -> list[float]:
    """A half needs no naming, since the figure shows it."""
    shares = [1 / 2]
    for pattern, named in _FRACTIONS.items():
        if re.search(pattern, text.text, re.IGNORECASE):
            shares += named
    return shares


def _nudged_structure(structure: Structure, text: Printed) -> Structure:
    """With every joint and load moved that the text does not fix."""
    xs = [x for x, _ in structure.joints.values()]
    ys = [y for _, y in structure.joints.values()]
    new_x = _nudged_places(xs, {min(xs)}, text)
    new_y = _nudged_places(ys, {min(ys)}, text)
    joints = {name: (new_x[x], new_y[y]) for name, (x, y) in structure.joints.items()}
    members = [_nudged_cable(structure, member, text) for member in structure.members]
    reshaped = replace(structure, joints=joints, members=members)

    def new_position(member: str, position: float) -> float:
        span = structure.axis(member).span
        nudged = _nudged_places([position], {0, span}, text)[position]
        return nudged * reshaped.axis(member).span / span

    return replace(reshaped, loads=[moved(load, new_position) for load in structure.loads])


def _nudged_cable(structure: Structure, member: Member, text: Printed) -> Member:
    """A known point is moved down, unless the text gives its sag below one of the ends."""
    if member.cable is None or member.cable.through is None:
        return member
    x, y = member.cable.through
    sags = [structure.joints[joint][1] - y for joint in (member.start, member.end)]
    if any(text.has(sag, LENGTH) for sag in sags):
        return member
    return replace(member, cable=Cable(through=(x, y - max(sags) / 100)))


def _nudged_places(places: Iterable[float], known: set[float], text: Printed) -> dict[float, float]:
    """Each place where it stands, or 1 % nearer the first if no chain of printed lengths reaches it."""
    unreached = set(places) - known
    start = min(known | unreached)
    end = max(known | unreached)
    while reached := {place for place in unreached if _is_located(place, known, text, start=start, end=end)}:
        known = known | reached
        unreached -= reached
    fixed = {place: place for place in known}
    nudged = {place: place - (place - start) / 100 for place in unreached}
    return fixed | nudged
