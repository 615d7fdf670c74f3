"""A variant from a template and its drawn values."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import Call, parse
from exgen.expressions.scope import Amount
from exgen.figures.drawings import MarkedSection
from exgen.markup.pieces import as_authored
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.effort import TooMuchWork, limited
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.stiffness import StiffnessCheck, defaulted
from exgen.mechanics.transforms import in_customary_units, mirrored
from exgen.mechanics.units import NUMBER, STIFFNESSES, parse_unit
from exgen.mechanics.validation import on_member
from exgen.methods.registry import METHODS
from exgen.methods.stiffness.numbering import freedom_notes
from exgen.problems.checks.fairness import unfairness
from exgen.problems.notes import statement_notes
from exgen.problems.own_solution import own_solution
from exgen.problems.parameters import Values, draws, reader_for
from exgen.problems.parts.part import BuildContext
from exgen.problems.parts.registry import build_parts
from exgen.problems.pool import drawn_parts, explanations
from exgen.problems.stopping import is_iterated, stopping_limit, stopping_note
from exgen.problems.template import MarkSpec, Template, TemplateSpec
from exgen.problems.texts import phrase
from exgen.problems.variant import Variant
from exgen.structure_files.building import build_structure
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import StructureSpec
from exgen.structure_files.sections import given_as_ratios, has_real_stiffness
from exgen.yaml_input.reading import at

MAX_SOLVED_DRAWS = 300
# The quantities whose values depend on the real size of a stiffness.
_DEFORMATIONS = re.compile("u[xy]|rotation|strain_energy|flexibility|primary_displacement|stiffness")
# Most templates have the same notes in every variant.
_phrase = lru_cache(maxsize=256)(phrase)


def draw_variant(template: Template, seed: str, *, customary: bool = False) -> Variant:
    """In US customary units, if `customary` and the template allows them.

    One bound on the work covers all the draws, with those that are turned down.
    """
    try:
        with limited(count_calls=template.has_symbols):
            return _first_admitted(template, seed, customary)
    except TooMuchWork as error:
        raise ExgenError(f"{template.source}: {error}") from None


def _first_admitted(template: Template, seed: str, customary: bool) -> Variant:
    """If no draw is admitted, the refusal gives the commonest reason."""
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
    obstacle, times = obstacles.most_common(1)[0]
    raise ExgenError(f"{template.source}: no values are left: in {times} of {obstacles.total()} draws, {obstacle}")


def admit(template: Template, values: Values) -> Variant | str:
    """The variant, or why these values must be drawn again."""
    if template.has_symbols and not template.solved_conditions:
        return build_variant(template, values)
    context = _context(template, values)
    for condition in template.solved_conditions:
        with at(condition, f"'{condition}'"):
            question = context.asker.ask(parse(context.reader.text(condition))).question
            if not question.using(context.solved).holds(question.node):
                return f"'{condition}' failed."
    variant = _variant(template, values, context)
    if template.spec.redraw:
        for reason in unfairness(variant):
            return reason
    return variant


def build_variant(template: Template, values: Values, symbols: Mapping[str, float] | None = None) -> Variant:
    """`symbols` puts numbers in place of the structure's symbols."""
    if template.has_symbols and symbols is None:
        return _symbolic_variant(template, tuple(values.items()))
    return _variant(template, values, _context(template, values, symbols))


def rebuild_variant(template: Template, values: Values) -> Variant:
    """The same for a variant that has been issued, with less checking."""
    if template.has_symbols:
        return build_variant(template, values)
    return _variant(template, values, replace(_context(template, values), is_issued=True))


@lru_cache(maxsize=256)
def _symbolic_variant(template: Template, items: tuple[tuple[str, float | str], ...]) -> Variant:
    """Kept, since formulas are slow to find and such a template has few variants."""
    values = dict(items)
    return _variant(template, values, _context(template, values))


def _context(template: Template, values: Values, symbols: Mapping[str, float] | None = None) -> BuildContext:
    """The structure is built as the template writes it, then mirrored, then restated in the student's units."""
    reader = reader_for(template, values)
    is_literal = template.original.is_literal
    spec = template.structure_for(values)
    if spec is None:
        return BuildContext(reader=reader, stiffness=None, is_literal=is_literal)
    if symbols is None:
        reader = reader.with_symbols(spec.symbols, spec.assume)
        structure = build_structure(spec, reader)
    else:
        reader = reader.having({name: Amount(value) for name, value in symbols.items()})
        spec = spec.model_copy(update={"symbols": []})
        structure = _without_zero_loads(build_structure(spec, reader))
    unstated = _unstated_stiffnesses(template.spec, spec, structure, reader)
    relative = unstated
    if not unstated and not _asks_for_deformation(template.spec):
        relative = given_as_ratios(spec, structure, reader)
    structure = replace(structure, relative_stiffness=tuple(relative))
    if template.spec.mirror and reader.holds(template.spec.mirror):
        structure = mirrored(structure)
    if spec.symbols:
        from exgen.mechanics.symbolic.assumptions import choose_proportions

        choose_proportions(structure)
    if reader.scope.restatement.is_customary:
        structure = in_customary_units(structure)
        # A movement that strains cause has no stiffness in it.
        is_per_stiffness = not structure.strains or _stiffnesses_asked_per(template.spec, reader)
        reader = _restating_per(relative if is_per_stiffness else [], reader)
    stiffness = StiffnessCheck(Analysis(structure), unstated)
    return BuildContext(reader=reader, stiffness=stiffness, is_literal=is_literal)


def _without_zero_loads(structure: Structure) -> Structure:
    return replace(structure, loads=tuple(load for load in structure.loads if any(load.sizes)))


def _unstated_stiffnesses(
    template: TemplateSpec, spec: StructureSpec, structure: Structure, reader: FieldReader
) -> list[str]:
    """Those of EI and EA, in that order, whose real size is not given.

    A part asked per EI makes bare stiffnesses multiples of EI.
    """
    asked_per = _stiffnesses_asked_per(template, reader)
    unstated = set(defaulted(structure))
    if asked_per and not has_real_stiffness(spec, reader):
        unstated |= asked_per
    return sorted(unstated, reverse=True)


def _stiffnesses_asked_per(template: TemplateSpec, reader: FieldReader) -> set[str]:
    """Those that stand in some part's unit, as in kN*m^3/EI or EI/m."""
    units = [parse_unit(reader.text(part.unit)) for part in template.parts.values()]
    return {name for name in ("EI", "EA") if any(name in (unit.per, unit.times) for unit in units)}


def _asks_for_deformation(template: TemplateSpec) -> bool:
    return any(_DEFORMATIONS.search(part.answer) for part in template.parts.values())


def _restating_per(relative: list[str], reader: FieldReader) -> FieldReader:
    """A deformation that is a multiple of 1/EI or 1/EA changes units with that stiffness."""
    per = STIFFNESSES[relative[0]] if relative else NUMBER
    restatement = replace(reader.scope.restatement, per=per)
    return FieldReader(replace(reader.scope, restatement=restatement))


def _variant(template: Template, values: Values, context: BuildContext) -> Variant:
    spec = template.spec
    reader = context.reader
    analysis = context.asker.analysis
    statement = as_authored(context.text(spec.statement))
    notes = list(statement_notes(template.structure_for(values), context, statement))
    marks = tuple(_marked_section(name, section, analysis, reader) for name, section in spec.marks.items())
    part_specs = drawn_parts(spec.parts, values)
    method = reader.word(spec.method, tuple(METHODS)) if spec.method else None
    context = replace(context, is_iterated=is_iterated(method, part_specs.values()))
    parts = build_parts(part_specs, context, marks)
    if analysis:
        notes += freedom_notes(analysis.structure, [quantity for part in parts for quantity in part.quantities])
    stop_at = stopping_limit(analysis, parts) if analysis and context.is_iterated else None
    if analysis and stop_at:
        notes.append(stopping_note(analysis, stop_at))
    solution = explanations(part_specs, parts) + spec.solution if spec.pool else spec.solution
    return Variant(
        template=template,
        values=values,
        title=reader.text(spec.title),
        statement=statement.followed_by(_phrase(" ".join(notes))),
        remark=own_solution(solution, context, parts),
        analysis=analysis,
        marks=marks,
        parts=parts,
        method=method,
        redundants=tuple(_redundant(field, context) for field in spec.redundants),
        stop_at=stop_at,
    )


def _redundant(field: str, context: BuildContext) -> Quantity:
    with at(field):
        node = context.reader.branch(field)
        if not isinstance(node, Call):
            raise ExgenError("a redundant is one quantity, such as Ry(B).")
        return context.asker.quantity(node)


def _marked_section(name: str, spec: MarkSpec, analysis: Analysis | None, reader: FieldReader) -> MarkedSection:
    member = reader.text(spec.member)
    known = [each.name for each in analysis.structure.members] if analysis else []
    with at(spec.member, f"mark {name}"):
        if analysis is None or member not in known:
            raise ExgenError(f"unknown member '{member}'. {suggest(member, known)}")
        position = on_member(reader.position(spec.at), analysis.structure.axis(member), member)
        return MarkedSection(member=member, at=position, label=str(name))
