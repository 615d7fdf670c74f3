"""The application: its routes, and its styles and scripts."""

import gc
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import APIRouter, FastAPI, Response
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.types import Scope

from exgen.errors import ExgenError
from exgen.mathematics.font import font_file
from exgen.resources import TEMPLATES
from exgen.web import signing_in
from exgen.web.api import answering
from exgen.web.guards import Guards
from exgen.web.hosting import CourseFinder, Service
from exgen.web.lti.background import working_in_background
from exgen.web.refusals import refuse
from exgen.web.responses import media_type
from exgen.web.routes import API, PAGES
from exgen.web.sessions import SignInNeeded
from exgen.web.urls import STATIC_PREFIX, edition_prefix, paths_by_name
from exgen.web.warming import warm_up
from exgen.workers import tune_process

# A thread that holds the write lock must get the interpreter back quickly after each database call.
_SECONDS_BETWEEN_THREAD_SWITCHES = 0.0005


class _TypedFiles(StaticFiles):
    """A browser refuses a script or a style that comes with the wrong type."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers["Content-Type"] = media_type(path)
        return response


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    """The databases are closed at the end, so that a stopped service leaves everything in their own files."""
    async with working_in_background(app):
        yield
    app.state.service.close()


def _add_pages(app: FastAPI, router: APIRouter) -> None:
    """They stay out of the API's schema. `include_router` would work out every route's arguments a second time."""
    for route in router.routes:
        assert isinstance(route, APIRoute)
        route.include_in_schema = False
        app.router.routes.append(route)


def create_app(folder: Path = Path()) -> FastAPI:
    """The service for the course in `folder`, and for the further ones in its courses/."""
    tune_process()
    sys.setswitchinterval(_SECONDS_BETWEEN_THREAD_SWITCHES)
    app = FastAPI(title="exgen", version="1", docs_url=None, redoc_url=None, lifespan=_lifespan)
    app.state.service = Service(folder.resolve())
    app.state.course = app.state.service.first
    app.state.paths = paths_by_name(module.router for module in PAGES)
    # The guards come first, so that the time spent in opening a course makes no answer late.
    app.add_middleware(CourseFinder, service=app.state.service)
    app.add_middleware(Guards)
    for prefix in (edition_prefix(), STATIC_PREFIX):
        app.mount(f"{prefix}/fonts", _TypedFiles(directory=font_file().parent))
        app.mount(prefix, _TypedFiles(directory=TEMPLATES / "static"))
    # Routes are tried one by one, so those that a rush uses go first.
    app.include_router(answering.router)
    for module in PAGES:
        _add_pages(app, module.router)
    for module in API:
        if module is not answering:
            app.include_router(module.router)
    for refusal in (ExgenError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(refusal, refuse)
    app.add_exception_handler(SignInNeeded, signing_in.ask_to_sign_in)
    return app


def create_warm_app() -> FastAPI:
    """The service for the current folder, in a process that does nothing else."""
    app = create_app()
    warm_up(app.state.service.first)
    # What has been loaded lasts as long as the process, so no search for cycles need go through it again.
    gc.freeze()
    return app
