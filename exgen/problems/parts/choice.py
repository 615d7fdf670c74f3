"""A part that offers options."""

from dataclasses import replace
from functools import partial

from exgen.errors import ExgenError, suggest
from exgen.expressions.grammar import Name, Node, walk, with_typed_signs
from exgen.expressions.scope import Scope, Value
from exgen.grading.kinds.choice import ChoiceKey
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.separate import place_named, without_place
from exgen.problems.parts.part import BuildContext, ExpectedMistake, Part
from exgen.problems.parts.pooled import PooledSpec
from exgen.problems.parts.schema import PartSpec
from exgen.structure_files.asking import Lookup, Question

# The parts are lettered from a, so the options of a pool's questions start elsewhere.
_POOL_LABELS = "pqrstuvwxyzabcdefghijklmno"
_STABLE = Quantity("stable")
_DEGREE = Quantity("static_degree")
# Each class of structure, by samples of what it may be. A mechanism can have any count.
_CLASSES = {
    "mechanism": [{_STABLE: 0.0, _DEGREE: degree} for degree in (-1000.0, -1.0, 0.0, 1.0)],
    "determinate": [{_STABLE: 1.0, _DEGREE: 0.0}],
    "indeterminate": [{_STABLE: 1.0, _DEGREE: degree} for degree in (1.0, 2.0, 3.0, 1000.0)],
}


def choice_part(spec: PartSpec, context: BuildContext) -> Part:
    """The answer is the right option's text, a condition on `option`, or a condition answered yes or no."""
    allows_several = spec.kind.lower() == "choices"
    node = context.reader.branch(_answer_in_plain_text(spec, context))
    tests_each_option = Name("option") in walk(node)
    options = _options(spec, context, tests_each_option=tests_each_option)
    questions = [_question_for(option, node, context) for option in options]
    is_yes_or_no = not spec.options and not tests_each_option
    classes = _answers_by_class(questions[0]) if is_yes_or_no else {}

    def derive(lookup: Lookup) -> ChoiceKey:
        values = [question.value(lookup) for question in questions]
        if tests_each_option:
            correct = _indexes_that_hold(values)
        else:
            correct = (_index_of_answer(values[0], options, context.reader.scope),)
        if len(correct) != 1 and not allows_several:
            raise ExgenError(f"the question is ambiguous: {len(correct)} options are right. Use `kind: choices`.")
        key = ChoiceKey(options=tuple(options), correct=correct, several=allows_several, classes=classes)
        # Students may hold sheets with the usual letters.
        return key if context.is_literal else key.with_clear_labels()

    quantities: list[Quantity] = []
    for question in questions:
        quantities += question.quantities
    return Part(
        key=derive(context.solved),
        derive=derive,
        quantities=tuple(dict.fromkeys(quantities)),
        note="choose all that apply, or none" if allows_several else "choose one",
    )


def pooled_part(spec: PooledSpec, context: BuildContext) -> Part:
    """A question drawn from a pool. The reason why an option is wrong is the hint for choosing it."""
    options = [context.text(each.option) for each in spec.offered]
    _require_distinct(options)
    labels = _POOL_LABELS[: len(options)]
    key = ChoiceKey(options=tuple(options), correct=(spec.right,), labels=labels).with_clear_labels()
    mistakes = []
    for index, each in enumerate(spec.offered):
        if index != spec.right:
            hint = str(context.text(each.why))
            mistakes.append(ExpectedMistake(key=replace(key, correct=(index,)), hint=hint, name=str(options[index])))
    return Part(key=key, derive=lambda lookup: key, quantities=(), note="choose one", mistakes=tuple(mistakes))


def _answer_in_plain_text(spec: PartSpec, context: BuildContext) -> str:
    """It may quote an option as that is written, with markup. The key knows each by its plain text."""
    answer = spec.answer
    for field in spec.options:
        for quote in ("'", '"'):
            if f"{quote}{field}{quote}" in answer:
                answer = answer.replace(f"{quote}{field}{quote}", f"{quote}{context.text(field)}{quote}")
    return answer


def _options(spec: PartSpec, context: BuildContext, *, tests_each_option: bool) -> list[str]:
    """Those listed, less any that come out empty. With no list, they are the members, or yes and no."""
    if spec.options:
        texts = [context.text(field) for field in spec.options]
        options = [text for text in texts if text]
    elif tests_each_option:
        options = [member.name for member in context.structure.members]
    else:
        options = ["yes", "no"]
    _require_distinct(options)
    return options


def _require_distinct(options: list[str]) -> None:
    distinct = {option.casefold() for option in options}
    if len(options) < 2 or len(distinct) < len(options):
        raise ExgenError(
            "a choice needs two or more options, all different, and in more than letter case, which marking ignores."
        )


def _question_for(option: str, node: Node, context: BuildContext) -> Question:
    reader = context.reader.having({"option": with_typed_signs(option)})
    return replace(context, reader=reader).asker.ask(node).question


def _indexes_that_hold(conditions: list[Value]) -> tuple[int, ...]:
    if not all(isinstance(condition, bool) for condition in conditions):
        raise ExgenError("an answer that uses `option` must be a condition, such as N(option) == 0.")
    return tuple(index for index, holds in enumerate(conditions) if holds)


def _index_of_answer(answer: Value, options: list[str], scope: Scope) -> int:
    if isinstance(answer, bool):
        answer = "yes" if answer else "no"
    text = scope.printed(answer)
    for index, option in enumerate(options):
        if text in (option, with_typed_signs(option)):
            return index
    raise ExgenError(f"the answer '{text}' is not an option. {suggest(text, options)}")


def _answers_by_class(question: Question) -> dict[str, str]:
    """For a question on stability or determinacy, the yes or no that each class of structure would give.

    The question is put to every class, and not to this structure, so the result gives nothing away.
    """
    places = {place_named(quantity) for quantity in question.quantities}
    if len(places) > 1 or not set(map(without_place, question.quantities)) <= {_STABLE, _DEGREE}:
        return {}
    answers = {}
    for name, samples in _CLASSES.items():
        try:
            values = {question.value(partial(_in_sample, sample)) for sample in samples}
        except ExgenError:
            return {}
        if values == {True}:
            answers[name] = "yes"
        elif values == {False}:
            answers[name] = "no"
    # If every class gave the same answer, the question is about something else.
    return answers if len(set(answers.values())) == 2 else {}


def _in_sample(sample: dict[Quantity, float], quantity: Quantity) -> float:
    return sample[without_place(quantity)]
