"""Browsing the bank."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.drawing import draw_preview
from exgen.errors import ExgenError
from exgen.figures.drawings import Figure, MomentSide
from exgen.problems.building import draw_variant
from exgen.problems.template import Template
from exgen.problems.typed_keys import unchecked_warnings
from exgen.sheets.solutions import SolvedProblem
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for

router = instructor_router()

_SEEDS = 10**9


@dataclass(frozen=True)
class _Offer:
    """A template as the bank's page shows it."""

    template: Template
    figure: Figure | None
    is_ticked: bool


class _Glance(NamedTuple):
    """What one variant shows of a template."""

    figure: Figure | None
    warnings: list[str]


@lru_cache(maxsize=256)
def _glance_at(template: Template, customary: bool, moment_side: MomentSide) -> _Glance:
    try:
        variant = draw_variant(template, "1", customary=customary).drawn_with(moment_side)
        return _Glance(variant.figure, unchecked_warnings(variant))
    except ExgenError:
        # Its preview says what is wrong.
        return _Glance(figure=None, warnings=[])


def bank_page(request: Request, course: Course, typed: FormData, status: int = 200, error: str = "") -> Response:
    bank = course.bank
    ticked = typed.getlist("problem")
    topics: dict[str, list[_Offer]] = {}
    warnings = []
    for template in bank.templates():
        glance = _glance_at(template, course.settings.units == "us", course.settings.moment_side)
        offer = _Offer(template=template, figure=glance.figure, is_ticked=template.id in ticked)
        topics.setdefault(template.spec.topic, []).append(offer)
        warnings += [f"{template.id}: {warning}" for warning in glance.warnings]
    error = error or " ".join(bank.faults.values())
    return page(
        request, "instructor/bank", "New assignment", status, topics=topics, typed=typed, error=error, warnings=warnings
    )


@router.get("/bank", name="bank.show")
def show_bank(request: Request, course: TheCourse) -> Response:
    return bank_page(request, course, FormData())


@router.get("/bank/{template}", name="bank.preview")
def preview(request: Request, course: TheCourse, template: str, seed: int = 1) -> Response:
    drawn = draw_preview(course.bank.by_id(template), str(seed), course.settings)
    warnings = [sentence(each) for each in (*drawn.warnings, drawn.remark) if each]
    next_seed = seed % _SEEDS + 1
    links = {"Another variant": url_for(request, "bank.preview", template=template, query={"seed": next_seed})}
    problem = SolvedProblem.of(drawn.variant)
    return page(request, "solution", drawn.variant.title, problem=problem, links=links, warnings=warnings)
