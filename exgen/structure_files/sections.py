"""Stiffnesses from their description in a file, and whether they are real values or only ratios."""

from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.scope import Amount
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.units import AREA, FORCE, INERTIA, RIGIDITY, STRESS
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import SectionSpec, StructureSpec
from exgen.yaml_input.reading import at

# A stiffness this small, given with no unit, can only be a ratio such as 2EI.
_LARGEST_RATIO = 20
_DIMENSIONS = {"EI": RIGIDITY, "EA": FORCE, "GA": FORCE, "E": STRESS, "I": INERTIA, "A": AREA}


class Stiffness(NamedTuple):
    """Each is None if it is not given."""

    EI: float | None = None
    EA: float | None = None
    GA: float | None = None


def stiffness_of(member: SectionSpec, section: SectionSpec, reader: FieldReader, *, is_bar: bool) -> Stiffness:
    """A member's own values win over the shared section's, whichever way each is given."""
    own = _values(member, reader)
    shared = _values(section, reader)
    if is_bar:
        return Stiffness(EA=_times_modulus("A", own, shared))
    return Stiffness(
        EI=_times_modulus("I", own, shared), EA=_times_modulus("A", own, shared), GA=own.get("GA", shared.get("GA"))
    )


def _given_fields(spec: SectionSpec) -> dict[str, str]:
    fields = {"EI": spec.EI, "EA": spec.EA, "GA": spec.GA, "E": spec.E, "I": spec.inertia_of_section, "A": spec.A}
    return {name: field for name, field in fields.items() if field is not None}


def _values(spec: SectionSpec, reader: FieldReader) -> dict[str, float]:
    values = {}
    for name, field in _given_fields(spec).items():
        values[name] = reader.number(field, _DIMENSIONS[name])
        with at(field):
            if float(values[name]) <= 0:
                raise ExgenError(f"the stiffness {name} must be positive.")
            if "E" + name in values:
                raise ExgenError(f"give E{name}, or E with {name}, but not both.")
    return values


def _times_modulus(factor: str, own: dict[str, float], shared: dict[str, float]) -> float | None:
    """EI for the factor I, and EA for A. It is given either whole, or as E and that factor."""
    product = "E" + factor
    if product in own:
        return own[product]
    if product in shared and factor not in own:
        return shared[product]
    values = shared | own
    if factor not in values:
        return None
    if "E" not in values:
        raise ExgenError(f"{factor} is given without E. For a ratio of stiffnesses, write {product}: 2.")
    return values["E"] * values[factor]


def has_real_stiffness(spec: StructureSpec, reader: FieldReader) -> bool:
    """Whether some stiffness is given with a unit, or as E, and so cannot be a mere ratio."""
    sections = [spec.section, *spec.members.values(), *spec.bars.values(), *spec.arches.values()]
    for section in sections:
        for name, field in _given_fields(section).items():
            value = reader.value(field)
            if name == "E":
                return True
            if isinstance(value, Amount) and (value.dimension or is_formula(value.number)):
                return True
    return False


def given_as_ratios(spec: StructureSpec, structure: Structure, reader: FieldReader) -> list[str]:
    """The stiffness, if any, whose values are small, bare and such that no force depends on their size."""
    members = structure.members
    is_truss = all(member.is_bar for member in members)
    is_real = (
        structure.is_symbolic
        or (not is_truss and any(member.is_bar for member in members))
        or any(_mixes_stiffnesses(member) for member in members)
        or any(support.settles or support.has_spring for support in structure.supports.values())
        or any((member.EI or member.EA or 1) > _LARGEST_RATIO for member in members)
        or has_real_stiffness(spec, reader)
    )
    if is_real:
        return []
    return ["EA"] if is_truss else ["EI"]


def _mixes_stiffnesses(member: Member) -> bool:
    """Whether it stretches or shears as well as bends."""
    return bool(member.EI and member.EA) or bool(member.GA)
