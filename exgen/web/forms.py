"""Reading a posted form. Each carries a token that ties it to one browser and session, so no other site can send it."""

import secrets
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from starlette.datastructures import FormData, UploadFile

from exgen.files import storable
from exgen.web.sessions import are_equal, claimed, cookie, role_of, signature

MAX_FIELDS = 2000


def visitor(request: Request) -> str:
    """A random name for this browser."""
    if not hasattr(request.state, "visitor"):
        request.state.visitor = cookie(request, "visitor") or secrets.token_hex(16)
    return str(request.state.visitor)


def form_token(request: Request) -> str:
    """It covers the session too, so a page left open by one student cannot post as the next."""
    role = role_of(request)
    return signature(request, "form", visitor(request), role, claimed(request, role))


def require_token(request: Request, token: str) -> None:
    if not are_equal(token, form_token(request)):
        raise HTTPException(403, "This page is out of date, or cookies are off. Go back, reload it and try again.")


async def _checked_form(request: Request) -> AsyncIterator[FormData]:
    async with request.form(max_files=1, max_fields=MAX_FIELDS) as form:
        require_token(request, str(form.get("token", "")))
        yield FormData([(name, _storable_value(value)) for name, value in form.multi_items()])


def _storable_value(value: str | UploadFile) -> str | UploadFile:
    return storable(value) if isinstance(value, str) else value


# List it after the dependency that says who is asking. A route that reads no field lists it to check the token.
Form = Annotated[FormData, Depends(_checked_form)]


def field(form: FormData, name: str) -> str:
    """A field's trimmed text. A missing field, or a file, has none."""
    value = form.get(name, "")
    return value.strip() if isinstance(value, str) else ""
