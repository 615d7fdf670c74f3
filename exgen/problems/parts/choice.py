"""A part that offers options."""

from dataclasses import replace

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import Name, walk
from exgen.grading.kinds.choice import ChoiceKey
from exgen.problems.asking import Lookup
from exgen.problems.parts.part import Part, Setting
from exgen.problems.template import PartSpec


def choice_part(spec: PartSpec, setting: Setting) -> Part:
    """The answer is the right option's text, a condition on `option`, or a condition answered yes or no."""
    reader, several = setting.reader, spec.kind.lower() == "choices"
    node = reader.branch(spec.answer)
    tests_each = Name("option") in walk(node)
    options = [text for field in spec.options if (text := reader.text(field))]
    if not spec.options:
        options = [member.name for member in setting.analysis.structure.members] if tests_each else ["yes", "no"]
    if len({option.casefold() for option in options}) < max(len(options), 2):
        raise ExgenError("a choice needs two or more options, all different.")
    askers = (replace(setting, reader=reader.having({"option": option})).asker for option in options)
    questions = [asker.ask(node)[0] for asker in askers]

    def derive(lookup: Lookup) -> ChoiceKey:
        values = [question.value(lookup) for question in questions]
        if not tests_each:
            chosen = ("yes" if values[0] else "no") if isinstance(values[0], bool) else reader.scope.printed(values[0])
            if chosen not in options:
                raise ExgenError(f"the answer '{chosen}' is not an option. {suggest(chosen, options)}")
            values = [option == chosen for option in options]
        if not all(isinstance(value, bool) for value in values):
            raise ExgenError("an answer that uses `option` must be a condition, such as N(option) == 0.")
        correct = tuple(k for k, value in enumerate(values) if value)
        if len(correct) != 1 and not several:
            raise ExgenError(f"the question is ambiguous: {len(correct)} options are right. Use `kind: choices`.")
        return ChoiceKey(tuple(options), correct, several)

    quantities = tuple(dict.fromkeys(quantity for question in questions for quantity in question.quantities))
    note = "choose all that apply, or none" if several else "choose one"
    return Part(derive(setting.solved), derive, quantities, note)
