"""Finding a load that the key depends on, and that a label or a given diagram hides."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad, LineLoad, Load
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.units import FORCE, LINE_LOAD, MOMENT, Dimension
from exgen.problems.building import build_variant
from exgen.problems.parameters import Values
from exgen.problems.sheet_view import changes_key, cure, printed
from exgen.problems.variant import Variant

# A label such as 2P or 3w/2.
_MULTIPLE = re.compile(r"(\d+(?:\.\d+)?)?\s?[^\W\d]\w*(?:\s?/\s?([1-9]\d*))?")


def hidden_loads(variant: Variant, structure: Structure, other_draws: Sequence[Values]) -> Iterator[str]:
    spec = variant.template.spec
    for k, load in enumerate(structure.loads):
        if load.label in spec.stated or not (spec.given or load.label) or _is_printed(variant, load):
            continue
        unloaded = replace(structure, loads=[*structure.loads[:k], *structure.loads[k + 1 :]])
        if spec.given:
            yield from _beyond_diagram(variant, unloaded, load)
        elif not _is_sought(variant, load, other_draws) and changes_key(variant, unloaded):
            label = load.label
            yield f"the key depends on the size of the load {label}, which the sheet does not show. {cure(label)}"


def _sizes(load: Load) -> list[tuple[float, Dimension]]:
    if isinstance(load, LineLoad):
        return [(abs(w), LINE_LOAD) for w in load.w if w]
    return [each for each in ((abs(complex(load.fx, load.fy)), FORCE), (abs(load.m), MOMENT)) if each[0]]


def _is_printed(variant: Variant, load: Load) -> bool:
    text, found = printed(variant, load.label, *(part.ask for part in variant.parts)), _MULTIPLE.fullmatch(load.label)
    times = float(found[1] or 1) / float(found[2] or 1) if found else 1
    return all(text.has(size, kind) or text.has(size / (times or 1), kind) for size, kind in _sizes(load))


def _is_sought(variant: Variant, load: Load, other_draws: Sequence[Values]) -> bool:
    """An answer may be the load's size, if the sheet has something to find it from.

    That is a force in the text, or the parameters that the load varies with, which are tested one by one.
    """
    answers, text = [abs(value) for part in variant.parts for value, _ in part.key.numbers()], printed(variant)
    if not all(text.has(s, kind) or any(is_zero(s - a, s) for a in answers) for s, kind in _sizes(load)):
        return False
    if any(unit and unit.dimension.force for _, unit in text.amounts):
        return True
    for values in other_draws:
        with suppress(ExgenError):
            twin = build_variant(variant.template, values).structure
            if twin and _sizes(load) not in map(_sizes, twin.loads):
                return True
    return False


def _beyond_diagram(variant: Variant, unloaded: Structure, load: Load) -> Iterator[str]:
    """Takes away one component at a time, since a diagram may show one and not another."""
    trials: list[tuple[str, Load, list[Load]]]
    if isinstance(load, LineLoad):
        trials = [("line load", load, [])]
    else:
        trials = [
            ("horizontal force", replace(load, fy=0, m=0), [replace(load, fx=0)]),
            ("vertical force", replace(load, fx=0, m=0), [replace(load, fy=0)]),
            ("couple", replace(load, fx=0, fy=0), [replace(load, m=0)]),
        ]
    place = f"at {load.joint}" if isinstance(load, JointLoad) else f"on {load.member}"
    for noun, component, rest in trials:
        without = replace(unloaded, loads=[*unloaded.loads, *rest])
        if not _is_printed(variant, component) and _same_diagram(variant, without) and changes_key(variant, without):
            yield (
                f"the key depends on the {noun} {place}, which the given diagram cannot show. "
                "Print its size, or give it a `label` and list that in `stated`."
            )


def _same_diagram(variant: Variant, other: Structure) -> bool:
    assert variant.analysis is not None
    shown, changed = variant.given_curves(variant.analysis), variant.given_curves(Analysis(other))
    peak = max(curve.peak() for curve in shown.values())
    return all(
        is_zero(shape(x) - changed[member](x), peak)
        for member, curve in shown.items()
        for start, end, shape in curve.pieces
        for x in (start + (end - start) * k / 5 for k in range(1, 5))
    )
