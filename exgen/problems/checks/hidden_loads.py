"""Finding a load that the key depends on, and that a label or a given diagram hides.

The load is taken away. If that changes the key, and the sheet has no way to tell its size, it is hidden.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import Load
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.strains import Temperature
from exgen.mechanics.units import LENGTH, TEMPERATURE
from exgen.problems.building import build_variant
from exgen.problems.checks.load_kinds import components, magnitudes
from exgen.problems.checks.sheet_view import changes_key, cure, printed
from exgen.problems.parameters import Values
from exgen.problems.variant import Variant

# A label such as 2P or 3w/2.
_MULTIPLE = re.compile(r"(?P<times>\d+(?:\.\d+)?)?\s?[^\W\d]\w*(?:\s?/\s?(?P<over>[1-9]\d*))?")
# Two diagrams are compared between this many steps of each piece. Four points fix a cubic.
_STEPS = 5


def hidden_loads(variant: Variant, structure: Structure, other_draws: Sequence[Values]) -> Iterator[str]:
    """`other_draws` are other values of the same template, which show whether a load varies."""
    spec = variant.template.spec
    for index, load in enumerate(structure.loads):
        figure_gives_size = not spec.given and not load.label
        if figure_gives_size or load.label in spec.stated or _is_printed(variant, load):
            continue
        unloaded = replace(structure, loads=[*structure.loads[:index], *structure.loads[index + 1 :]])
        if spec.given:
            yield from _beyond_diagram(variant, unloaded, load)
        elif not _is_sought(variant, load, other_draws) and changes_key(variant, unloaded):
            label = load.label
            yield f"the key depends on the size of the load {label}, which the sheet does not show. {cure(label)}"
    yield from _hidden_strains(variant, structure)


def _hidden_strains(variant: Variant, structure: Structure) -> Iterator[str]:
    spec = variant.template.spec
    for strain in structure.strains:
        if not strain.label or strain.label in spec.stated:
            continue
        text = printed(variant, strain.label, *(part.ask for part in variant.parts))
        dimension = TEMPERATURE if isinstance(strain, Temperature) else LENGTH
        if all(text.has(size, dimension) for size in strain.sizes if size):
            continue
        others = [other for other in structure.strains if other is not strain]
        if changes_key(variant, replace(structure, strains=others)):
            yield f"the key depends on the size of {strain.label}, which the sheet does not show. {cure(strain.label)}"


def _is_printed(variant: Variant, load: Load) -> bool:
    """Whether the text gives its size or, for a label such as 2P, the size of P."""
    asks = [part.ask for part in variant.parts]
    text = printed(variant, load.label, *asks)
    multiple = _multiple_in(load.label)
    return all(
        text.has(size, dimension) or text.has(size / multiple, dimension) for size, dimension in magnitudes(load)
    )


def _multiple_in(label: str) -> float:
    """The 1.5 of 3w/2. It is 1 for any other label, and for a multiple of zero."""
    found = _MULTIPLE.fullmatch(label)
    if found is None:
        return 1
    multiple = float(found["times"] or 1) / float(found["over"] or 1)
    return multiple or 1


def _is_sought(variant: Variant, load: Load, other_draws: Sequence[Values]) -> bool:
    """An answer may be the load's size, if the sheet has something to find it from.

    That is a force in the text, or the parameters that the load varies with, which are tested one by one.
    """
    text = printed(variant)
    for size, dimension in magnitudes(load):
        if not text.has(size, dimension) and not _is_an_answer(variant, size):
            return False
    return text.has_force or _varies(variant, load, other_draws)


def _is_an_answer(variant: Variant, size: float) -> bool:
    answers = []
    for part in variant.parts:
        answers += [abs(value) for value, _ in part.key.numbers()]
    return any(is_zero(size - answer, size) for answer in answers)


def _varies(variant: Variant, load: Load, other_draws: Sequence[Values]) -> bool:
    """Whether some other draw has no load of this size."""
    for values in other_draws:
        try:
            other = build_variant(variant.template, values).structure
        except ExgenError:
            continue
        if other and all(magnitudes(other_load) != magnitudes(load) for other_load in other.loads):
            return True
    return False


def _beyond_diagram(variant: Variant, unloaded: Structure, load: Load) -> Iterator[str]:
    """Takes away one component at a time, since a diagram may show one and not another."""
    for component in components(load):
        if _is_printed(variant, component.alone):
            continue
        without = replace(unloaded, loads=[*unloaded.loads, *component.rest])
        if _has_same_diagram(variant, without) and changes_key(variant, without):
            yield (
                f"the key depends on the {component.noun} {load.place}, which the given diagram cannot show. "
                "Print its size, or give it a `label` and list that in `stated`."
            )


def _has_same_diagram(variant: Variant, other: Structure) -> bool:
    assert variant.analysis is not None
    shown = variant.given_curves(variant.analysis)
    changed = variant.given_curves(Analysis(other))
    peak = max(diagram.peak() for diagram in shown.values())
    for member, diagram in shown.items():
        for piece in diagram.pieces:
            inner_points = [piece.start + (piece.end - piece.start) * step / _STEPS for step in range(1, _STEPS)]
            if not all(is_zero(piece.curve(x) - changed[member](x), peak) for x in inner_points):
                return False
    return True
