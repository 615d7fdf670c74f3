"""Finding a length or a position that the key depends on, and that neither dimensions nor text give."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.number import IntegerKey
from exgen.mechanics.loads import LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Quantity, inner_quantities
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.units import LENGTH
from exgen.problems.parts.part import Part
from exgen.problems.printed import Printed
from exgen.problems.sheet_view import changes_key, cure, printed, shown_stops
from exgen.problems.variant import Variant

_FRACTIONS = {r"quarter|[¼¾]|/\s?4|0\.[27]5": (1 / 4, 3 / 4), r"third|[⅓⅔]|/\s?3": (1 / 3, 2 / 3)}


def hidden_lengths(variant: Variant, structure: Structure) -> Iterator[str]:
    spec = variant.template.spec
    if not (spec.dimensions or spec.given or "dimensions" in spec.stated):
        # Counts and choices are read from the arrangement, which the figure still shows.
        measured = tuple(part for part in variant.parts if not isinstance(part.key, ChoiceKey | IntegerKey))
        if measured and changes_key(replace(variant, parts=measured), _nudged(structure, printed(variant))):
            yield f"the key depends on a length that `dimensions: false` leaves off the sheet. {cure('dimensions')}"
        # A mark is still drawn, but no longer says where it is.
        variant = replace(variant, marks=())
    for part in variant.parts:
        # A formula or a diagram prints its own intervals.
        if part.name not in spec.stated and not isinstance(part.key, FormulaKey | DiagramKey):
            for place in _hidden_places(variant, structure, part):
                yield f"part {part.name} is asked {place}, which the sheet does not show. {cure(part.name)}"


def _is_located(position: float, known: Iterable[float], start: float, end: float, text: Printed) -> bool:
    """At a known place or a printed distance from one, halfway from start to end, or at a fraction that is named."""
    named = (shares for words, shares in _FRACTIONS.items() if re.search(words, text.text, re.IGNORECASE))
    known, fractions = list(known), [start + (end - start) * share for share in sum(named, (1 / 2,))]
    is_on_one = any(is_zero(position - place, 100 * (end - start)) for place in (*known, *fractions))
    return is_on_one or any(text.has(position - place, LENGTH) for place in known)


def _hidden_places(variant: Variant, structure: Structure, part: Part) -> Iterator[str]:
    assert variant.analysis is not None
    sought = (q for each in variant.parts for q in each.quantities if q.name.startswith(("at_", "critical", "contra")))
    found, text = [variant.analysis.value(q) for q in sought], printed(variant, part.ask)
    for quantity in (each for outer in part.quantities for each in (outer, *inner_quantities(outer))):
        position = quantity.arguments[1] if quantity.name in (*FIELDS, "influence") and quantity.arguments[1:] else ""
        if isinstance(position, str | Quantity):
            continue
        if quantity.name == "influence":
            xs = [structure.axis(m).point(s)[0] for m in structure.members for s in shown_stops(variant, m.name)]
            # The load may stand on the section, which is tested in its own turn.
            for member, at, *_ in (
                q.arguments for q in inner_quantities(quantity) if q.name in FIELDS and q.arguments[1:]
            ):
                xs += [] if isinstance(at, str | Quantity) else [structure.axis(str(member)).point(at)[0]]
            spans = [(structure.joints[m.start][0], structure.joints[m.end][0]) for m in structure.members]
            if not any(_is_located(position, xs, *span, text) for span in (*spans, (min(xs), max(xs)))):
                yield f"with the unit load at x = {format_number(position)}"
        else:
            name = str(quantity.arguments[0])
            if not _is_located(position, [*shown_stops(variant, name), *found], 0, structure.axis(name).span, text):
                yield f"{format_number(position)} along {name}"


def _moves(places: Iterable[float], known: set[float], text: Printed) -> dict[float, float]:
    """Each place where it stands, or a little short of that if no chain of printed lengths reaches it."""
    waiting = set(places) - known
    start, end = min(known | waiting), max(known | waiting)
    while reached := {place for place in waiting if _is_located(place, known, start, end, text)}:
        known, waiting = known | reached, waiting - reached
    return {place: place - (place - start) / 100 * (place in waiting) for place in known | waiting}


def _nudged(structure: Structure, text: Printed) -> Structure:
    """With every joint and load moved that the text does not fix."""
    xs, ys = (_moves(places, {min(places)}, text) for places in zip(*structure.joints.values(), strict=True))
    moved = replace(structure, joints={name: (xs[x], ys[y]) for name, (x, y) in structure.joints.items()})

    def along(member: str, position: float) -> float:
        span = structure.axis(member).span
        return _moves([position], {0, span}, text)[position] * moved.axis(member).span / span

    def nudged(load: Load) -> Load:
        if isinstance(load, LineLoad):
            return replace(load, start=along(load.member, load.start), end=load.end and along(load.member, load.end))
        return replace(load, at=along(load.member, load.at)) if isinstance(load, PointLoad) else load

    return replace(moved, loads=[nudged(load) for load in structure.loads])
