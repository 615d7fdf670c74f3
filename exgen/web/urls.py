"""The addresses of the service's pages.

Each page's route has a name, and every link, form action and redirect is built from that name by `url_for`, which
templates have too. So a path is written once, at its route, and only this module needs to know where the service lives.
"""

import hashlib
from collections.abc import Iterable, Mapping
from functools import cache
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Request
from fastapi.routing import APIRoute
from starlette.types import Scope

from exgen.mathematics.font import font_file
from exgen.resources import TEMPLATES

API_PREFIX = "/api"
INSTRUCTOR_PREFIX = "/instructor"
STATIC_PREFIX = "/static"
_EDITION_LENGTH = 12


@cache
def edition_prefix() -> str:
    """Where pages find their styles and scripts. It changes when any of them does, so a browser may keep them.

    Otherwise it would ask after each of a dozen files with every page, which costs more than the page.
    """
    digest = hashlib.sha256()
    for path in [*sorted((TEMPLATES / "static").glob("*.*")), font_file()]:
        digest.update(path.read_bytes())
    return f"{STATIC_PREFIX}/{digest.hexdigest()[:_EDITION_LENGTH]}"


def paths_by_name(routers: Iterable[APIRouter]) -> dict[str, str]:
    """The table that `create_app` keeps for `url_for`. Starlette's own look-up is slow, and escapes nothing."""
    paths = {"static": edition_prefix() + "/{file}"}
    for router in routers:
        for route in router.routes:
            assert isinstance(route, APIRoute)
            if route.name in paths:
                raise ValueError(f"Two routes are named {route.name}.")
            paths[route.name] = route.path
    return paths


def root_of(scope: Scope) -> str:
    """What every path of the request's course begins with, such as /statics/c/spring. It may be empty."""
    root: str = scope["state"].get("root", "")
    return root


def url_for(request: Request, route: str, /, *, query: Mapping[str, object] | None = None, **parameters: object) -> str:
    """The address of a named route, with no host. `parameters` fill the gaps in its path."""
    escaped = {name: quote(str(value), safe="") for name, value in parameters.items()}
    path: str = root_of(request.scope) + request.app.state.paths[route].format_map(escaped)
    return f"{path}?{urlencode(query)}" if query else path


def is_under(scope: Scope, prefix: str) -> bool:
    """Whether a request is for an address below this one, such as any of the API's."""
    path: str = scope["path"]
    return path.startswith(f"{root_of(scope)}{prefix}/")
