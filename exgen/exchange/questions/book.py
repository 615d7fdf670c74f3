"""A question book with its answers, as PDF or JSON."""

import json
from typing import Any

from exgen.exchange.questions.export import Export
from exgen.grading.keys import value_and_tolerance
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import BULGE_RULE, DiagramKey
from exgen.grading.kinds.open import OpenKey
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.sheets.filters import Medium, blocks_html, phrase_html
from exgen.sheets.pages import data_url
from exgen.sheets.pdf import render_pdf


def to_pdf(export: Export) -> bytes:
    variants = [variant for _, variants in export.groups for variant in variants]
    return render_pdf("print/book.html", export.paper, title=export.title, variants=variants)


def to_json(export: Export) -> bytes:
    questions = []
    for template, variants in export.groups:
        for number, variant in enumerate(variants, 1):
            question = {"id": template.id, "topic": template.spec.topic, "variant": number, **posed(variant)}
            for entry, part in zip(question["parts"], variant.parts, strict=True):
                entry["value"], entry["tolerance"] = value_and_tolerance(part.key)
            questions.append(question)
    return json.dumps(questions, ensure_ascii=False, indent=1).encode()


def posed(variant: Variant) -> dict[str, Any]:
    """What a student sees, and nothing of the key."""
    figure = None
    if variant.figure:
        figure = {"svg": variant.figure.svg, "description": variant.figure.description}
    picture = None
    if variant.picture:
        picture = {"url": data_url(variant.picture), "description": variant.picture.description}
    return {
        "title": variant.title,
        "statement": variant.statement,
        "statement_html": blocks_html(variant.statement, Medium.BROWSER),
        "picture": picture,
        "figure": figure,
        "parts": list(map(_asked, variant.parts)),
    }


def _asked(part: Part) -> dict[str, object]:
    key = part.key
    asked: dict[str, object] = {
        "part": part.name,
        "letter": part.letter,
        "symbol": part.symbol,
        "row": part.row,
        "ask": part.ask,
        "ask_html": phrase_html(part.ask, Medium.BROWSER),
        "kind": key.kind,
        "unit": key.unit,
        "points": part.points,
        "convention": part.convention,
        "note": part.note,
    }
    if isinstance(key, ChoiceKey):
        asked["options"] = list(key.options)
        asked["options_html"] = [phrase_html(option, Medium.BROWSER) for option in key.options]
        asked["several"] = key.several
    if isinstance(key, OpenKey):
        asked["on_paper"] = key.is_on_paper
        asked["lines"] = key.lines
    if isinstance(key, DiagramKey):
        asked["intervals"] = list(key.intervals)
        asked["shapes"] = key.shape_choices
        asked["form"] = f"{key.form} {BULGE_RULE}" if key.bulges else key.form
    return asked
