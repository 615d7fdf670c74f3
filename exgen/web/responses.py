"""Pages, redirects and downloads."""

import mimetypes
import re

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from exgen.exchange.timestamps import in_words
from exgen.sheets.pages import render
from exgen.web.sessions import form_token, set_cookie, visitor


def page(request: Request, template: str, title: str, status: int = 200, /, **context: object) -> Response:
    course, state = request.app.state.course, request.state
    common = {
        "course": course.settings,
        "role": getattr(state, "role", ""),
        "user": getattr(state, "name", ""),
        "token": form_token(request),
        "path": request.url.path,
        "when": lambda moment: in_words(moment, course.zone),
        "notice": "",
        "error": "",
    }
    response = HTMLResponse(render(f"web/{template}.html", title=title, **common | context), status)
    if "exgen_visitor" not in request.cookies:
        set_cookie(request, response, "visitor", visitor(request))
    return response


def redirect(path: str) -> Response:
    return RedirectResponse(path, 303)


def download(data: bytes, name: str) -> Response:
    disposition = "attachment; filename=" + re.sub(r"[^A-Za-z0-9._-]", "_", name)
    kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return Response(data, media_type=kind, headers={"Content-Disposition": disposition})


def sentence(error: object) -> str:
    """Messages are written to follow "Error:" on a command line."""
    return str(error)[:1].upper() + str(error)[1:] if str(error).split(" ")[0].isalpha() else str(error)
