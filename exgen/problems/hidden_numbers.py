"""Finding a number that the key depends on and the sheet does not show."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from exgen.errors import ExgenError
from exgen.figures.dimensions import dimensioned_stops
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import LineLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Quantity, inner_quantities
from exgen.mechanics.scalars import format_number, is_zero
from exgen.problems.building import build_variant
from exgen.problems.parameters import draws
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant


def hidden_numbers(variant: Variant, seed: str, turn: int | None) -> Iterator[str]:
    """With a `turn`, only one of the parameters is varied."""
    names = [name for name in variant.values if name in variant.template.spec.parameters]
    others = list(islice(draws(variant.template, f"{seed} again", like=variant.values), 6))
    for name in names if turn is None or not names else [names[turn % len(names)]]:
        for value in dict.fromkeys(values[name] for values in others if values[name] != variant.values[name]):
            try:
                twin = build_variant(variant.template, {**variant.values, name: value})
            except ExgenError:
                continue
            if _keys(twin) != _keys(variant) and _sheet(twin) == _sheet(variant):
                yield f"the key depends on {name}, which the sheet does not show."
            break
    if (structure := variant.structure) and not structure.is_symbolic:
        yield from _hidden_loads(variant, structure)
        for part in variant.parts:
            yield from _hidden_positions(variant, structure, part)


def _keys(variant: Variant) -> list[str]:
    return [part.key.answer(8) for part in variant.parts]


def _sheet(variant: Variant) -> tuple[object, ...]:
    """Lengths drawn to scale are not shown, so of the drawing only its labels and its arrangement count."""
    figure, texts = variant.figure, [(part.ask, part.note, part.convention) for part in variant.parts]
    words = re.sub(r"(?<![A-Za-z\d])[\d.]+", "", figure.description) if figure else ""
    return variant.title, variant.statement, texts, figure and figure.labels, words, _arrangement(variant)


def _arrangement(variant: Variant) -> list[object]:
    """The order of the joints, the way each force points, and the ticks at which each load or mark stands."""
    if not (structure := variant.structure):
        return []
    order: list[object] = [sorted(structure.joints, key=lambda j: float(structure.joints[j][k])) for k in (0, 1)]
    order += [(float(load.fx) > 0, float(load.fy) > 0) for load in structure.loads if not isinstance(load, LineLoad)]
    for member in structure.members:
        stops = [round(float(stop), 9) for stop in dimensioned_stops(structure, member.name, variant.marks)]
        order.append([sorted(set(stops)).index(stop) for stop in stops])
    return order


def _is_printed(number: float, *texts: str) -> bool:
    return format_number(abs(number), 6) in re.findall(r"\d+(?:\.\d+)?", " ".join(texts))


def _hidden_loads(variant: Variant, structure: Structure) -> Iterator[str]:
    answers = [abs(value) for part in variant.parts for value, _ in part.key.numbers()]
    texts = (variant.statement, *(part.ask for part in variant.parts))
    for load in (load for load in structure.loads if load.label and not variant.template.spec.given):
        sizes = load.w if isinstance(load, LineLoad) else (abs(complex(load.fx, load.fy)), load.m)
        if all(_is_printed(s, load.label, *texts) or any(is_zero(abs(s) - a, s) for a in answers) for s in sizes if s):
            continue
        without = Analysis(replace(structure, loads=[other for other in structure.loads if other is not load]))
        try:
            matters = [part.derive(without.value).answer(8) for part in variant.parts] != _keys(variant)
        except ExgenError:
            matters = True
        if matters:
            yield f"the key depends on the size of the load {load.label}, which the sheet does not show."


def _hidden_positions(variant: Variant, structure: Structure, part: Part) -> Iterator[str]:
    assert variant.analysis is not None
    found = [variant.analysis.value(q) for each in variant.parts for q in each.quantities if q.name.startswith("at_")]
    for quantity in (each for outer in part.quantities for each in (outer, *inner_quantities(outer))):
        position = quantity.arguments[1] if quantity.name in FIELDS and quantity.arguments[1:] else ""
        if isinstance(position, str | Quantity):
            continue
        member = str(quantity.arguments[0])
        span, texts = structure.axis(member).span, (variant.statement, part.ask, part.note)
        known = [*dimensioned_stops(structure, member, variant.marks), *found, *(span * k / 4 for k in (1, 2, 3))]
        if not any(is_zero(position - stop, 100 * span) for stop in known) and not _is_printed(position, *texts):
            yield f"part {part.name} is asked {format_number(position)} along {member}, which the sheet does not show."
