"""The route that a monitor asks."""

from fastapi import APIRouter, Response

from exgen.store import queries
from exgen.store.database import DatabaseFailure
from exgen.web.sessions import TheCourse

router = APIRouter()


@router.get("/healthz")
def health(course: TheCourse, response: Response) -> dict[str, str]:
    """Whether the database answers."""
    try:
        with course.database.reading() as session:
            queries.course_row(session)
    except DatabaseFailure:
        response.status_code = 503
        return {"status": "failing", "database": "unreachable"}
    return {"status": "ok", "database": "ok"}
