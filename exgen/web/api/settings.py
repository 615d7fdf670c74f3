"""A course's settings, for programs."""

from exgen.course.admin.settings import SettingsChange, change_settings, settings_of
from exgen.course.marks.scores import Scorer
from exgen.web.api.callers import Sent, instructor_api
from exgen.web.sessions import TheCourse
from exgen.workers import Workers

router = instructor_api("/settings")


class NewSettings(Sent):
    """A setting that is left out stays. Null unsets the decimal mark or the address."""

    title: str | None = None
    time_zone: str | None = None
    paper: str | None = None
    units: str | None = None
    decimal_mark: str | None = None
    moment_side: str | None = None
    base_url: str | None = None
    apply: bool = False


@router.get("")
def show_settings(course: TheCourse) -> dict[str, str | None]:
    return settings_of(course)


@router.patch("")
def edit_settings(course: TheCourse, sent: NewSettings) -> SettingsChange:
    """A change that moves marks or restates dates is a preview, unless `apply` is true."""
    given = sent.model_dump(exclude_unset=True, exclude={"apply"})
    return change_settings(Scorer(course, Workers(1)), given, apply=sent.apply)
