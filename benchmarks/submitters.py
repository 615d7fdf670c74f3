"""Students who each send answers to one problem: to the bare route, through the API, or through the form."""

import asyncio
import json
import re
import time
from copy import copy
from dataclasses import dataclass
from typing import Self
from urllib.parse import urlencode

from traffic import Browser, Reply

_JSON = {"Content-Type": "application/json"}
_FORM = {"Content-Type": "application/x-www-form-urlencoded"}
_MOST_TRIES = 30


@dataclass(frozen=True)
class Work:
    """What one student will send. `answers` are by part, in the order of the form."""

    student: str
    code: str
    number: int
    answers: dict[str, str]


class Submitter:
    """The times are Unix times. `stored_at` is when the student was told so, and `marked_at` when verdicts came."""

    def __init__(self, port: int, work: Work) -> None:
        self.browser = Browser(port)
        self._begin(work)

    def with_new(self, work: Work) -> Self:
        """The same student, still signed in, with other answers to send."""
        again = copy(self)
        again._begin(work)
        return again

    def _begin(self, work: Work) -> None:
        self.work = work
        self.due_at = 0.0
        self.stored_at: float | None = None
        self.marked_at: float | None = None
        self.first_reply_at = 0.0
        self.was_turned_away = False
        self.was_marked_later = False
        self.failure = ""

    async def sign_in(self) -> None:
        """Only a browser does."""

    async def open_problem(self) -> None:
        """The bare route has none."""

    async def submit(self, due_at: float) -> None:
        self.due_at = due_at
        try:
            reply = await self._send_until_taken()
            self._require_stored(reply)
            self.stored_at = time.time()
            if not self._has_verdicts(reply):
                self.was_marked_later = True
                await self._fetch_verdicts(reply)
            self.marked_at = time.time()
        except (OSError, EOFError, ValueError) as error:
            self.failure = repr(error)
        finally:
            self.browser.leave()

    async def _send_until_taken(self) -> Reply:
        reply = await self._send(ticket="")
        self.first_reply_at = time.time()
        for _ in range(_MOST_TRIES):
            if reply.status != 503 or self._says_stored(reply):
                break
            self.was_turned_away = True
            await self._wait_as_told(reply)
            reply = await self._send(self._ticket_in(reply))
        return reply

    async def _fetch_verdicts(self, reply: Reply) -> None:
        for _ in range(_MOST_TRIES):
            await self._wait_as_told(reply)
            reply = await self._look()
            if self._has_verdicts(reply):
                return
        raise ValueError("the verdicts never came")

    async def _wait_as_told(self, reply: Reply) -> None:
        self.browser.leave()
        told = reply.headers.get("refresh") or reply.headers.get("retry-after", "5")
        await asyncio.sleep(int(told.partition(";")[0]))

    def _require_stored(self, reply: Reply) -> None:
        if not self._says_stored(reply):
            raise ValueError(f"status {reply.status}")

    async def _send(self, ticket: str) -> Reply:
        return await self.browser.ask("/rows", json.dumps({"answers": self.work.answers}), _JSON)

    async def _look(self) -> Reply:
        raise NotImplementedError

    def _ticket_in(self, reply: Reply) -> str:
        raise NotImplementedError

    def _says_stored(self, reply: Reply) -> bool:
        return reply.status == 200

    def _has_verdicts(self, reply: Reply) -> bool:
        return True


class ApiSubmitter(Submitter):
    def __init__(self, port: int, work: Work) -> None:
        super().__init__(port, work)
        self._path = f"/api/assignments/hw/problems/{work.number}"
        self._headers = _JSON | {"Authorization": f"Bearer {work.code}"}

    async def open_problem(self) -> None:
        self._require_stored(await self._look())

    async def _send(self, ticket: str) -> Reply:
        body: dict[str, object] = {"answers": self.work.answers}
        if ticket:
            body["ticket"] = ticket
        return await self.browser.ask(f"{self._path}/attempts", json.dumps(body), self._headers)

    async def _look(self) -> Reply:
        return await self.browser.ask(self._path, headers=self._headers)

    def _ticket_in(self, reply: Reply) -> str:
        return json.loads(reply.text)["ticket"]

    def _has_verdicts(self, reply: Reply) -> bool:
        body = json.loads(reply.text)
        return bool(body.get("state", body).get("marks"))


class FormSubmitter(Submitter):
    def __init__(self, port: int, work: Work) -> None:
        super().__init__(port, work)
        self._path = f"/student/hw/{work.number}"
        self._token = ""

    async def sign_in(self) -> None:
        door = await self.browser.ask("/")
        fields = {"token": _hidden("token", door), "code": self.work.code}
        home = await self.browser.ask("/sign-in", urlencode(fields), _FORM)
        self._token = _hidden("token", home)

    async def open_problem(self) -> None:
        self._token = _hidden("token", await self._look())

    async def _send(self, ticket: str) -> Reply:
        fields = {f"p{index}": text for index, text in enumerate(self.work.answers.values())}
        fields |= {"token": self._token, "generation": "0", "ticket": ticket}
        return await self.browser.ask(self._path, urlencode(fields), _FORM)

    async def _look(self) -> Reply:
        return await self.browser.ask(self._path)

    def _ticket_in(self, reply: Reply) -> str:
        return _hidden("ticket", reply)

    def _says_stored(self, reply: Reply) -> bool:
        return "Your answers are stored." in reply.text

    def _has_verdicts(self, reply: Reply) -> bool:
        return 'class="verdict ' in reply.text


def _hidden(name: str, reply: Reply) -> str:
    found = re.search(rf'name="{name}" value="([^"]+)"', reply.text)
    if not found:
        raise ValueError(f"a page of status {reply.status} has no {name}")
    return found[1]
