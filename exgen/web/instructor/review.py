"""The review of scanned boxes, one at a time."""

import math
from contextlib import suppress
from typing import Literal

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.scans import reviewing, reviewing_box
from exgen.course.scans.reviewing_box import CannotBeRead, Case, Decision, Nothing, Points, SettledMeanwhile, Written
from exgen.errors import ExgenError
from exgen.grading.verdicts import Unreadable
from exgen.store.queries import NotFound
from exgen.store.scan_tables import BoxState
from exgen.web.forms import Form, field
from exgen.web.instructor.common import number_in, staff_router, title_of
from exgen.web.responses import page, redirect, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, course_of
from exgen.web.urls import url_for

router = staff_router("/assignments/{name}/review")

_CROPS_ON_A_PAGE = 120


def _filters(request: Request) -> dict[str, str]:
    """They go with the reviewer from box to box."""
    return {key: request.query_params[key] for key in ("student", "part") if request.query_params.get(key)}


def _review_page(request: Request, name: str, case: Case | None, status: int = 200, **context: object) -> Response:
    course = course_of(request)
    variant = None
    part = None
    if case is not None:
        variant = case.problem.variant().drawn_with(course.settings.moment_side)
        part = next(part for part in variant.parts if part.name == case.box.part)
    return page(
        request,
        "instructor/review",
        "Review of scanned answers",
        status,
        name=name,
        assignment_title=title_of(course, name),
        filters=_filters(request),
        case=case,
        variant=variant,
        part=part,
        **context,
    )


@router.get("", name="review.queue")
def queue(
    request: Request, course: TheCourse, name: str, after: int = 0, last: int = 0, clashed: bool = False
) -> Response:
    """`after` is the box that was just settled or skipped, and `last` the one to go back to."""
    waiting = reviewing.queue(course, name, **_filters(request))
    if not waiting:
        return _review_page(request, name, None, waiting=waiting, last=last, clashed=clashed)
    chosen = waiting[0]
    with suppress(NotFound):
        previous = reviewing_box.case_of(course, name, after)
        chosen = reviewing.next_after(waiting, previous.problem.number, previous.position, after)
    if clashed:
        # Two reviewers who have met are parted by half of the queue.
        chosen = waiting[(waiting.index(chosen) + len(waiting) // 2) % len(waiting)]
    case = reviewing_box.case_of(course, name, chosen.box_id)
    return _review_page(request, name, case, waiting=waiting, last=last, clashed=clashed)


@router.get("/boxes/{box_id}", name="review.box")
def box(request: Request, course: TheCourse, name: str, box_id: int) -> Response:
    return _review_page(request, name, reviewing_box.case_of(course, name, box_id), waiting=None)


def _decision(form: FormData, case: Case) -> Decision:
    comment = field(form, "comment")
    match field(form, "decision"):
        case "nothing":
            return Nothing()
        case "full":
            return Points(case.out_of, comment)
        case "none":
            return Points(0, comment)
        case "points":
            points = number_in(form, "points")
            if points is None:
                raise ExgenError("Type the points that this answer earns.")
            return Points(points, comment)
        case _:
            return Written(field(form, "text"), insists="insists" in form)


@router.post("/boxes/{box_id}", name="review.settle")
def settle(request: Request, course: TheCourse, form: Form, name: str, box_id: int) -> Response:
    onward: dict[str, object] = {**_filters(request), "after": box_id}
    try:
        case = reviewing_box.case_of(course, name, box_id)
        reviewing_box.settle(course, name, box_id, _decision(form, case), field(form, "revision"))
        onward["last"] = box_id
    except (SettledMeanwhile, NotFound):
        onward["clashed"] = 1
    except ExgenError as refusal:
        case = reviewing_box.case_of(course, name, box_id)
        may_insist = isinstance(refusal, CannotBeRead)
        error = sentence(refusal)
        return _review_page(request, name, case, 400, waiting=None, error=error, typed=form, may_insist=may_insist)
    return redirect(url_for(request, "review.queue", name=name, query=onward))


@router.get("/boxes/{box_id}/echo", name="review.echo")
def echo(course: TheCourse, name: str, box_id: int, text: str = "") -> dict[str, str]:
    try:
        return {"echo": f"Read as {reviewing_box.case_of(course, name, box_id).echo(text)}"}
    except Unreadable as reason:
        return {"echo": str(reason)}


@router.post("/typed", name="review.confirm_typed")
def confirm_typed(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    count = reviewing_box.confirm_typed(course, name)
    notice = f"Typed answers confirmed: {count}."
    return redirect_with_notice(request, url_for(request, "review.queue", name=name), notice)


@router.get("/crops/{box_id}.png", name="review.crop")
def crop(course: TheCourse, name: str, box_id: int) -> Response:
    return Response(reviewing.crop_of(course, name, box_id), media_type="image/png")


@router.get("/spot-check", name="review.spot_check")
def spot_check(
    request: Request, course: TheCourse, name: str, state: Literal["accepted", "blank"] = "accepted", leaf: int = 1
) -> Response:
    """`leaf` counts the pages of a long list."""
    box_ids = reviewing.box_ids_in(course, name, BoxState(state))
    leaves = max(1, math.ceil(len(box_ids) / _CROPS_ON_A_PAGE))
    leaf = min(max(leaf, 1), leaves)
    shown = box_ids[(leaf - 1) * _CROPS_ON_A_PAGE : leaf * _CROPS_ON_A_PAGE]
    title = f"{state.capitalize()} boxes"
    return page(
        request, "instructor/review_crops", title, name=name, state=state, shown=shown, leaf=leaf, leaves=leaves
    )
