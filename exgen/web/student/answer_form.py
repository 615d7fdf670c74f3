"""Between a problem's form fields and the typed answers that every route shares.

A part's fields are named by its position: p0, or for a diagram p0_2_first, p0_2_last and p0_2_shape.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from fastapi import Request
from starlette.datastructures import FormData

from exgen.course.marks.marking import Marking
from exgen.grading.judging import read
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import CURVED, LINEAR, DiagramKey, Stretch, shape_as_typed
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.open import OpenKey
from exgen.grading.numerals import typed
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Unreadable
from exgen.web.forms import field
from exgen.web.sessions import MAX_ID_DIGITS, signature

_COPY_NAME_LENGTH = 20
_ANSWER_FIELD = re.compile(r"p\d+(_\d+_(first|last|shape))?")


@dataclass(frozen=True)
class Echo:
    """How an answer is read, or why it cannot be."""

    text: str
    readable: bool


def _field_names(keys: Mapping[str, Key]) -> dict[str, str]:
    return {part: f"p{index}" for index, part in enumerate(keys)}


def part_of_field(name: str, keys: Mapping[str, Key]) -> str | None:
    parts = {field_name: part for part, field_name in _field_names(keys).items()}
    return parts.get(name.partition("_")[0])


def answers_in(form: FormData, keys: Mapping[str, Key]) -> dict[str, str]:
    """Every part's answer as one text, which is empty if the part was left blank."""
    answers = {}
    for part, name in _field_names(keys).items():
        key = keys[part]
        if isinstance(key, DiagramKey):
            answers[part] = _diagram_in(form, name, key)
        elif isinstance(key, OpenKey):
            # A browser sends each line break as two characters.
            answers[part] = field(form, name).replace("\r\n", "\n")
        else:
            # A choice of several sends its field once for each tick.
            answers[part] = ", ".join(text.strip() for text in form.getlist(name) if isinstance(text, str))
    return answers


def _diagram_in(form: FormData, name: str, key: DiagramKey) -> str:
    rows = []
    for interval in range(len(key.intervals)):
        rows.append([field(form, f"{name}_{interval}_{cell}") for cell in ("first", "last", "shape")])
    if not any(any(row) for row in rows):
        return ""
    return " | ".join("; ".join(row) for row in rows)


def answers_sent(
    form: FormData, standing: Mapping[str, str], keys: Mapping[str, Key], rules: ReadingRules
) -> dict[str, str]:
    """The form respells diagrams and choices. One left as shown keeps its text, or it would count as new and late."""
    shown = answers_in(fields_of(standing, keys, rules), keys)
    answers = answers_in(form, keys)
    for part, text in answers.items():
        if text and text == shown[part]:
            answers[part] = standing[part]
    return answers


def changed_parts(form: FormData, sent: FormData, keys: Mapping[str, Key]) -> dict[str, str]:
    """What is typed for each part whose boxes differ from those of the form that was `sent`."""
    before = answers_in(sent, keys)
    return {part: text for part, text in answers_in(form, keys).items() if text != before[part]}


def answer_fields(form: FormData) -> list[tuple[str, str]]:
    """The boxes that are filled in, without the form's token and its other hidden fields."""
    texts = [(name, text) for name, text in form.multi_items() if isinstance(text, str)]
    return [(name, text) for name, text in texts if text and _ANSWER_FIELD.fullmatch(name)]


def refilled(fields: Sequence[Sequence[str]], answers: Mapping[str, str], marking: Marking) -> list[tuple[str, str]]:
    """A saved form with these answers in place of their parts' typing. It is empty if no other typing is unsent."""
    keys = marking.marker.keys
    rules = marking.marker.rules
    answered = {name for part, name in _field_names(keys).items() if part in answers}
    others = [(name, text) for name, text in fields if name.partition("_")[0] not in answered]
    form = form_of([*others, *answer_fields(fields_of(answers, keys, rules))])
    submitted = fields_of({**marking.latest.answers, **answers}, keys, rules)
    return answer_fields(form) if changed_parts(form, submitted, keys) else []


def form_of(fields: Iterable[tuple[str, str]]) -> FormData:
    return FormData([(name, text) for name, text in fields])


def generation_in(form: FormData) -> int | None:
    """Of the numbers that the form's page showed."""
    digits = field(form, "generation")[:MAX_ID_DIGITS]
    return int(digits) if digits.isdecimal() else None


def fields_of(answers: Mapping[str, str], keys: Mapping[str, Key], rules: ReadingRules) -> FormData:
    """The form filled in with these answers. A diagram or a choice that cannot be read is left blank."""
    fields = []
    for part, name in _field_names(keys).items():
        if part in answers:
            with suppress(Unreadable):
                fields += _fields_of_part(name, answers[part], keys[part], rules).multi_items()
    return FormData(fields)


def _fields_of_part(name: str, answer: str, key: Key, rules: ReadingRules) -> FormData:
    if isinstance(key, DiagramKey):
        cells = {}
        for interval, stretch in enumerate(read(answer, key, rules)):
            cells[f"{name}_{interval}_first"] = typed(stretch.first)
            cells[f"{name}_{interval}_last"] = typed(stretch.last)
            cells[f"{name}_{interval}_shape"] = _shape_chosen(stretch, key)
        return FormData(cells)
    if isinstance(key, ChoiceKey):
        chosen = sorted(read(answer, key, rules))
        codes = [key.codes[option] for option in chosen] or ["none"]
        return FormData([(name, code) for code in codes])
    if isinstance(key, OpenKey):
        return FormData({name: answer})
    # A browser would drop the line breaks of a table's cell.
    return FormData({name: " ".join(answer.splitlines())})


def _shape_chosen(stretch: Stretch, key: DiagramKey) -> str:
    """Without what the key does not ask for, since the form has no such choice."""
    is_any_curve = key.takes_any_curve and stretch.degree > LINEAR
    return shape_as_typed(CURVED if is_any_curve else stretch.degree, stretch.bulge if key.bulges else 0)


def echoes(form: FormData, keys: Mapping[str, Key], rules: ReadingRules) -> dict[str, Echo]:
    """How each answer is read, by its field's name. Nothing here depends on whether it is right."""
    answers = answers_in(form, keys)
    return {name: _echo(answers[part], keys[part], rules) for part, name in _field_names(keys).items()}


def _echo(answer: str, key: Key, rules: ReadingRules) -> Echo:
    if not answer:
        return Echo(text="", readable=True)
    try:
        reading = read(answer, key, rules)
    except Unreadable as reason:
        return Echo(text=str(reason), readable=False)
    if isinstance(key, OpenKey):
        # It is read by a person, as it stands.
        return Echo(text="", readable=True)
    return Echo(text=f"Read as {key.echo(reading)}", readable=True)


def copy_name(request: Request, *identity: object) -> str:
    """The name under which a browser keeps its own copy of the typing. That is dropped when its `identity` changes."""
    return signature(request, "copy", *identity)[:_COPY_NAME_LENGTH]
