"""The tool's public keys."""

from fastapi import APIRouter, Response
from fastapi.responses import JSONResponse

from exgen.course.lti.keys import public_keys
from exgen.web.lti.root import FirstCourse

router = APIRouter(prefix="/lti")


@router.get("/keys", name="lti.keys")
def keys(first: FirstCourse) -> Response:
    return JSONResponse(public_keys(first))
