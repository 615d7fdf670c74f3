"""Finding a number that the key depends on and the sheet does not show."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from exgen.errors import ExgenError
from exgen.expressions.grammar import Name, Number, parse, walk
from exgen.expressions.scope import Amount
from exgen.mechanics.loads import LineLoad
from exgen.problems.building import build_variant
from exgen.problems.hidden_lengths import hidden_lengths
from exgen.problems.hidden_loads import hidden_loads
from exgen.problems.parameters import Values, draws, reader_for
from exgen.problems.sheet_view import cure, printed, shown_stops
from exgen.problems.template import LAYOUT, Template
from exgen.problems.variant import Variant


def hidden_numbers(variant: Variant, seed: str, turn: int | None) -> Iterator[str]:
    """With a `turn`, only one of the parameters is varied."""
    names = [name for name in variant.values if name in variant.template.spec.parameters]
    others = list(islice(draws(variant.template, f"{seed} again", like=variant.values), 6))
    for name in names if turn is None or not names else [names[turn % len(names)]]:
        for value in dict.fromkeys(values[name] for values in others if values[name] != variant.values[name]):
            if (hides := _hides(variant, variant.template, {**variant.values, name: value})) is None:
                continue
            if hides:
                yield f"the key depends on {name}, which the sheet does not show."
            break
    if turn is None:
        yield from _hidden_constants(variant)
    if (structure := variant.structure) and not structure.is_symbolic:
        yield from hidden_loads(variant, structure, others)
        yield from hidden_lengths(variant, structure)


def _hides(variant: Variant, template: Template, values: Values) -> bool | None:
    """Whether these give another key for the same sheet. None if they give no variant."""
    try:
        twin = build_variant(template, values)
    except ExgenError:
        return None
    return _keys(twin) != _keys(variant) and _sheet(twin) == _sheet(variant)


def _hidden_constants(variant: Variant) -> Iterator[str]:
    """Parameters that are not drawn are varied by rewriting them."""
    template, spec = variant.template, variant.template.spec
    for name, parameter in spec.parameters.items():
        if parameter.value is None or name in spec.stated or _is_known(variant, name, parameter.value):
            continue
        # A small change keeps the structure whole, and a large one tips a choice.
        for factor in (1.01, 0.3, 3):
            scaled = parameter.model_copy(update={"value": f"{factor} * ({parameter.value})"})
            changed = spec.model_copy(update={"parameters": {**spec.parameters, name: scaled}})
            # Templates are cached by their text, so that must differ too.
            if _hides(
                variant, replace(template, text=f"{template.text}# {name} {factor}", spec=changed), variant.values
            ):
                yield f"the key depends on {name}, which the sheet does not show. {cure(name)}"
                break


def _is_known(variant: Variant, name: str, expression: str) -> bool:
    """Whether it is typed in the text, or follows from other parameters by a formula that a student might know."""
    scope, text = reader_for(variant.template, variant.values).scope, printed(variant)
    value = scope.names[name]
    if not isinstance(value, Amount) or text.has(value.number, value.dimension):
        return True
    nodes = list(walk(parse(scope.fill(expression))))
    is_derived = any(Name(other) in nodes for other in (LAYOUT, *variant.template.spec.parameters))
    numbers = (float(node.text) for node in nodes if isinstance(node, Number))
    return all(text.has(number) or (is_derived and _is_textbook_coefficient(number)) for number in numbers)


def _is_textbook_coefficient(number: float) -> bool:
    """Such as 12, 384, 1.5 or 0.001, which are made of twos, threes and fives; but not 17 or 1.35."""
    return not number or any(n.is_integer() and 60**9 % int(n) == 0 for n in (4 * number, 1 / number))


def _keys(variant: Variant) -> list[str]:
    return [part.key.answer(8) for part in variant.parts]


def _sheet(variant: Variant) -> tuple[object, ...]:
    """Lengths drawn to scale are not shown, so of the drawing only its labels and its arrangement count."""
    figure, texts = variant.figure, [(part.ask, part.note, part.convention) for part in variant.parts]
    words = re.sub(r"(?<![A-Za-z\d])[\d.]+", "", figure.description) if figure else ""
    return variant.title, variant.statement, texts, figure and figure.labels, words, _arrangement(variant)


def _arrangement(variant: Variant) -> list[object]:
    """The order of the joints, the way each force points, and the ticks at which each load or mark stands."""
    if not (structure := variant.structure):
        return []
    order: list[object] = [sorted(structure.joints, key=lambda j: float(structure.joints[j][k])) for k in (0, 1)]
    loads = () if variant.template.spec.given else structure.loads
    order += [(float(load.fx) > 0, float(load.fy) > 0) for load in loads if not isinstance(load, LineLoad)]
    for member in structure.members:
        stops = [round(float(stop), 9) for stop in shown_stops(variant, member.name)]
        order.append([sorted(set(stops)).index(stop) for stop in stops])
    return order
