"""The kinds of part by name."""

from collections.abc import Callable
from dataclasses import replace

from exgen.problems.parts.choice import choice_part
from exgen.problems.parts.diagram import diagram_part
from exgen.problems.parts.formula import formula_part
from exgen.problems.parts.number import integer_part, number_part
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.template import PartSpec
from exgen.yaml_input.reading import at

_BUILDERS: dict[str, Callable[[PartSpec, BuildContext], Part]] = {
    "number": number_part,
    "integer": integer_part,
    "choice": choice_part,
    "choices": choice_part,
    "formula": formula_part,
    "diagram": diagram_part,
}


def build_part(name: str, spec: PartSpec, context: BuildContext) -> Part:
    with at(spec.answer, f"part {name}"):
        kind = context.reader.word(spec.kind, tuple(_BUILDERS))
        part = _BUILDERS[kind](spec, context)
    return replace(part, name=str(name), ask=context.reader.text(spec.ask), points=spec.points)
