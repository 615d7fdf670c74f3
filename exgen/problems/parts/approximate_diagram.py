"""A diagram part, which may be by the portal or the cantilever method, as in `approximate(M, portal)`."""

from dataclasses import replace

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name
from exgen.grading.kinds.key import Key
from exgen.mechanics.quantities import APPROXIMATIONS
from exgen.problems.parts.diagram import diagram_part
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.parts.schema import PartSpec
from exgen.structure_files.asking import Lookup


def exact_or_approximate_diagram(spec: PartSpec, context: BuildContext) -> Part:
    """An approximate diagram has the exact one's intervals and signs, and takes its ordinates from the method."""
    node = context.reader.branch(spec.answer) if "(" in spec.answer else None
    if not isinstance(node, Call) or node.name != "approximate":
        return diagram_part(spec, context)
    names = [argument.name for argument in node.arguments if isinstance(argument, Name)]
    if len(names) != 2 or len(node.arguments) != 2:
        raise ExgenError("an approximate diagram names N, V or M and a method, as in approximate(M, portal).")
    field, written_method = names
    method = context.reader.word(written_method, APPROXIMATIONS)
    exact = diagram_part(spec.model_copy(update={"answer": field}), context)

    def derive(lookup: Lookup) -> Key:
        return exact.derive(lambda quantity: lookup(quantity.approximated(method)))

    quantities = tuple(quantity.approximated(method) for quantity in exact.quantities)
    return replace(exact, key=derive(context.solved), derive=derive, quantities=quantities)
