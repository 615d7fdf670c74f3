"""The page of a course's settings."""

from collections.abc import Mapping
from functools import cache
from zoneinfo import available_timezones

from fastapi import Request, Response

from exgen.course.admin.settings import LONGEST_SETTING, change_settings, settings_of
from exgen.course.course import Settings, address_from_service
from exgen.errors import ExgenError
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, redirect, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, course_of
from exgen.web.urls import root_of, url_for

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


@router.post("", name="settings.save")
def save(request: Request, course: TheCourse, form: Form) -> Response:
    given = {name: field(form, name) for name in Settings.model_fields if name in form}
    try:
        change = change_settings(course, given, apply="apply" in form)
    except ExgenError as refusal:
        return _settings_page(request, given, sentence(refusal))
    warnings = [sentence(warning) for warning in change.warnings]
    if change.needs_confirming:
        title = "Check before you save"
        return page(request, "instructor/settings_check", title, change=change, given=given, warnings=warnings)
    if change.new_prefix is not None:
        return redirect(change.new_prefix + url_for(request, "settings.show").removeprefix(root_of(request.scope)))
    # Whoever confirmed the change has read its warnings.
    said = [change.summary] if "apply" in form else [change.summary, *warnings]
    return redirect_with_notice(request, url_for(request, "settings.show"), " ".join(said))
