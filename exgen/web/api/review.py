"""The scanned boxes that staff must check."""

from fastapi import Response
from pydantic import Field

from exgen.course.scans import reviewing, reviewing_by_name
from exgen.course.scans.reviewing_by_name import BoxInReview
from exgen.web.api.callers import Done, Sent, staff_api
from exgen.web.sessions import TheCourse

router = staff_api("/assignments/{name}/review")


class Settlement(Sent):
    student: str
    part: str
    text: str | None = Field(None, description="What is written in the box.")
    insist: bool = Field(False, description="Stores the text even if exgen cannot read it.")
    points: float | None = None
    comment: str = Field("", description="The student sees this with the points.")
    nothing: bool = Field(False, description="Nothing is written in the box.")


@router.get("")
def list_boxes_in_review(course: TheCourse, name: str, student: str = "", part: str = "") -> list[BoxInReview]:
    return reviewing_by_name.list_queue(course, name, student, part)


@router.post("")
def settle_box(course: TheCourse, name: str, sent: Settlement) -> Done:
    """Give one of `text`, `points` and `nothing`."""
    decision = reviewing_by_name.decision_from(
        text=sent.text, insist=sent.insist, points=sent.points, comment=sent.comment, nothing=sent.nothing
    )
    return Done(message=reviewing_by_name.settle_part(course, name, sent.student, sent.part, decision))


@router.get("/crops/{box_id}.png")
def crop_of_box(course: TheCourse, name: str, box_id: int) -> Response:
    return Response(reviewing.crop_of(course, name, box_id), media_type="image/png")
