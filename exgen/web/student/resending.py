"""Answers that a busy database turned away keep their time when they are sent again.

The page that brings them back holds a ticket: the time, signed together with the answers and the problem's state.
So the ticket serves no other answers, and none once another attempt has been stored.
"""

import json
from collections.abc import Mapping
from datetime import datetime, timedelta

from fastapi import Request

from exgen.store.student_work import StudentProblem
from exgen.store.tables import utc_now
from exgen.web.sessions import are_equal, signature

_LIFETIME = timedelta(days=1)


def ticket_for(request: Request, problem: StudentProblem, answers: Mapping[str, str], sent_at: datetime) -> str:
    time = sent_at.isoformat()
    stored = sum(not attempt.is_saved for attempt in problem.attempts)
    signed = signature(request, "resending", problem.variant_id, problem.generation, stored, json.dumps(answers), time)
    return f"{time} {signed}"


def time_on_ticket(
    request: Request, problem: StudentProblem, answers: Mapping[str, str], ticket: str
) -> datetime | None:
    """None, unless the ticket is for these very answers and is still good."""
    try:
        sent_at = datetime.fromisoformat(ticket.partition(" ")[0])
    except ValueError:
        return None
    if not are_equal(ticket, ticket_for(request, problem, answers, sent_at)):
        return None
    return sent_at if utc_now() - sent_at < _LIFETIME else None
