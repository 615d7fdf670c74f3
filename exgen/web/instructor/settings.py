"""The page of a course's settings."""

from collections.abc import Mapping
from functools import cache, partial
from zoneinfo import available_timezones

from fastapi import Request, Response

from exgen.course.admin.settings import LONGEST_SETTING, SettingsChange, change_settings, preview_settings, settings_of
from exgen.course.course import Settings, address_from_service
from exgen.course.marks.scores import Scorer, TooMuchToMark
from exgen.errors import ExgenError
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.scoring import mark_first, scorer_for
from exgen.web.responses import page, redirect, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, course_of
from exgen.web.urls import root_of, url_for
from exgen.workers import Workers

router = instructor_router("/settings")

_REGIONS = ("Africa", "America", "Antarctica", "Arctic", "Asia", "Atlantic", "Australia", "Europe", "Indian", "Pacific")


@cache
def _zones_by_region() -> dict[str, list[str]]:
    """Without the older names, such as EST, whose clocks would surprise."""
    zones = sorted(available_timezones())
    return {region: [zone for zone in zones if zone.startswith(f"{region}/")] for region in _REGIONS}


def _settings_page(request: Request, typed: Mapping[str, str], error: str = "") -> Response:
    return page(
        request,
        "instructor/settings",
        "Settings",
        400 if error else 200,
        typed=typed,
        error=error,
        zones=_zones_by_region(),
        longest=LONGEST_SETTING,
        given_address=address_from_service(course_of(request).folder),
    )


@router.get("", name="settings.show")
def show(request: Request, course: TheCourse) -> Response:
    return _settings_page(request, {name: value or "" for name, value in settings_of(course).items()})


def _check_page(request: Request, change: SettingsChange, given: Mapping[str, str]) -> Response:
    warnings = [sentence(warning) for warning in change.warnings]
    title = "Check before you save"
    return page(request, "instructor/settings_check", title, change=change, given=given, warnings=warnings)


@router.get("/check", name="settings.check")
def check(request: Request, course: TheCourse) -> Response:
    """Where a job leads, once it has marked a large class under both decimal marks."""
    given = {name: value for name, value in request.query_params.items() if name in Settings.model_fields}
    return _check_page(request, preview_settings(Scorer(course, Workers(1)), given), given)


@router.post("", name="settings.save")
def save(request: Request, course: TheCourse, form: Form) -> Response:
    given = {name: field(form, name) for name in Settings.model_fields if name in form}
    is_confirmed = "apply" in form
    scorer = Scorer(course, Workers(1)) if is_confirmed else scorer_for(request, course)
    try:
        change = change_settings(scorer, given, apply=is_confirmed)
    except ExgenError as refusal:
        return _settings_page(request, given, sentence(refusal))
    except TooMuchToMark:
        link = url_for(request, "settings.check", query=given)
        return mark_first(request, course, partial(preview_settings, given=given), link)
    if change.needs_confirming:
        return _check_page(request, change, given)
    if change.new_prefix is not None:
        return redirect(change.new_prefix + url_for(request, "settings.show").removeprefix(root_of(request.scope)))
    # Whoever confirmed the change has read its warnings.
    said = [change.summary] if is_confirmed else [change.summary, *map(sentence, change.warnings)]
    return redirect_with_notice(request, url_for(request, "settings.show"), " ".join(said))
