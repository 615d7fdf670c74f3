"""The bank and a course's own templates, for programs."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from pydantic import Field

from exgen.course.bank import saving
from exgen.course.bank.browsing import Uses, faults_of, index_of, uses_by_template
from exgen.course.bank.edits import Edit, open_template, placed
from exgen.course.bank.pictures import store_picture
from exgen.course.bank.trying import USUAL_VARIANTS, Trial, stress_test_text, try_template
from exgen.course.course import Course
from exgen.markup.pictures import MAX_PICTURE_BYTES
from exgen.problems.checks.stress import Findings
from exgen.problems.searching import BankEntry, Wanted, find
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.guards import allow_body
from exgen.web.responses import sentence
from exgen.web.sessions import TheCourse
from exgen.web.side_work import check_aside, draw_aside

router = instructor_api("/bank")


@dataclass(frozen=True)
class Listing:
    """`faults` says why each of the course's faulty files is left out."""

    templates: list[BankEntry]
    faults: dict[str, str]


@dataclass(frozen=True)
class TemplateText:
    """A template that comes with exgen has an empty `revision`."""

    id: str
    text: str
    revision: str
    used_in: Uses


@dataclass(frozen=True)
class StoredPicture:
    file: str


class NewText(Sent):
    text: str


class ChangedText(NewText):
    revision: str = Field(min_length=1)


class NewId(Sent):
    id: str


class Tried(Sent):
    """The template with this `id`, or a `text` that is not saved. With both, the text finds that one's picture."""

    id: str = ""
    text: str | None = None

    def edit(self, course: Course) -> Edit:
        if self.text is not None:
            return Edit(self.text, origin=self.id)
        if not self.id:
            raise HTTPException(422, "Send a template's `id`, or its `text`.")
        return open_template(course, self.id)


class Previewed(Tried):
    seed: str = Field("1", pattern=r"^[ -~]{1,100}$")


class Checked(Tried):
    variants: int = Field(USUAL_VARIANTS, ge=1, le=1000)
    students: int = Field(0, ge=0, le=2000)


async def _picture(request: Request) -> bytes:
    allow_body(request, MAX_PICTURE_BYTES)
    return await request.body()


@router.get("")
def search_bank(course: TheCourse, wanted: Annotated[Wanted, Depends()]) -> Listing:
    bank = course.bank
    return Listing(find(index_of(bank, course), wanted), faults_of(bank, course))


@router.post("", status_code=201)
def add_template(course: TheCourse, sent: NewText) -> saving.Saved:
    return saving.save_template(course, Edit(sent.text))


@router.post("/preview")
def preview_template(course: TheCourse, sent: Previewed) -> Trial:
    """A `fault` in the template is part of the answer, with its line."""
    return draw_aside(partial(try_template, placed(course, sent.edit(course)), sent.seed, course.settings))


@router.post("/check")
def check_template(course: TheCourse, sent: Checked) -> Findings:
    return check_aside(partial(stress_test_text, placed(course, sent.edit(course)), sent.variants, sent.students))


@router.post("/pictures", status_code=201)
def add_picture(course: TheCourse, data: Annotated[bytes, Depends(_picture)], template: str = "") -> StoredPicture:
    """The body is the picture. It is put beside that `template`, or where a new one goes."""
    return StoredPicture(store_picture(course, data, template))


@router.get("/{template}")
def show_template(course: TheCourse, template: str) -> TemplateText:
    opened = open_template(course, template)
    return TemplateText(template, opened.text, opened.revision, uses_by_template(course)[template])


@router.put("/{template}")
def change_template(course: TheCourse, template: str, sent: ChangedText) -> saving.Saved:
    saving.own_file(course, course.bank, template)
    try:
        return saving.save_template(course, Edit(sent.text, template, sent.revision))
    except (saving.EditedMeanwhile, saving.Gone) as refusal:
        raise HTTPException(409, sentence(refusal)) from None


@router.post("/{template}/rename")
def rename_template(course: TheCourse, template: str, sent: NewId) -> saving.Saved:
    return saving.rename_template(course, template, sent.id)


@router.delete("/{template}")
def delete_template(course: TheCourse, template: str, revision: str = "") -> Done:
    return Done(message=saving.delete_template(course, template, revision))
