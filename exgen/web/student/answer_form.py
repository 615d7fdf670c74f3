"""Between a problem's form fields and the typed answers that every route shares.

A part's fields are named by its position: p0, or for a diagram p0_2_first, p0_2_last and p0_2_shape.
"""

from collections.abc import Mapping

from starlette.datastructures import FormData

from exgen.grading.judging import read
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import SHAPES, DiagramKey
from exgen.grading.kinds.key import Key
from exgen.grading.numerals import typed
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Unreadable
from exgen.web.sessions import field

_CELLS = ("first", "last", "shape")


def answers_in(form: FormData, keys: Mapping[str, Key]) -> dict[str, str]:
    answers = {}
    for index, (name, key) in enumerate(keys.items()):
        if isinstance(key, DiagramKey):
            rows = [[field(form, f"p{index}_{k}_{cell}") for cell in _CELLS] for k in range(len(key.intervals))]
            answers[name] = " | ".join(map("; ".join, rows)) if any(map(any, rows)) else ""
        else:
            answers[name] = ", ".join(text.strip() for text in form.getlist(f"p{index}") if isinstance(text, str))
    return answers


def answers_sent(
    form: FormData, standing: Mapping[str, str], keys: Mapping[str, Key], rules: ReadingRules
) -> dict[str, str]:
    """The form respells diagrams and choices. One left as shown keeps its text, or it would count as new and late."""
    shown = answers_in(fields_of(standing, keys, rules), keys)
    return {
        name: standing[name] if text and text == shown[name] else text for name, text in answers_in(form, keys).items()
    }


def fields_of(answers: Mapping[str, str], keys: Mapping[str, Key], rules: ReadingRules) -> FormData:
    fields = []
    for index, (name, key) in enumerate(keys.items()):
        if name not in answers:
            continue
        try:
            if isinstance(key, DiagramKey):
                for k, (first, last, degree) in enumerate(read(answers[name], key, rules)):
                    texts = (typed(first), typed(last), SHAPES[degree])
                    fields += [(f"p{index}_{k}_{cell}", text) for cell, text in zip(_CELLS, texts, strict=True)]
            elif isinstance(key, ChoiceKey):
                codes = [key.codes[k] for k in sorted(read(answers[name], key, rules))]
                fields += [(f"p{index}", code) for code in codes or ["none"]]
            else:
                # A browser would drop the line breaks of a table's cell.
                fields.append((f"p{index}", " ".join(answers[name].splitlines())))
        except Unreadable:
            continue
    return FormData([*fields])


def echoes(form: FormData, keys: Mapping[str, Key], rules: ReadingRules) -> dict[str, dict[str, object]]:
    """How each answer is read. Nothing here depends on whether it is right."""
    found: dict[str, dict[str, object]] = {}
    for index, (key, text) in enumerate(zip(keys.values(), answers_in(form, keys).values(), strict=True)):
        try:
            found[f"p{index}"] = {
                "text": f"Read as {key.echo(read(text, key, rules))}" if text else "",
                "readable": True,
            }
        except Unreadable as reason:
            found[f"p{index}"] = {"text": str(reason), "readable": False}
    return found
