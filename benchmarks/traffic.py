"""A server on loopback, and visitors who come to it at a fixed rate, whether or not it keeps up."""

import asyncio
import socket
import subprocess
import time
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

HOST = "127.0.0.1"
# In seconds. A visitor who has had no reply by then has timed out.
PATIENCE = 30
_SECONDS_TO_START = 120
# A server that uses less CPU than this in a second has finished whatever it put off.
_AT_REST = 0.03


@dataclass(frozen=True)
class Server:
    port: int
    process: psutil.Process

    def cpu(self) -> float:
        """The seconds that its processes have used, once they are at rest."""
        while True:
            before = self._cpu_so_far()
            time.sleep(1)
            after = self._cpu_so_far()
            if after - before < _AT_REST:
                return after

    def megabytes(self) -> float:
        return sum(each.memory_info().rss for each in self._processes()) / 1e6

    def _cpu_so_far(self) -> float:
        return sum(each.cpu_times().user + each.cpu_times().system for each in self._processes())

    def _processes(self) -> list[psutil.Process]:
        return [self.process, *self.process.children(recursive=True)]


@contextmanager
def serving(folder: Path, command: Sequence[str], workers: int = 1) -> Iterator[Server]:
    """The server is killed at the end, so that it cannot store anything on its way out."""
    with socket.create_server((HOST, 0)) as free:
        port = free.getsockname()[1]
    log = folder / "server.log"
    with log.open("w") as output:
        line = [*command, "--port", str(port), "--workers", str(workers)]
        process = psutil.Popen(line, cwd=folder, stdout=output, stderr=subprocess.STDOUT)
    try:
        give_up_at = time.monotonic() + _SECONDS_TO_START
        while log.read_text().count("startup complete") < workers:
            if process.poll() is not None or time.monotonic() > give_up_at:
                raise SystemExit(f"The server did not start:\n{log.read_text()}")
            time.sleep(0.2)
        server = Server(port, process)
        server.cpu()
        yield server
    finally:
        with suppress(psutil.NoSuchProcess):
            for each in [process, *process.children(recursive=True)]:
                each.kill()
        process.wait()


@dataclass(frozen=True)
class Reply:
    status: int
    headers: dict[str, str]
    text: str


class Browser:
    """Just enough of one, since it shares the machine with the server. It keeps its connection until it leaves."""

    def __init__(self, port: int) -> None:
        self._port = port
        self._cookies: dict[str, str] = {}
        self._connection: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def ask(self, path: str, body: str | None = None, headers: dict[str, str] | None = None) -> Reply:
        """With a body it posts. It follows a redirect."""
        if self._connection is None:
            self._connection = await asyncio.open_connection(HOST, self._port)
        reader, writer = self._connection
        writer.write(self._request(path, body, headers or {}))
        reply = await asyncio.wait_for(self._reply(reader), PATIENCE)
        if reply.status == 303:
            return await self.ask(reply.headers["location"].partition("#")[0])
        return reply

    def leave(self) -> None:
        if self._connection:
            self._connection[1].close()
        self._connection = None

    def _request(self, path: str, body: str | None, headers: dict[str, str]) -> bytes:
        content = (body or "").encode()
        method = "GET" if body is None else "POST"
        lines = [f"{method} {path} HTTP/1.1", f"Host: {HOST}", f"Content-Length: {len(content)}"]
        lines += [f"{name}: {value}" for name, value in headers.items()]
        if self._cookies:
            lines.append("Cookie: " + "; ".join(self._cookies.values()))
        return "\r\n".join([*lines, "", ""]).encode() + content

    async def _reply(self, reader: asyncio.StreamReader) -> Reply:
        head = await reader.readuntil(b"\r\n\r\n")
        status_line, *lines = head.decode().strip().split("\r\n")
        headers = {}
        for line in lines:
            name, _, value = line.partition(": ")
            headers[name.lower()] = value
            if name.lower() == "set-cookie":
                self._cookies[value.partition("=")[0]] = value.partition(";")[0]
        body = await reader.readexactly(int(headers["content-length"]))
        return Reply(int(status_line.split()[1]), headers, body.decode())


def at_rate(rate: float, visits: Sequence[Callable[[float], Awaitable[None]]]) -> None:
    """Starts so many visits a second. Each is told when it was due to start, as a Unix time."""

    async def visit_all() -> None:
        start = time.time()
        async with asyncio.TaskGroup() as group:
            for index, visit in enumerate(visits):
                due = start + index / rate
                await asyncio.sleep(due - time.time())
                group.create_task(visit(due))

    asyncio.run(visit_all())
