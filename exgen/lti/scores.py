"""Assignment and Grade Services: finding a context's line items, and posting a score to one."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from exgen.lti.calls import Calls, Unanswered
from exgen.lti.claims import text_in

_SCOPES = "https://purl.imsglobal.org/spec/lti-ags/scope/"
SCORE_SCOPE = _SCOPES + "score"
TAG = "exgen"
READ_LINE_ITEMS_SCOPE = _SCOPES + "lineitem.readonly"
_SCORE_TYPE = "application/vnd.ims.lis.v1.score+json"
_LINE_ITEMS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"


@dataclass(frozen=True)
class Mark:
    """`submitted_at` is written as it is sent. Work on paper may have none."""

    points: float
    out_of: float
    submitted_at: str | None


@dataclass(frozen=True)
class Score:
    """With no `mark` it clears the cell. `at` is in UTC. Canvas counts each one that `is_new_work` as an attempt."""

    user_id: str
    mark: Mark | None
    at: datetime
    is_new_work: bool


@dataclass(frozen=True)
class LineItem:
    """A column of the platform's gradebook. The tool chose its `resource_id` and `tag`."""

    url: str
    resource_id: str
    tag: str


def written_time(moment: datetime) -> str:
    """A timestamp must have a zone, and parts of a second."""
    return moment.replace(tzinfo=UTC).isoformat(timespec="milliseconds")


def post_score(calls: Calls, line_item: str, score: Score) -> None:
    # Moodle's addresses have a query, which must stay at the end.
    path, question_mark, query = line_item.partition("?")
    url = f"{path.rstrip('/')}/scores{question_mark}{query}"
    calls.post(url, SCORE_SCOPE, _SCORE_TYPE, _body_of(score))


def _body_of(score: Score) -> dict[str, Any]:
    submission: dict[str, Any] = {"new_submission": score.is_new_work}
    body = {"userId": score.user_id, "timestamp": written_time(score.at), _CANVAS_SUBMISSION: submission}
    mark = score.mark
    if mark is None:
        return body | {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
    if mark.submitted_at:
        # Without it, Canvas judges lateness by when the score arrives.
        submission["submitted_at"] = mark.submitted_at
    return body | {
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "scoreGiven": mark.points,
        "scoreMaximum": mark.out_of,
    }


def read_line_items(calls: Calls, url: str) -> list[LineItem]:
    items = []
    for page in calls.pages(url, READ_LINE_ITEMS_SCOPE, _LINE_ITEMS_TYPE):
        if not isinstance(page, list) or not all(isinstance(entry, dict) for entry in page):
            raise Unanswered("The platform's answer is not a list of gradebook columns.")
        for entry in page:
            item = LineItem(text_in(entry, "id"), text_in(entry, "resourceId"), text_in(entry, "tag"))
            if item.url:
                items.append(item)
    return items
