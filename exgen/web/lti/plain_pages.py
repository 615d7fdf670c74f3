"""Pages for somebody who is in no course yet. They show nothing of any course, and set no cookie."""

from functools import partial

from fastapi import Request, Response
from fastapi.responses import HTMLResponse

from exgen.sheets.pages import render
from exgen.web.urls import url_for


def plain_page(request: Request, template: str, title: str, status: int = 200, /, **context: object) -> Response:
    common = {"title": title, "url_for": partial(url_for, request), "typed": {}, "error": ""}
    return HTMLResponse(render(f"web/lti/{template}.html", **(common | context)), status)


def message_page(request: Request, title: str, *paragraphs: str, status: int = 200) -> Response:
    return plain_page(request, "message", title, status, paragraphs=paragraphs)


def refusal_page(request: Request, reason: str, status: int = 400) -> Response:
    advice = "Go back to your course and open the activity again. If this page comes back, tell your instructor."
    return message_page(request, "This launch was refused", reason, advice, status=status)
