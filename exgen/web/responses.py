"""Pages, redirects and downloads."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import PurePosixPath
from urllib.parse import quote, unquote

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from exgen.course.marks.replying import waiting_count
from exgen.files import storable
from exgen.sheets.pages import render
from exgen.web.forms import form_token, visitor
from exgen.web.menu import menu_for
from exgen.web.sessions import cookie, cookie_name, course_of, delete_cookie, is_signed, role_of, set_cookie, signature
from exgen.web.times import time_names
from exgen.web.urls import url_for

# So many characters fit a cookie in any script.
_MAX_NOTICE = 300
BEFORE_WARNING = "\x1e"
# Python's own table takes these from the Windows registry, where other programs leave wrong ones.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".csv": "text/csv; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".pdf": "application/pdf",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
}


def page(request: Request, template: str, title: str, status: int = 200, /, **context: object) -> Response:
    """Fills a template of templates/web. `context` adds to what every page is given, or replaces it."""
    if status == 400 and request.state.outcome.was_refused:
        # The form is coming back through no fault of its sender's.
        status = 503
    course = course_of(request)
    notice, *warnings = _notice_in_cookie(request).split(BEFORE_WARNING)
    common: dict[str, object] = {
        "title": title,
        "course": course.settings,
        "role": role_of(request),
        "user": getattr(request.state, "name", ""),
        "is_instructor": getattr(request.state, "is_instructor", False),
        "menu": menu_for(request, _waiting_queries(request, status)),
        "waiting_choice": cookie(request, "choice"),
        "token": form_token(request),
        "path": request.url.path,
        "url_for": partial(url_for, request),
        **time_names(course.zone),
        "notice": notice,
        "details": (),
        "warnings": warnings,
        "error": "",
        "typed": {},
    }
    response = HTMLResponse(render(f"web/{template}.html", **(common | context)), status)
    if cookie_name(request, "visitor") not in request.cookies:
        set_cookie(request, response, "visitor", visitor(request))
    if notice:
        delete_cookie(request, response, "notice")
    return response


def _waiting_queries(request: Request, status: int) -> int:
    """For the staff's menu. A page that reports a failure must not need the database."""
    if role_of(request) != "instructor" or status >= 500:
        return 0
    return waiting_count(course_of(request))


def redirect(url: str) -> Response:
    return RedirectResponse(url, 303)


def redirect_with_notice(request: Request, url: str, notice: str, warnings: Sequence[str] = ()) -> Response:
    """Leads to a page that shows the notice once, so that a reload cannot make the change again."""
    if len(notice) > _MAX_NOTICE:
        notice = f"{notice[:_MAX_NOTICE]}…"
    messages = [notice.replace(BEFORE_WARNING, " "), *map(sentence, warnings)]
    text = quote(BEFORE_WARNING.join(messages), safe="")
    # That page sees its own path with no escapes.
    signed = signature(request, "notice", unquote(url), text)
    response = redirect(url)
    set_cookie(request, response, "notice", f"{text}.{signed}")
    return response


def _notice_in_cookie(request: Request) -> str:
    text, _, signed = cookie(request, "notice").rpartition(".")
    if text and is_signed(request, signed, "notice", request.url.path, text):
        return unquote(text)
    return ""


def download(data: bytes, name: str) -> Response:
    disposition = "attachment; filename=" + re.sub(r"[^A-Za-z0-9._-]", "_", name)
    return Response(data, media_type=media_type(name), headers={"Content-Disposition": disposition})


def media_type(name: str) -> str:
    return _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")


def sentence(message: object) -> str:
    """Gives a capital to a message that was written to follow "Error:" on a command line."""
    # Messages quote what was sent, which may be text that cannot be encoded.
    text = storable(str(message))
    first_word = text.split(" ")[0]
    if not first_word.isalpha():
        return text
    return text[0].upper() + text[1:]
