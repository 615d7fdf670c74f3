"""The history of the whole course."""

from fastapi import Request, Response

from exgen.course.admin.history import HistoryRow, history
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page
from exgen.web.sessions import TheCourse
from exgen.web.times import briefly

router = instructor_router("/history")

_ROWS_ON_A_PAGE = 100


def _mentions(row: HistoryRow, words: list[str]) -> bool:
    text = f"{row.at} {briefly(row.at)} {row.by} {row.assignment} {row.student} {row.event}".casefold()
    return all(word in text for word in words)


@router.get("", name="history.show")
def show(request: Request, course: TheCourse, search: str = "", skip: int = 0) -> Response:
    words = search.casefold().split()
    newest_first = [row for row in reversed(history(course, None)) if _mentions(row, words)]
    start = max(0, skip)
    end = start + _ROWS_ON_A_PAGE
    return page(
        request,
        "instructor/course_history",
        "History",
        history=newest_first[start:end],
        search=search,
        next_skip=end if end < len(newest_first) else None,
    )
