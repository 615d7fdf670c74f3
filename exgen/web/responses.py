"""Pages, redirects and downloads."""

import re
from pathlib import PurePosixPath
from urllib.parse import quote, unquote

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from exgen.exchange.timestamps import in_words
from exgen.files import storable
from exgen.sheets.pages import render
from exgen.web.sessions import form_token, is_signed, set_cookie, signature, visitor

# So many characters fit a cookie in any script.
_NOTICE = 300
# Python's own table takes these from the Windows registry, where other programs leave wrong ones.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".csv": "text/csv; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".pdf": "application/pdf",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
}


def page(request: Request, template: str, title: str, status: int = 200, /, **context: object) -> Response:
    course, state = request.app.state.course, request.state
    if status == 400 and state.outcome.was_refused:
        # The form is coming back through no fault of its sender's.
        status = 503
    common = {
        "course": course.settings,
        "role": getattr(state, "role", ""),
        "user": getattr(state, "name", ""),
        "token": form_token(request),
        "path": request.url.path,
        "when": lambda moment: in_words(moment, course.zone),
        "notice": (notice := _notice(request)),
        "details": (),
        "warnings": (),
        "error": "",
    }
    response = HTMLResponse(render(f"web/{template}.html", title=title, **common | context), status)
    if "exgen_visitor" not in request.cookies:
        set_cookie(request, response, "visitor", visitor(request))
    if notice:
        response.delete_cookie("exgen_notice")
    return response


def redirect(path: str) -> Response:
    return RedirectResponse(path, 303)


def changed(request: Request, path: str, notice: str) -> Response:
    """Leads to a page that shows the notice once, so that a reload cannot make the change again."""
    response, text = redirect(path), quote(notice if len(notice) <= _NOTICE else f"{notice[:_NOTICE]}…", safe="")
    set_cookie(request, response, "notice", f"{text}.{signature(request, 'notice', path, text)}")
    return response


def _notice(request: Request) -> str:
    text, _, signed = request.cookies.get("exgen_notice", "").rpartition(".")
    return unquote(text) if text and is_signed(request, signed, "notice", request.url.path, text) else ""


def download(data: bytes, name: str) -> Response:
    disposition = "attachment; filename=" + re.sub(r"[^A-Za-z0-9._-]", "_", name)
    return Response(data, media_type=media_type(name), headers={"Content-Disposition": disposition})


def media_type(name: str) -> str:
    return _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")


def sentence(error: object) -> str:
    """Messages are written to follow "Error:" on a command line."""
    # They quote what was sent, which may be text that cannot be encoded.
    text = storable(str(error))
    return text[:1].upper() + text[1:] if text.split(" ")[0].isalpha() else text
