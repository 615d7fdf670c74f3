"""A student's photograph of their answer page: uploading it, its readings, and submitting them."""

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from exgen.course.scans.own import drafts
from exgen.course.scans.own.checking import CheckedProblem, Entry, check
from exgen.course.scans.own.submitting import Press, ProblemOutcome, submit
from exgen.web.api.callers import Done, Sent, Subject
from exgen.web.arrival import arrived_at
from exgen.web.photographs import BoxId, admit_photograph, answer_pages_download, upload_aside
from exgen.web.priorities import stores_answers
from exgen.web.sessions import TheCourse, course_of
from exgen.web.student.answer_form import refilled
from exgen.web.tickets import Claim

router = APIRouter(prefix="/api/assignments/{name}/photo")


class Readings(BaseModel):
    problems: list[CheckedProblem] = Field(description="Those that are uploaded and not submitted.")
    warnings: list[str] = Field(default=[], description="Why any page of the file was not kept.")


class CheckedAnswers(Sent):
    problem: int
    revision: str = Field(description="From the readings. The problem is refused if anything has changed since.")
    typed: dict[str, str] = Field({}, description="Text by part. Parts left out keep their earlier answers.")
    drawn: list[str] = Field([], description="Diagrams and open answers whose pictures staff are to mark.")


class PhotoAttempt(Sent):
    answers: list[CheckedAnswers] = Field(min_length=1)
    ticket: str | None = Field(None, description="From the 503 that turned these answers away. It keeps their time.")


@router.get("/pages.pdf")
async def answer_pages(course: TheCourse, who: Subject, name: str) -> Response:
    """The student's answer pages, to print or to fill in."""
    return await answer_pages_download(course, who, name)


@router.post("")
async def upload_photograph(request: Request, who: Subject, name: str) -> Readings:
    """The body is a JPEG, PNG, HEIC or PDF file. It counts for nothing until its readings are submitted."""
    admit_photograph(request)
    course = course_of(request)
    uploaded = await run_in_threadpool(upload_aside, course, who, name, await request.body())
    checking = await run_in_threadpool(check, course, who, name)
    return Readings(problems=checking.problems, warnings=uploaded.warnings)


@router.get("")
def readings(course: TheCourse, who: Subject, name: str) -> Readings:
    """They hold no verdict."""
    return Readings(problems=check(course, who, name).problems)


@router.get("/crops/{box_id}.png")
def photograph_crop(course: TheCourse, who: Subject, name: str, box_id: BoxId) -> Response:
    return Response(drafts.own_crop(course, who, name, box_id), media_type="image/png")


@router.post("/attempts")
@stores_answers
async def submit_readings(request: Request, who: Subject, name: str, sent: PhotoAttempt) -> list[ProblemOutcome]:
    """Each problem is taken or refused by itself, so look at every `result`.

    503 means that the service is busy or failed: after `Retry-After` seconds, send the same again with its `ticket`.
    """
    entries = [Entry(each.problem, each.revision, each.typed, each.drawn) for each in sent.answers]
    claim = Claim.in_json(request, await request.json())
    press = Press(entries, arrived_at(request), claim.turned_away, refilled)
    return await run_in_threadpool(submit, course_of(request), who, name, press)


@router.delete("")
def discard_photograph(course: TheCourse, who: Subject, name: str) -> Done:
    drafts.discard_drafts(course, who, name)
    return Done(message="The photograph is discarded.")
