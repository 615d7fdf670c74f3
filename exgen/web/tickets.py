"""Answers that were turned away keep their time when they are sent again.

The refusal carries a ticket: its times, signed together with the sender, the problem and the answers. So it serves
nobody else and no other answers. Making one needs no database, which may be the very thing that has failed.
"""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Self

from fastapi import Request
from starlette.datastructures import FormData

from exgen.course.submissions.resending import TurnedAway
from exgen.web import forms
from exgen.web.arrival import arrived_at
from exgen.web.sessions import are_equal, claimed, signature

_LIFETIME = timedelta(days=1)
# The fields of a problem's form that say what is answered.
_ANSWERING_FIELD = re.compile(r"generation|p\d\w*")


@dataclass(frozen=True)
class Claim:
    """What a request asks to have stored, and the `ticket` that came with it, if any."""

    request: Request
    sender: str
    content: object
    ticket: str

    @classmethod
    def in_form(cls, request: Request, form: FormData) -> Self:
        """A page that comes back has every box, where the first sending may have left some out."""
        filled = []
        for name, value in form.multi_items():
            if _ANSWERING_FIELD.fullmatch(name) and isinstance(value, str) and value.strip():
                filled.append((name, value.split()))
        return cls(request, claimed(request, "student"), sorted(filled), forms.field(form, "ticket"))

    @classmethod
    def in_json(cls, request: Request, body: Mapping[str, object]) -> Self:
        sender = f"{request.headers.get('authorization')} {request.query_params.get('student')}"
        return cls(request, sender, [body.get("answers"), body.get("generation")], str(body.get("ticket")))

    @property
    def turned_away(self) -> TurnedAway | None:
        """None, unless its ticket is for these very answers and is still good."""
        first, _, last = self.ticket.partition(" ")[0].partition("/")
        try:
            found = TurnedAway(first_at=datetime.fromisoformat(first), last_at=datetime.fromisoformat(last))
        except ValueError:
            return None
        if not are_equal(self.ticket, self._ticket_for(found)):
            return None
        return found if arrived_at(self.request) - found.first_at < _LIFETIME else None

    @property
    def sent_at(self) -> datetime:
        earlier = self.turned_away
        return earlier.first_at if earlier else arrived_at(self.request)

    def next_ticket(self) -> str:
        """To go with a refusal. However often the answers are turned away, it holds their first time."""
        now = arrived_at(self.request)
        earlier = self.turned_away
        return self._ticket_for(earlier.again(now) if earlier else TurnedAway(first_at=now, last_at=now))

    def _ticket_for(self, turned_away: TurnedAway) -> str:
        times = f"{turned_away.first_at.isoformat()}/{turned_away.last_at.isoformat()}"
        place = self.request.path_params
        # A photograph's answers name their problems themselves.
        signed = json.dumps([self.sender, place["name"], place.get("number"), self.content, times], sort_keys=True)
        return f"{times} {signature(self.request, 'resending', signed)}"
