"""A part that offers options."""

from dataclasses import replace

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import Name, walk
from exgen.grading.kinds.choice import ChoiceKey
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.template import PartSpec
from exgen.structure_files.asking import Lookup, Question

_STABLE = Quantity("stable")
_DEGREE = Quantity("static_degree")
# Each class of structure, by samples of what it may be. A mechanism can have any count.
_CLASSES = {
    "mechanism": [{_STABLE: 0.0, _DEGREE: degree} for degree in (-1000.0, -1.0, 0.0, 1.0)],
    "determinate": [{_STABLE: 1.0, _DEGREE: 0.0}],
    "indeterminate": [{_STABLE: 1.0, _DEGREE: degree} for degree in (1.0, 2.0, 3.0, 1000.0)],
}


def choice_part(spec: PartSpec, setting: BuildContext) -> Part:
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
    classes = {} if spec.options or tests_each else _answers_by_class(questions[0])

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
        return ChoiceKey(tuple(options), correct, several, classes=classes)

    quantities = tuple(dict.fromkeys(quantity for question in questions for quantity in question.quantities))
    note = "choose all that apply, or none" if several else "choose one"
    return Part(derive(setting.solved), derive, quantities, note)


def _answers_by_class(question: Question) -> dict[str, str]:
    """For a question on stability or determinacy, the yes or no that each class of structure would give.

    The question is put to every class, and not to this structure, so the result gives nothing away.
    """
    if not set(question.quantities) <= {_STABLE, _DEGREE}:
        return {}
    answers = {}
    for name, samples in _CLASSES.items():
        try:
            values = {question.value(sample.__getitem__) for sample in samples}
        except ExgenError:
            return {}
        if values == {True}:
            answers[name] = "yes"
        elif values == {False}:
            answers[name] = "no"
    # If every class gave the same answer, the question is about something else.
    return answers if len(set(answers.values())) == 2 else {}
