"""Moodle XML: a category a template, and in it a cloze question a variant."""

import base64
import html
import re
from collections.abc import Sequence

from markupsafe import Markup

from exgen.exchange.questions.export import NUMBERS_AND_CHOICES, Export, decimal, xml
from exgen.figures.drawings import Figure
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.verdicts import WRONG_SIGN
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.sheets.pages import render
from exgen.sheets.solutions import SolvedProblem

# A question carries no style sheet, so a fraction has to bring its own.
_FRACTION = (
    '<span class="fraction"><span>',
    '<span style="display:inline-block;vertical-align:middle;text-align:center"><span>',
)
_DIVISOR = "</span><span>", '</span><span style="display:block;border-top:1px solid">'


class _Files(dict[str, str]):
    """Gathers the figures that a text refers to."""

    def source(self, figure: Figure) -> str:
        name = f"figure{len(self) + 1}.svg"
        self[name] = base64.b64encode(figure.svg.encode()).decode()
        return f"@@PLUGINFILE@@/{name}"


def to_moodle(export: Export) -> bytes:
    categories = [
        (variants[0].title.replace("/", "//"), [q for k, v in enumerate(variants, 1) if (q := _question(export, v, k))])
        for _, variants in export.groups
    ]
    return xml("export/moodle.xml", categories=[(title, questions) for title, questions in categories if questions])


def _question(export: Export, variant: Variant, number: int) -> dict[str, object] | None:
    if not (parts := export.held(variant, NUMBERS_AND_CHOICES, "Moodle")):
        return None
    files, feedback_files = _Files(), _Files()
    blanks = [Markup(_blank(part, weight)) for part, weight in zip(parts, _weights(parts), strict=True)]
    text = render("export/question.html", variant=variant, parts=parts, blanks=blanks, source=files.source)
    solution = render("export/solution.html", problem=SolvedProblem.of(variant), source=feedback_files.source)
    return {
        "name": f"{variant.template.id} {number:03}",
        "text": text,
        "files": files,
        "feedback": solution.replace(*_FRACTION).replace(*_DIVISOR),
        "feedback_files": feedback_files,
    }


def _weights(parts: Sequence[Part]) -> list[int]:
    """Moodle takes only whole weights, and prints the answer of a blank that has any other."""
    scale = next((k for k in range(1, 100) if all(not round(k * part.points, 6) % 1 for part in parts)), 100)
    return [max(1, round(scale * part.points)) for part in parts]


def _blank(part: Part, weight: int) -> str:
    key = part.key
    if isinstance(key, ChoiceKey):
        options = [(option, k in key.correct) for k, option in enumerate(key.options)]
        options += [("none of these", not key.correct)] * key.several
        listed = "~".join("=" * is_right + _escaped(option) for option, is_right in options)
        return f"{{{weight}:{'MULTIRESPONSE' if key.several else 'MULTICHOICE'}:{listed}}}"
    ((value, tolerance),) = key.numbers()
    opposite = f"~%0%{decimal(-value)}:{decimal(tolerance)}#{WRONG_SIGN.feedback}" * (abs(value) > tolerance)
    return f"{{{weight}:NUMERICAL:={decimal(value)}:{decimal(tolerance)}{opposite}}}"


def _escaped(option: str) -> str:
    text = html.escape(option, quote=False)
    return re.sub(r"[{}#~\\]|^[=%]", lambda sign: f"&#{ord(sign[0])};", text)
