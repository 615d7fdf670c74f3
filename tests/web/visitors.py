"""People who use the service, and a real server on loopback."""

import contextlib
import os
import re
import signal
import socket
import time
from functools import partial

import httpx

from exgen.course.admin import staff
from exgen.course.course import Course
from tests.courses import column
from tests.forking import prepare_server, start_command

PASSWORD = "a long password"
FAR_OFF = "due: 2099-01-01 12:00\nattempts: 2\n"
ATTEMPTS = "/api/assignments/hw/problems/1/attempts"
MORE_PARTS = """  V: {ask: Shear force diagram, kind: diagram, answer: V}
  ok: {ask: 'Is it stable?', kind: choice, answer: stable()}
  Mx: {ask: Moment, kind: formula, answer: 'M(AB, x)', interval: [2, 6]}
"""


def code_of(student):
    return column(f"SELECT code FROM students WHERE identifier = '{student}'")[0]


def bearer(student):
    return {"Authorization": f"Bearer {code_of(student)}"}


class Visitor:
    def __init__(self, client):
        self.client, self.get, self.home = client, client.get, "/"

    def token(self):
        return re.search(r'name="token" value="(\w+)"', self.get(self.home).text)[1]

    def post(self, path, **fields):
        return self.client.post(path, data={"token": self.token(), **fields})

    def finished(self, reply):
        """A task's page, once the task has ended well."""
        while 'data-state="running"' in reply.text:
            time.sleep(0.05)
            reply = self.get(reply.url)
        assert 'data-state="done"' in reply.text, reply.text
        return reply

    def as_student(self, student):
        assert self.post("/sign-in", code=code_of(student)).url.path == "/student"
        self.home = "/student"
        return self

    def as_assistant(self):
        """The first call adds the assistant to the course in the working directory."""
        course = Course.open()
        if "helper" not in [member.username for member in staff.list_staff(course)]:
            staff.add_staff(course, "helper", "Invented Assistant", "assistant")
            staff.set_password(course, PASSWORD, "helper")
        return self.as_instructor("helper")

    def as_instructor(self, username=""):
        assert self.post("/instructor-sign-in", username=username, password=PASSWORD).status_code == 200
        self.home = "/instructor"
        return self


class Server:
    """`exgen serve` in a process of its own, which writes to server.log."""

    process = None

    def start(self, workers=1, *, forks_workers=False):
        """Several workers each do their own imports, as in real use, unless it `forks_workers`."""
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        self.address = f"http://127.0.0.1:{port}"
        prepare = partial(prepare_server, forks_workers=forks_workers)
        self.process = start_command(f"serve --port {port} --workers {workers}", prepare)
        self.client = httpx.Client(base_url=self.address, timeout=60, trust_env=False)
        while self.process.is_alive():
            with contextlib.suppress(httpx.TransportError):
                assert self.client.get("/healthz").json() == {"status": "ok", "database": "ok"}
                return self.client
            time.sleep(0.1)
        raise AssertionError("the server did not start")

    def kill(self):
        if self.process and self.process.is_alive():
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.join()
