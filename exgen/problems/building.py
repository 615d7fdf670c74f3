"""A variant from a template and its drawn values."""

import re
from dataclasses import replace

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import Call, parse
from exgen.figures.drawings import Mark
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.stiffness import StiffnessCheck, defaulted
from exgen.mechanics.units import LENGTH, parse_unit
from exgen.mechanics.validation import on_member
from exgen.methods.registry import METHODS
from exgen.problems.asking import Asker
from exgen.problems.field_reader import FieldReader
from exgen.problems.notes import structure_notes
from exgen.problems.parameters import Values, draw_values, reader_for
from exgen.problems.parts import build_part
from exgen.problems.structure_building import build_structure, given_as_ratios, has_real_stiffness
from exgen.problems.template import MarkSpec, Template, TemplateSpec
from exgen.problems.variant import Variant
from exgen.problems.yaml_file import at

_DEFORMATIONS = re.compile("u[xy]|rotation|strain_energy|flexibility|primary_displacement")


def draw_variant(template: Template, seed: str) -> Variant:
    values = draw_values(template, seed)
    try:
        return build_variant(template, values)
    except ExgenError as error:
        drawn = ", ".join(f"{name} = {value}" for name, value in values.items())
        raise ExgenError(f"{error} (Drawn values: {drawn}.)" if drawn else str(error)) from None


def build_variant(template: Template, values: Values) -> Variant:
    spec, reader = template.spec, reader_for(template, values)
    structure, stiffness = None, None
    if spec.structure:
        structure = build_structure(spec.structure, reader)
        unstated = _unstated(spec, structure, reader)
        needs_size = any(_DEFORMATIONS.search(part.answer) for part in spec.parts.values())
        relative = unstated or ([] if needs_size else given_as_ratios(spec.structure, structure, reader))
        structure = replace(structure, relative_stiffness=tuple(relative))
        stiffness = StiffnessCheck(Analysis(structure), unstated)
    return Variant(
        reader.text(spec.title),
        values,
        reader.text(spec.statement).strip(),
        tuple(structure_notes(structure)) if structure else (),
        structure,
        tuple(_mark(name, mark, structure, reader) for name, mark in spec.marks.items()),
        tuple(build_part(name, part, reader, stiffness) for name, part in spec.parts.items()),
        reader.word(spec.method, tuple(METHODS)) if spec.method else None,
        tuple(_redundant(field, reader, stiffness) for field in spec.redundants),
    )


def _unstated(spec: TemplateSpec, structure: Structure, reader: FieldReader) -> list[str]:
    """A part asked per EI makes bare stiffnesses multiples of EI."""
    assert spec.structure is not None
    asked = {parse_unit(reader.text(part.unit)).per for part in spec.parts.values()} & {"EI", "EA"}
    as_ratios = set() if has_real_stiffness(spec.structure, reader) else asked
    return sorted({*defaulted(structure), *filter(None, as_ratios)}, reverse=True)


def _redundant(field: str, reader: FieldReader, stiffness: StiffnessCheck | None) -> Quantity:
    with at(field):
        node = parse(reader.text(field))
        if not isinstance(node, Call):
            raise ExgenError("a redundant is one quantity, such as Ry(B).")
        return Asker(stiffness.analysis if stiffness else None, reader.scope).quantity(node)


def _mark(name: str, spec: MarkSpec, structure: Structure | None, reader: FieldReader) -> Mark:
    member, known = (reader.text(spec.member), [member.name for member in structure.members] if structure else [])
    with at(spec.member, f"mark {name}"):
        if structure is None or member not in known:
            raise ExgenError(f"unknown member '{member}'. {suggest(member, known)}")
        return Mark(member, on_member(reader.number(spec.at, LENGTH), structure.axis(member), member), str(name))
