"""A variant from a template and its drawn values."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import Call, parse
from exgen.expressions.scope import Amount
from exgen.figures.drawings import Mark
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.effort import TooMuchWork, limited
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.stiffness import StiffnessCheck, defaulted
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.mechanics.units import LENGTH, NUMBER, STIFFNESSES, parse_unit
from exgen.mechanics.validation import on_member
from exgen.methods.registry import METHODS
from exgen.problems.checks.fairness import unfairness
from exgen.problems.notes import structure_notes
from exgen.problems.parameters import Values, draws, reader_for
from exgen.problems.parts.part import BuildContext
from exgen.problems.parts.registry import build_part
from exgen.problems.template import MarkSpec, Template, TemplateSpec
from exgen.problems.variant import Variant
from exgen.structure_files.building import build_structure, given_as_ratios, has_real_stiffness
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import StructureSpec
from exgen.yaml_input.reading import at

MAX_SOLVED_DRAWS = 300
_DEFORMATIONS = re.compile("u[xy]|rotation|strain_energy|flexibility|primary_displacement")


def draw_variant(template: Template, seed: str, *, customary: bool = False) -> Variant:
    """In US customary units, if `customary` and the template allows them."""
    with _limited(template):
        return _first_admitted(template, seed, customary)


@contextmanager
def _limited(template: Template) -> Iterator[None]:
    """Bounds the work of drawing a variant, with all the draws that are turned down."""
    try:
        with limited(count_calls=template.has_symbols):
            yield
    except TooMuchWork as error:
        raise ExgenError(f"{template.source}: {error}") from None


def _first_admitted(template: Template, seed: str, customary: bool) -> Variant:
    obstacles = Counter[str]()
    for values in draws(template, seed, customary=customary):
        try:
            found = admit(template, values)
        except ExgenError as error:
            drawn = ", ".join(f"{name} = {value}" for name, value in values.items())
            raise ExgenError(f"{error} (Drawn values: {drawn}.)" if drawn else str(error)) from None
        if isinstance(found, Variant):
            return found
        obstacles[found] += 1
        if obstacles.total() == MAX_SOLVED_DRAWS:
            break
    ((obstacle, times),) = obstacles.most_common(1)
    raise ExgenError(f"{template.source}: no values are left: in {times} of {obstacles.total()} draws, {obstacle}")


def admit(template: Template, values: Values) -> Variant | str:
    """The variant, or why these values must be drawn again."""
    if template.has_symbols and not template.solved_conditions:
        return build_variant(template, values)
    setting = _setting(template, values, None)
    for condition in template.solved_conditions:
        with at(condition, f"'{condition}'"):
            question, _ = setting.asker.ask(parse(setting.reader.text(condition)))
            if not question.using(setting.solved).holds(question.node):
                return f"'{condition}' failed."
    variant = _variant(template, values, setting)
    return next(unfairness(variant), variant) if template.spec.redraw else variant


def build_variant(template: Template, values: Values, symbols: Mapping[str, float] | None = None) -> Variant:
    """`symbols` puts numbers in place of the structure's symbols."""
    if template.has_symbols and symbols is None:
        return _symbolic_variant(template, tuple(values.items()))
    return _variant(template, values, _setting(template, values, symbols))


@lru_cache(maxsize=256)
def _symbolic_variant(template: Template, values: tuple[tuple[str, float | str], ...]) -> Variant:
    """Kept, since formulas are slow to find and such a template has few variants."""
    return _variant(template, dict(values), _setting(template, dict(values), None))


def _setting(template: Template, values: Values, symbols: Mapping[str, float] | None) -> BuildContext:
    reader, spec = reader_for(template, values), template.structure_for(values)
    if spec is None:
        return BuildContext(reader, None)
    if symbols is None:
        reader = reader.with_symbols(spec.symbols, spec.assume)
    else:
        reader = reader.having({name: Amount(value) for name, value in symbols.items()})
        spec = spec.model_copy(update={"symbols": []})
    structure = build_structure(spec, reader)
    if symbols is not None:
        structure = replace(structure, loads=tuple(load for load in structure.loads if any(load.sizes)))
    unstated = _unstated(template.spec, spec, structure, reader)
    needs_size = any(_DEFORMATIONS.search(part.answer) for part in template.spec.parts.values())
    relative = unstated or ([] if needs_size else given_as_ratios(spec, structure, reader))
    structure = replace(structure, relative_stiffness=tuple(relative))
    if template.spec.mirror and reader.holds(template.spec.mirror):
        structure = mirrored(structure)
    if spec.symbols:
        from exgen.mechanics.symbolic.assumptions import choose_proportions

        choose_proportions(structure)
    if reader.scope.restatement.is_customary:
        structure = in_customary_units(structure)
        restatement = replace(reader.scope.restatement, per=STIFFNESSES[relative[0]] if relative else NUMBER)
        reader = FieldReader(replace(reader.scope, restatement=restatement))
    return BuildContext(reader, StiffnessCheck(Analysis(structure), unstated))


def _variant(template: Template, values: Values, setting: BuildContext) -> Variant:
    spec, reader, analysis = template.spec, setting.reader, setting.asker.analysis
    notes = structure_notes(analysis.structure) if analysis else ()
    return Variant(
        template,
        values,
        reader.text(spec.title),
        " ".join((reader.text(spec.statement).strip(), *notes)),
        reader.text(spec.solution).strip(),
        analysis,
        tuple(_mark(name, mark, analysis, reader) for name, mark in spec.marks.items()),
        tuple(build_part(name, part, setting) for name, part in spec.parts.items()),
        reader.word(spec.method, tuple(METHODS)) if spec.method else None,
        tuple(_redundant(field, setting) for field in spec.redundants),
    )


def _unstated(template: TemplateSpec, spec: StructureSpec, structure: Structure, reader: FieldReader) -> list[str]:
    """A part asked per EI makes bare stiffnesses multiples of EI."""
    asked = {parse_unit(reader.text(part.unit)).per for part in template.parts.values()} & {"EI", "EA"}
    as_ratios = set() if not asked or has_real_stiffness(spec, reader) else asked
    return sorted({*defaulted(structure), *filter(None, as_ratios)}, reverse=True)


def _redundant(field: str, setting: BuildContext) -> Quantity:
    with at(field):
        node = setting.reader.branch(field)
        if not isinstance(node, Call):
            raise ExgenError("a redundant is one quantity, such as Ry(B).")
        return setting.asker.quantity(node)


def _mark(name: str, spec: MarkSpec, analysis: Analysis | None, reader: FieldReader) -> Mark:
    member, known = reader.text(spec.member), [member.name for member in analysis.structure.members] if analysis else []
    with at(spec.member, f"mark {name}"):
        if analysis is None or member not in known:
            raise ExgenError(f"unknown member '{member}'. {suggest(member, known)}")
        position = reader.number(spec.at, LENGTH) * reader.scope.restatement.factor(LENGTH)
        return Mark(member, on_member(position, analysis.structure.axis(member), member), str(name))
