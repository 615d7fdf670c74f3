"""Searching the bank, and looking at one of its templates."""

from dataclasses import fields
from functools import partial
from itertools import groupby

from fastapi import Request, Response

from exgen.course.assignments.drafts import list_drafts
from exgen.course.bank.browsing import faults_of, index_of, uses_by_template
from exgen.course.bank.edits import open_template, placed
from exgen.course.bank.trying import try_template
from exgen.course.drawing import SEEDS
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.methods.registry import METHODS
from exgen.problems.searching import BankEntry, Wanted, find
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.thumbnails import warnings_by_template
from exgen.web.responses import page, sentence
from exgen.web.sessions import TheCourse
from exgen.web.side_work import draw_aside

router = instructor_router()

_FILTERS = [each.name for each in fields(Wanted)]


def seed_after(seed: int) -> int:
    return seed % SEEDS + 1


def _method_names(entries: list[BankEntry]) -> dict[str, str]:
    """Of those in use, in alphabetical order."""
    used = {entry.method for entry in entries if entry.method}
    names = {method: METHODS[method].title.removeprefix("The ") for method in used}
    capitalised = {method: name[0].upper() + name[1:] for method, name in names.items()}
    return dict(sorted(capitalised.items(), key=lambda item: item[1]))


@router.get("/bank", name="bank.show")
def show_bank(request: Request, course: TheCourse) -> Response:
    """The ticks are sent with the filters, so those that a search leaves out are listed apart, still ticked."""
    query = request.query_params
    filters = {} if "clear" in query else {name: storable(query.get(name, "")).strip() for name in _FILTERS}
    bank = course.bank
    index = index_of(bank, course)
    everything = find(index, Wanted())
    error = ""
    try:
        found = find(index, Wanted(**filters))
    except ExgenError as refusal:
        found = []
        error = sentence(refusal)
    ticked = set(query.getlist("problem"))
    ticked_elsewhere = ticked - {entry.id for entry in found}
    return page(
        request,
        "instructor/bank",
        "Problem bank",
        400 if error else 200,
        error=error,
        typed={**filters, "draft": query.get("draft", "")},
        is_filtered=any(filters.values()),
        everything=everything,
        found=found,
        by_topic={topic: list(entries) for topic, entries in groupby(found, lambda entry: entry.topic)},
        methods=_method_names(everything),
        ticked=ticked,
        ticked_elsewhere=[entry for entry in everything if entry.id in ticked_elsewhere],
        drafts=list_drafts(course),
        uses=uses_by_template(course),
        faults=faults_of(bank, course),
        doubts=warnings_by_template(course, bank.own.values()),
    )


@router.get("/bank/{template}", name="bank.preview")
def preview(request: Request, course: TheCourse, template: str, seed: int = 1) -> Response:
    opened = open_template(course, template)
    trial = draw_aside(partial(try_template, placed(course, opened), str(seed), course.settings))
    return page(
        request,
        "instructor/bank/preview",
        trial.title or template,
        400 if trial.fault else 200,
        error=sentence(trial.fault) if trial.fault else "",
        warnings=[sentence(each) for each in trial.warnings],
        trial=trial,
        opened=opened,
        next_seed=seed_after(seed),
    )
