"""The tutor's page and its forms, which practice and assignments share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.submissions.tutoring import Price
from exgen.derivation.printing import document
from exgen.feedback.tutor.naming import outline_of
from exgen.feedback.tutor.progress import Move, Progress
from exgen.feedback.tutor.questions import Question
from exgen.grading.judging import judge
from exgen.grading.kinds.key import Key
from exgen.grading.verdicts import Judgement, Verdict
from exgen.sheets.solution_layout import Section, lay_out
from exgen.web import forms
from exgen.web.responses import page
from exgen.web.sessions import MAX_ID_DIGITS
from exgen.web.student.answer_form import answers_in, fields_of

_NOT_READ = "Nothing was checked, because an entry could not be read."
_NOWHERE = -1


@dataclass(frozen=True)
class Setting:
    """`url` is the page's own, and `back` the problem's. `hidden` are fields that every form sends back."""

    url: str
    back: str
    hidden: Mapping[str, object]
    price: Price = field(default_factory=Price)
    is_practice: bool = False


@dataclass(frozen=True)
class Refusal:
    """Why a form was not taken. It comes back as it was `typed`. `unreadable` gives reasons by question."""

    status: int = 200
    message: str = ""
    typed: FormData | None = None
    unreadable: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class _Box:
    """A question as its page shows it."""

    question: Question
    label: str
    judgement: Judgement | None
    hint: str
    unreadable: str

    @property
    def is_found(self) -> bool:
        return self.judgement is not None and self.judgement.verdict is Verdict.CORRECT


@dataclass(frozen=True)
class _Done:
    """The working of one stage. `notes` are what was said of the entries for it."""

    index: int
    sections: Sequence[Section]
    was_shown: bool
    was_asked: bool
    notes: Sequence[str]


def whole_number_in(form: FormData, name: str) -> int:
    """−1 if the field holds none."""
    text = forms.field(form, name)[:MAX_ID_DIGITS]
    return int(text) if text.isdecimal() else _NOWHERE


def move_in(form: FormData, progress: Progress) -> Move:
    """A page from before the steps changed makes no move, since its numbers may mean other steps and boxes."""
    if forms.field(form, "outline") != outline_of(progress.lesson.stages):
        return Move(_NOWHERE)
    index = whole_number_in(form, "step")
    if "show" in form:
        return Move(index, asks_to_see=True)
    if "body" in form:
        return Move(index, chosen=[code for code in form.getlist("acts") if isinstance(code, str)])
    return Move(index, typed=answers_in(form, _keys(progress)) if index == progress.index else {})


def unreadable_in(form: FormData, move: Move, progress: Progress) -> Refusal | None:
    reasons = {}
    for name, question in progress.open_questions.items():
        judgement = judge(move.typed.get(name, ""), question.key, progress.rules)
        if judgement.verdict is Verdict.UNREADABLE:
            reasons[name] = judgement.feedback
    return Refusal(422, _NOT_READ, typed=form, unreadable=reasons) if reasons else None


def _keys(progress: Progress) -> dict[str, Key]:
    if progress.is_finished:
        return {}
    return {name: question.key for name, question in progress.lesson.questions(progress.index).items()}


def tutor_page(
    request: Request, progress: Progress, setting: Setting, refusal: Refusal | None = None, **context: object
) -> Response:
    refusal = refusal or Refusal()
    lesson = progress.lesson
    index = progress.index
    body = progress.open_body
    return page(
        request,
        "tutor",
        lesson.variant.title,
        refusal.status,
        variant=lesson.variant,
        progress=progress,
        setting=setting,
        outline=outline_of(lesson.stages),
        opening=_laid_out(progress, document.Step("", lesson.opening(index))),
        done=_done(progress),
        given=_laid_out(progress, document.Step("", _given(progress))),
        body=body,
        chosen=progress.ticked,
        boxes=[] if body else _boxes(progress, refusal),
        typed=_typed(progress, refusal),
        unreadable={},
        error=refusal.message,
        **context,
    )


def _given(progress: Progress) -> list[document.Block]:
    """What the student works the present stage from."""
    if progress.is_finished:
        return []
    if progress.open_body:
        return [document.Illustration(progress.open_body.drawing)]
    return progress.lesson.lead_in(progress.index)


def _laid_out(progress: Progress, step: document.Step) -> list[Section]:
    unnumbered = document.Step(step.title, step.blocks, is_numbered=False)
    return lay_out([unnumbered], progress.lesson.variant.moment_side)


def _done(progress: Progress) -> list[_Done]:
    lesson = progress.lesson
    done = []
    for index, step in enumerate(lesson.working_before(progress.index)):
        found = [progress.judgements[name] for name in lesson.questions(index) if progress.has_found(name)]
        stage = _Done(
            index=index,
            sections=_laid_out(progress, step),
            was_shown=progress.was_shown(index),
            was_asked=index in lesson.stops,
            notes=list(dict.fromkeys(judgement.feedback for judgement in found if judgement.feedback)),
        )
        done.append(stage)
    return done


def _boxes(progress: Progress, refusal: Refusal) -> list[_Box]:
    """A form that comes back has verdicts only on what was already found, since the rest may have been changed."""
    if progress.is_finished:
        return []
    boxes = []
    for name, question in progress.lesson.questions(progress.index).items():
        is_judged = progress.has_found(name) or refusal.typed is None
        box = _Box(
            question=question,
            label=progress.lesson.words(question.label, progress.index),
            judgement=progress.judgements[name] if is_judged else None,
            hint=progress.hint(name) if is_judged else "",
            unreadable=refusal.unreadable.get(name, ""),
        )
        boxes.append(box)
    return boxes


def _typed(progress: Progress, refusal: Refusal) -> FormData:
    """A box that is found is disabled, so a form that comes back does not bring its text."""
    stored = fields_of(progress.entries.typed, _keys(progress), progress.rules)
    if refusal.typed is None:
        return stored
    not_sent = [(name, text) for name, text in stored.multi_items() if name not in refusal.typed]
    return FormData([*refusal.typed.multi_items(), *not_sent])
