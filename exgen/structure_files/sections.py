"""Stiffnesses from their description in a file, and whether they are real values or only ratios."""

import math
import re
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.scope import Amount
from exgen.mechanics.model import RIGID, Member, Structure, is_flexible, is_rigid
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.units import (
    AREA,
    EXPANSION,
    FORCE,
    INERTIA,
    LENGTH,
    RIGIDITY,
    STIFFNESSES,
    STRESS,
    Dimension,
    Unit,
    parse_unit,
)
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import SectionSpec, StructureSpec
from exgen.yaml_input.reading import at

# A stiffness this small, given with no unit, can only be a ratio such as 2EI.
_LARGEST_RATIO = 20
_DIMENSIONS = {"EI": RIGIDITY, "EA": FORCE, "GA": FORCE, "E": STRESS, "I": INERTIA, "A": AREA}
_RIGID = "rigid"
_NO_SECTION = SectionSpec()
_WORD_START = re.compile(r"(?<![A-Za-z])[A-Za-z]")
# The units of a section table, for a value that is worked out from others, as in b * d^3 / 12.
_METRIC_UNITS = {"E": "GPa", "I": "mm^4", "A": "mm^2"}
_CUSTOMARY_UNITS = {"E": "ksi", "I": "in^4", "A": "in^2"}


class SectionValue(NamedTuple):
    """One of E, I, A, EI, EA and GA. `number` is in the structure's units, and `unit` is the one its author used.

    One that `is_bare` is EI, EA or GA with no unit, and so may be only a ratio.
    """

    symbol: str
    number: float
    unit: Unit
    is_bare: bool
    field: str


def with_section(member: Member, spec: SectionSpec, section: SectionSpec, reader: FieldReader) -> Member:
    """A member's own values win over the shared section's, whichever way each is given."""
    own = _values(spec, reader)
    values = _values(section, reader) | own
    products = {}
    for name, fields in _fields_by_stiffness(spec, section, is_bar=member.is_bar).items():
        first, *others = (values[symbol] for symbol in fields)
        products[name] = math.prod(others, start=first)
    if is_rigid(products.get("EI")) and spec.GA is None:
        # The shared section's GA is for the members that deform.
        products.pop("GA", None)
    alpha = spec.alpha or section.alpha
    depth = spec.depth or section.depth
    return replace(
        member,
        EI=products.get("EI"),
        EA=products.get("EA"),
        GA=products.get("GA"),
        alpha=None if alpha is None else reader.number(alpha, EXPANSION),
        depth=None if depth is None else reader.number(depth, LENGTH),
    )


def _says_rigid(field: str, reader: FieldReader) -> bool:
    """The word itself, or an expression that gives it. A parameter of that name keeps its meaning."""
    if reader.text(field).strip() == _RIGID and _RIGID not in reader.scope.names:
        return True
    return reader.value(field) == _RIGID


def written_stiffnesses(
    spec: StructureSpec, structure: Structure, reader: FieldReader
) -> dict[Member, dict[str, list[SectionValue]]]:
    """For each member, what its EI, EA and GA are made of: one value, or E and another. A rigid one is left out."""
    own_specs: dict[str, SectionSpec] = {reader.text(name): arch for name, arch in spec.arches.items()}
    for name, straight in (*spec.members.items(), *spec.bars.items()):
        if reader.holds(straight.when):
            own_specs[reader.text(name)] = straight
    # Most members share their fields, and each is read once.
    read = cache(partial(_section_value, reader))
    written: dict[Member, dict[str, list[SectionValue]]] = {}
    for member in structure.members:
        written[member] = {}
        if member.cable:
            continue
        own = own_specs.get(member.arch.name if member.arch else member.name, _NO_SECTION)
        for name, fields in _fields_by_stiffness(own, spec.section, is_bar=member.is_bar).items():
            if is_flexible(getattr(member, name)):
                written[member][name] = [read(symbol, field) for symbol, field in fields.items()]
    return written


def _section_value(reader: FieldReader, symbol: str, field: str) -> SectionValue:
    dimension = _DIMENSIONS[symbol]
    amount = reader.value(field)
    assert isinstance(amount, Amount)
    has_unit = amount.dimension is not None
    return SectionValue(
        symbol=symbol,
        number=reader.number(field, dimension),
        unit=_written_unit(reader, symbol, field, amount) if has_unit else reader.scope.units.unit(dimension),
        is_bare=symbol in STIFFNESSES and not has_unit,
        field=field,
    )


def _written_unit(reader: FieldReader, symbol: str, field: str, amount: Amount) -> Unit:
    """The unit that ends the field, or else that of its parameter."""
    dimension = _DIMENSIONS[symbol]
    units = reader.scope.units
    if unit := _closing_unit(reader.text(field), dimension) or amount.unit:
        return unit
    table_units = _CUSTOMARY_UNITS if units.is_customary else _METRIC_UNITS
    return parse_unit(table_units[symbol]) if symbol in table_units else units.unit(dimension)


def _closing_unit(text: str, dimension: Dimension) -> Unit | None:
    """The mm^4 of `80e6 mm^4`."""
    for word in _WORD_START.finditer(text):
        try:
            unit = parse_unit(text[word.start() :])
        except ExgenError:
            continue
        if unit.dimension == dimension:
            return unit
    return None


def _fields_by_stiffness(member: SectionSpec, section: SectionSpec, *, is_bar: bool) -> dict[str, dict[str, str]]:
    """For each of EI, EA and GA that a member has, the fields whose product it is."""
    own = _given_fields(member)
    shared = _given_fields(section)
    found = {} if is_bar else {"EI": _factors("I", own, shared)}
    found["EA"] = _factors("A", own, shared)
    shear = (shared | own).get("GA")
    if shear is not None and not is_bar:
        found["GA"] = {"GA": shear}
    return {name: fields for name, fields in found.items() if fields}


def _given_fields(spec: SectionSpec) -> dict[str, str]:
    fields = {"EI": spec.EI, "EA": spec.EA, "GA": spec.GA, "E": spec.E, "I": spec.inertia_of_section, "A": spec.A}
    return {name: field for name, field in fields.items() if field is not None}


def _values(spec: SectionSpec, reader: FieldReader) -> dict[str, float]:
    values = {}
    for name, field in _given_fields(spec).items():
        values[name] = RIGID if _says_rigid(field, reader) else reader.number(field, _DIMENSIONS[name])
        with at(field):
            if is_rigid(values[name]) and name not in ("EI", "EA"):
                raise ExgenError(f"only EI and EA can be rigid, not {name}.")
            if float(values[name]) <= 0:
                raise ExgenError(f"the stiffness {name} must be positive.")
            if "E" + name in values:
                raise ExgenError(f"give E{name}, or E with {name}, but not both.")
    return values


def _factors(factor: str, own: dict[str, str], shared: dict[str, str]) -> dict[str, str]:
    """The fields of EI for the factor I, and of EA for A. It is given either whole, or as E and that factor."""
    product = "E" + factor
    if product in own:
        return {product: own[product]}
    if product in shared and factor not in own:
        return {product: shared[product]}
    fields = shared | own
    if factor not in fields:
        return {}
    if "E" not in fields:
        raise ExgenError(f"{factor} is given without E. For a ratio of stiffnesses, write {product}: 2.")
    return {"E": fields["E"], factor: fields[factor]}


def has_real_stiffness(spec: StructureSpec, reader: FieldReader) -> bool:
    """Whether some stiffness is given with a unit, or as E, and so cannot be a mere ratio."""
    sections = [spec.section, *spec.members.values(), *spec.bars.values(), *spec.arches.values()]
    for section in sections:
        for name, field in _given_fields(section).items():
            if name == "E":
                return True
            value = None if _says_rigid(field, reader) else reader.value(field)
            if isinstance(value, Amount) and (value.dimension or is_formula(value.number)):
                return True
    return False


def given_as_ratios(spec: StructureSpec, structure: Structure, reader: FieldReader) -> list[str]:
    """The stiffness, if any, whose values are small, bare and such that no force depends on their size."""
    members = [member for member in structure.members if _deforms(member)]
    is_truss = all(member.is_bar for member in members)
    is_real = (
        structure.is_symbolic
        or not members
        or bool(structure.strains)
        or (not is_truss and any(member.is_bar for member in members))
        or any(_mixes_stiffnesses(member) for member in members)
        or any(support.settles or support.has_spring for support in structure.supports.values())
        or any(_stiffness_of(member) > _LARGEST_RATIO for member in members)
        or has_real_stiffness(spec, reader)
    )
    if is_real:
        return []
    return ["EA"] if is_truss else ["EI"]


def _deforms(member: Member) -> bool:
    if member.cable:
        return False
    if member.is_bar:
        return not is_rigid(member.EA)
    return not is_rigid(member.EI) or is_flexible(member.EA)


def _stiffness_of(member: Member) -> float:
    """The first that it has of EI and EA."""
    return next(filter(is_flexible, (member.EI, member.EA)), None) or 1


def _mixes_stiffnesses(member: Member) -> bool:
    """Whether it stretches or shears as well as bends."""
    return bool(member.EI and is_flexible(member.EA)) or bool(member.GA)
