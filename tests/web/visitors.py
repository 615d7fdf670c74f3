"""People who use the service, and a real server on loopback."""

import contextlib
import os
import re
import signal
import socket
import subprocess
import time
from pathlib import Path

import httpx

from tests.courses import COMMAND, column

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

    def as_student(self, student):
        assert self.post("/sign-in", code=code_of(student)).url.path == "/student"
        self.home = "/student"
        return self

    def as_instructor(self):
        assert self.post("/instructor-sign-in", password=PASSWORD).status_code == 200
        self.home = "/instructor"
        return self


class Server:
    process = None

    def start(self, workers=1):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        self.address = f"http://127.0.0.1:{port}"
        with Path("server.log").open("a") as log:
            line = [*COMMAND, "serve", "--port", str(port), "--workers", str(workers)]
            self.process = subprocess.Popen(line, stdout=log, stderr=log, start_new_session=True)
        self.client = httpx.Client(base_url=self.address, timeout=60, trust_env=False)
        while self.process.poll() is None:
            with contextlib.suppress(httpx.TransportError):
                assert self.client.get("/healthz").json() == {"status": "ok", "database": "ok"}
                return self.client
            time.sleep(0.1)
        raise AssertionError("the server did not start")

    def kill(self):
        if self.process and self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
