"""The kinds of part by name."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.figures.drawings import MarkedSection
from exgen.methods.stiffness.numbering import numbered_symbols
from exgen.problems.parts.approximate_diagram import exact_or_approximate_diagram
from exgen.problems.parts.choice import choice_part, pooled_part
from exgen.problems.parts.expanding import letters_of
from exgen.problems.parts.formula import formula_part
from exgen.problems.parts.number import integer_part, number_part
from exgen.problems.parts.open import open_part
from exgen.problems.parts.part import BuildContext, ExpectedMistake, Part
from exgen.problems.parts.pooled import PooledSpec
from exgen.problems.parts.rows import row_contexts, row_label
from exgen.problems.parts.schema import MistakeSpec, OpenSpec, PartSpec, RowSpec
from exgen.problems.parts.symbols import Symbols
from exgen.problems.texts import filled_tex
from exgen.yaml_input.reading import at

_BUILDERS: dict[str, Callable[[PartSpec, BuildContext], Part]] = {
    "number": number_part,
    "integer": integer_part,
    "choice": choice_part,
    "choices": choice_part,
    "formula": formula_part,
    "diagram": exact_or_approximate_diagram,
}


def build_parts(
    specs: Mapping[str, PartSpec], context: BuildContext, marks: Sequence[MarkedSection]
) -> tuple[Part, ...]:
    """`marks` give their names to the symbols of the quantities there."""
    letters = letters_of(specs)
    contexts_of_rows = row_contexts(specs, context)
    built = [_build_part(name, spec, contexts_of_rows.get(name, context)) for name, spec in specs.items()]
    derived = _derived_symbols(built, context, marks)
    parts = []
    for part in built:
        spec = specs[part.name]
        symbol = derived.get(part.name, part.symbol) if spec.symbol is None else part.symbol
        parts.append(replace(part, letter=letters[part.name], ask=context.text(spec.ask), symbol=symbol))
    return tuple(parts)


def _build_part(name: str, spec: PartSpec, context: BuildContext) -> Part:
    if isinstance(spec, OpenSpec):
        return replace(open_part(spec, context), name=str(name), points=spec.points)
    if isinstance(spec, PooledSpec):
        with at(spec.ask):
            return replace(pooled_part(spec, context), name=str(name), points=spec.points)
    with at(spec.answer, f"part {name}"):
        kind = context.reader.word(spec.kind, tuple(_BUILDERS))
        part = _BUILDERS[kind](spec, context)
    return replace(
        part,
        name=str(name),
        symbol=part.symbol if spec.symbol is None else filled_tex(spec.symbol, context.reader),
        row=row_label(spec, part, context) if isinstance(spec, RowSpec) else "",
        points=spec.points,
        mistakes=tuple(_expected(mistake, name, spec, part, context) for mistake in spec.mistakes),
    )


def _derived_symbols(parts: Sequence[Part], context: BuildContext, marks: Sequence[MarkedSection]) -> dict[str, str]:
    """By the part's name. One that would stand for two quantities, as M_max may for two spans, is given to neither."""
    if context.stiffness is None:
        return {}
    asked = [quantity for part in parts for quantity in part.quantities]
    symbols = Symbols(context.structure, marks, asked)
    numbered = numbered_symbols(context.structure, asked)
    derived = {}
    meanings = defaultdict(set)
    for part in parts:
        if part.subject:
            derived[part.name] = symbols.of(part.subject, part.sign)
            if part.subject in numbered and part.sign > 0:
                derived[part.name] = numbered[part.subject]
            meanings[derived[part.name]].add(part.subject)
    return {name: symbol for name, symbol in derived.items() if len(meanings[symbol]) == 1}


def _expected(mistake: MistakeSpec, name: str, spec: PartSpec, part: Part, context: BuildContext) -> ExpectedMistake:
    """Its key is built as the part's is, so it is read in the same unit and with the same tolerance."""
    with at(mistake.answer, f"a mistake of part {name}"):
        if part.key.kind == "diagram":
            raise ExgenError("a diagram cannot have `mistakes`.")
        as_answer = spec.model_copy(update={"answer": mistake.answer})
        key = _BUILDERS[context.reader.word(spec.kind, tuple(_BUILDERS))](as_answer, context).key
    hint = context.reader.text(mistake.hint).strip()
    return ExpectedMistake(key=key, hint=hint, name=str(mistake.name or mistake.hint).strip())
