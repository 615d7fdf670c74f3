"""A small picture of each template, drawn once and kept in the course's cache."""

import base64
import time
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from fastapi import Depends, Response
from pydantic import TypeAdapter

from exgen.course.bank.browsing import template_named
from exgen.course.bank.keeping import Shelf, digest_of
from exgen.course.course import Course, Settings
from exgen.errors import ExgenError
from exgen.markup.pictures import SVG_TYPE
from exgen.mechanics.effort import limited
from exgen.problems.building import draw_variant
from exgen.problems.template import Template
from exgen.problems.typed_keys import unchecked_warnings
from exgen.resources import TEMPLATES
from exgen.side_process import Unfinished
from exgen.web.instructor.common import instructor_router
from exgen.web.priorities import dispensable
from exgen.web.sessions import TheCourse, wait_for_turn
from exgen.web.side_work import draw_aside

router = instructor_router()

# For so long the bank's page draws templates to learn their warnings. Its thumbnails draw the rest.
_SECONDS_FOR_WARNINGS = 0.5
_QUICK_STEPS = 200_000
_CANNOT_BE_DRAWN = "no variant of it can be drawn. Its preview says why."


@dataclass(frozen=True)
class _Glance:
    """What one variant shows of a template. `image` is in base 64, and is empty if there is none."""

    image: str = ""
    media_type: str = SVG_TYPE
    warnings: list[str] = field(default_factory=list)


_GLANCES = Shelf("glance", TypeAdapter(_Glance))


def _draw_glance(template: Template, settings: Settings) -> _Glance:
    variant = draw_variant(template, "1", customary=settings.units == "us").drawn_with(settings.moment_side)
    warnings = unchecked_warnings(variant)
    if variant.figure:
        return _Glance(base64.b64encode(variant.figure.svg.encode()).decode(), SVG_TYPE, warnings)
    if variant.picture:
        return _Glance(base64.b64encode(variant.picture.data).decode(), variant.picture.media_type, warnings)
    return _Glance(warnings=warnings)


def _digest(course: Course, template: Template) -> str:
    return digest_of(template.text, template.original.picture, course.settings.units, course.settings.moment_side)


def _glance_at(course: Course, template: Template) -> _Glance:
    digest = _digest(course, template)
    if kept := _GLANCES.get(course, digest):
        return kept
    try:
        glance = draw_aside(partial(_draw_glance, template, course.settings))
    except Unfinished:
        return _Glance()
    except ExgenError:
        glance = _Glance(warnings=[_CANNOT_BE_DRAWN])
    _GLANCES.put(course, digest, glance)
    return glance


def _quick_glance(course: Course, template: Template) -> _Glance | None:
    """Drawn here and now, if that takes little work. The other process may be busy, or take seconds to start."""
    if template.has_symbols:
        return None
    with suppress(ExgenError), limited(at_most=_QUICK_STEPS):
        glance = _draw_glance(template, course.settings)
        _GLANCES.put(course, _digest(course, template), glance)
        return glance
    return None


def warnings_by_template(course: Course, templates: Iterable[Template]) -> dict[str, list[str]]:
    """Of those that have been drawn, or that there is time to draw."""
    deadline = time.thread_time() + _SECONDS_FOR_WARNINGS
    warnings = {}
    for template in templates:
        glance = _GLANCES.get(course, _digest(course, template))
        if glance is None and time.thread_time() < deadline:
            glance = _quick_glance(course, template)
        if glance and glance.warnings:
            warnings[template.id] = glance.warnings
    return warnings


@router.get("/bank/{template}/thumbnail", name="bank.thumbnail", dependencies=[Depends(wait_for_turn)])
@dispensable
def thumbnail(course: TheCourse, template: str) -> Response:
    glance = _glance_at(course, template_named(course, template))
    if not glance.image:
        return Response((TEMPLATES / "static" / "no-figure.svg").read_bytes(), media_type=SVG_TYPE)
    return Response(base64.b64decode(glance.image), media_type=glance.media_type)
