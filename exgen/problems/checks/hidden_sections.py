"""The sections of a variant as its template writes them, and the data of a section that an answer uses by itself.

A stress needs a bar's area. A sheet that gives only EA changes whenever the area does, and still does not give it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name, Node, Operation, parse
from exgen.expressions.scope import Amount
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import SIGNATURES
from exgen.mechanics.units import Dimension, parse_unit
from exgen.problems.checks.printed import Printed
from exgen.problems.checks.sheet_view import cure, printed_or_drawn
from exgen.problems.parameters import reader_for
from exgen.problems.variant import Variant
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.sections import SectionValue, written_stiffnesses

# An area, a section modulus, a second moment of area or a stress that is typed into an expression.
_TYPED_DATUM = re.compile(
    r"""
    (?<![\w.])(?P<number>\d*\.?\d+(?:[eE][-+]?\d+)?)\s*\*?\s*
    (?P<unit>(?:k?N/)?(?:mm|cm|m|in|ft)(?:\^[234]|[²³⁴])|[kMG]?Pa|[kp]si)(?!\w)
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class Sections:
    """`written` has, for each member, the values that its EI, EA and GA are made of."""

    reader: FieldReader
    written: dict[Member, dict[str, list[SectionValue]]]

    @classmethod
    def of(cls, variant: Variant) -> "Sections":
        """A structure with symbols has none to check."""
        reader = reader_for(variant.template, variant.values)
        spec = variant.template.structure_for(variant.values)
        if spec is None or variant.structure is None or variant.structure.is_symbolic:
            return cls(reader=reader, written={})
        return cls(reader=reader, written=written_stiffnesses(spec, variant.structure, reader))

    @property
    def fields(self) -> set[str]:
        fields = set()
        for stiffnesses in self.written.values():
            for values in stiffnesses.values():
                fields |= {value.field for value in values}
        return fields

    def is_on(self, sheet: Printed, number: float, dimension: Dimension) -> bool:
        """Whether a number of the template is on the sheet, which may restate it in US units."""
        return sheet.has(number * self.reader.scope.restatement.factor(dimension), dimension)


def hidden_section_data(variant: Variant, sections: Sections) -> Iterator[str]:
    """Each datum that an answer takes from a section's parameters or has typed in, and that the sheet lacks."""
    spec = variant.template.spec
    sheet = printed_or_drawn(variant)
    only_in_sections = _parameters_behind(variant, sections.reader, sections.fields)
    only_in_sections -= _parameters_behind(variant, sections.reader, _lengths(variant))
    for part_name, part in spec.parts.items():
        if not part.answer:
            continue
        for name in _unshown_parameters(variant, sections, sheet, part.answer):
            if name in only_in_sections:
                yield f"the key depends on {name}, which the sheet shows only as part of a stiffness. {cure(name)}"
        if part_name in spec.stated:
            continue
        for typed in _TYPED_DATUM.finditer(part.answer):
            if not _is_typed_datum_shown(typed, sections, sheet):
                yield f"part {part_name} depends on {typed[0]}, which the sheet does not show. {cure(part_name)}"


def _is_typed_datum_shown(typed: re.Match[str], sections: Sections, sheet: Printed) -> bool:
    """A 1 only supplies a unit."""
    number = float(typed["number"])
    unit = parse_unit(typed["unit"])
    return number == 1 or sections.is_on(sheet, sections.reader.scope.units.from_unit(number, unit), unit.dimension)


def _lengths(variant: Variant) -> set[str]:
    """The fields that place the joints. The figure's dimensions give what they are made of."""
    spec = variant.template.structure_for(variant.values)
    if spec is None:
        return set()
    fields = {coordinate for point in spec.joints.values() for coordinate in point}
    if spec.truss:
        fields |= {spec.truss.panels, spec.truss.panel, spec.truss.height}
    return fields


def _parameters_behind(variant: Variant, reader: FieldReader, fields: set[str]) -> set[str]:
    """Those that the fields use, directly or through other parameters."""
    found: set[str] = set()
    waiting = list(fields)
    while waiting:
        for name in _parameters_in(variant, reader, waiting.pop()) - found:
            found.add(name)
            waiting.append(variant.template.spec.parameters[name].value or "")
    return found


def _unshown_parameters(variant: Variant, sections: Sections, sheet: Printed, field: str) -> list[str]:
    """Those that the field uses and the sheet lacks. One that is worked out from others stands for those others."""
    spec = variant.template.spec
    unshown = []
    seen = set(spec.stated)
    waiting = sorted(_parameters_in(variant, sections.reader, field))
    while waiting:
        name = waiting.pop()
        if name in seen or _is_parameter_shown(name, sections, sheet):
            continue
        seen.add(name)
        sources = _parameters_in(variant, sections.reader, spec.parameters[name].value or "")
        waiting += sorted(sources)
        if not sources:
            unshown.append(name)
    return unshown


def _is_parameter_shown(name: str, sections: Sections, sheet: Printed) -> bool:
    """A bare number may be printed as it is, or as the stiffness that it is the whole of."""
    value = sections.reader.scope.names[name]
    if not isinstance(value, Amount):
        return True
    if value.dimension is not None:
        return sections.is_on(sheet, value.number, value.dimension)
    return name in sections.fields or sheet.has(value.number)


def _parameters_in(variant: Variant, reader: FieldReader, field: str) -> set[str]:
    try:
        # The rows of a table differ only in a place, so any name will do for it.
        tree = parse(reader.text(field.replace("{row}", "row")))
    except ExgenError:
        # The field is empty, or is not an expression.
        return set()
    return {name for name in _names_in_value(tree) if name in variant.template.spec.parameters}


def _names_in_value(node: Node) -> Iterator[str]:
    """The names that a value is calculated from, but for those that only choose a branch or name a place."""
    match node:
        case Name(name):
            yield name
        case Call(name) if name in SIGNATURES:
            return
        case Operation("if", (_, *operands)) | Call("pick", (_, *operands)):
            for operand in operands:
                yield from _names_in_value(operand)
        case Operation(_, children) | Call(_, children):
            for child in children:
                yield from _names_in_value(child)
