"""Moodle XML: a category a template, and in it a cloze question a variant."""

import base64
import re
from collections import Counter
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

# A question carries no style sheet, so fractions, roots and tables have to bring their own.
_STYLED = {
    '<span class="fraction">': '<span style="display:inline-block;vertical-align:middle;text-align:center">',
    "</span><span>": '</span><span style="display:block;border-top:1px solid">',
    '<span class="root">': '<span style="border-top:1px solid">',
    '<table class="listing': '<table cellpadding="6" class="listing',
}


class _Files(dict[str, str]):
    """Gathers the figures that a text refers to."""

    def source(self, figure: Figure) -> str:
        name = f"figure{len(self) + 1}.svg"
        self[name] = base64.b64encode(figure.svg.encode()).decode()
        return f"@@PLUGINFILE@@/{name}"


def to_moodle(export: Export) -> bytes:
    titles, categories = Counter(variants[0].title for _, variants in export.groups), []
    for template, variants in export.groups:
        # Moodle merges categories of one name, and a random draw would then mix two problems.
        title = variants[0].title + f" ({template.id})" * (titles[variants[0].title] > 1)
        if questions := [q for k, variant in enumerate(variants, 1) if (q := _question(export, variant, k))]:
            categories.append((title.replace("/", "//"), questions))
    return xml("export/moodle.xml", categories=categories)


def _question(export: Export, variant: Variant, number: int) -> dict[str, object] | None:
    if not (parts := export.held(variant, NUMBERS_AND_CHOICES, "Moodle")):
        return None
    files, feedback_files = _Files(), _Files()
    blanks = [Markup(_blank(part, weight)) for part, weight in zip(parts, _weights(parts), strict=True)]
    text = render("export/question.html", variant=variant, parts=parts, blanks=blanks, source=files.source)
    solution = render("export/solution.html", problem=SolvedProblem.of(variant), source=feedback_files.source)
    for plain, styled in _STYLED.items():
        solution = solution.replace(plain, styled)
    return {
        "name": f"{variant.template.id} {number:03}",
        "text": text,
        "files": files,
        "feedback": solution,
        "feedback_files": feedback_files,
    }


def _weights(parts: Sequence[Part]) -> list[int]:
    """Moodle takes only whole weights, and prints the answer of a blank that has any other."""
    scale = next((k for k in range(1, 100) if all(not round(k * part.points, 6) % 1 for part in parts)), 100)
    weights = [max(int(part.points > 0), round(scale * part.points)) for part in parts]
    # Moodle cannot grade a question that is worth nothing.
    return weights if any(weights) else [1] * len(parts)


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
    """Moodle decodes entities and then shows the option as HTML. With `\\#`, an entity outlives that decoding."""
    return re.sub(r"[{}#~\\&<>]|^[=%]", lambda sign: f"&\\#{ord(sign[0])};", option)
