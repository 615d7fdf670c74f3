"""Use the exgen that is installed beside this Python as a lecturer and a student would, in the current folder.

It imports only the standard library, so the environment need hold nothing that users do not get.
"""

import html
import json
import re
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

EXGEN = Path(sys.executable).with_name("exgen")
COURSE = Path("course")
PASSWORD = "a password for this check"
SECONDS_TO_START = 120
BEAM = """
symbols: [w, L]
joints: {A: [0, 0], B: [L, 0]}
members: [AB]
supports: {A: fixed, B: roller}
loads: [{member: AB, w: -w}]
find: {By: Ry(B)}
"""
LOADING_NETWORKS = """
import numpy
from exgen.scanning.boxes import numerals_network, text_network
paper = numpy.full((48, 96), 255, "uint8")
assert text_network.read_text(paper).text == ""
assert numerals_network.read_numerals(paper).struck < 0.5
"""


def exgen(*arguments: str, folder: Path = COURSE, typed: str = "") -> str:
    done = subprocess.run([EXGEN, *arguments], cwd=folder, input=typed, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, f"exgen {' '.join(arguments)} failed:\n{done.stdout}{done.stderr}"
    return done.stdout


def check_help(*command: str) -> None:
    """Of a command and of every command under it."""
    text = exgen(*command, "--help", folder=Path())
    assert "Usage: exgen" in text, text
    _, _, listed = text.partition("\nCommands:\n")
    assert command or listed, f"no commands are listed:\n{text}"
    for name in re.findall(r"^  (\S+)", listed, re.MULTILINE):
        check_help(*command, name)


def check_solving() -> None:
    (COURSE.parent / "beam.yaml").write_text(BEAM, encoding="utf-8")
    solved = json.loads(exgen("solve", "beam.yaml", "--json", "--out", "beam.pdf", folder=COURSE.parent))
    assert solved["results"] == {"By": "3*L*w/8"}, solved


def check_backup_and_restore() -> None:
    """The roster gains a student from a file, and loses that student again."""
    before = exgen("roster", "list", "--json")
    exgen("backup", "--out", "saved.zip")
    (COURSE / "late.csv").write_text("id,name\nlate01,Lee Latecomer\n", encoding="utf-8")
    exgen("roster", "import", "late.csv")
    assert "late01" in exgen("roster", "list", "--json")
    exgen("restore", "saved.zip")
    assert exgen("roster", "list", "--json") == before


def check_scanning() -> None:
    """A page with nothing written on it has blank boxes, and reading them needs every library but the networks'."""
    exgen("sheets", "hw1", "--scannable", "--student", "demo01", "--out", "paper")
    boxes = json.loads(exgen("scan", "hw1", "paper", "--json"))
    assert {box["student"] for box in boxes} == {"demo01"}, boxes
    subprocess.run([sys.executable, "-c", LOADING_NETWORKS], check=True)


class Browser:
    """Keeps its cookies. Any answer but success raises an error."""

    def __init__(self, address: str) -> None:
        self.address = address
        no_proxy = urllib.request.ProxyHandler({})
        self.opener = urllib.request.build_opener(no_proxy, urllib.request.HTTPCookieProcessor())

    def get(self, path: str) -> str:
        with self.opener.open(self.address + path) as reply:
            return reply.read().decode(errors="replace")

    def post(self, form_page: str, path: str, fields: dict[str, str], file: Path | None = None) -> str:
        """Send the form of one page, with a file if one is given."""
        token = re.findall(r'name="token" value="(\w+)"', self.get(form_page))[0]
        parts = [(f'name="{name}"', value.encode()) for name, value in {"token": token, **fields}.items()]
        if file:
            parts.append((f'name="file"; filename="{file.name}"', file.read_bytes()))
        body = b""
        for heading, content in parts:
            body += f"--form-part\r\nContent-Disposition: form-data; {heading}\r\n\r\n".encode() + content + b"\r\n"
        headers = {"Content-Type": "multipart/form-data; boundary=form-part"}
        request = urllib.request.Request(self.address + path, body + b"--form-part--\r\n", headers)
        with self.opener.open(request) as reply:
            return reply.read().decode()

    def visit_all(self, home: str) -> int:
        """Follow links from a page, to one page of each kind. Gives how many were visited."""
        waiting = [home]
        kinds_seen = set()
        while waiting:
            path = waiting.pop()
            kind = re.sub(r"\d+|(?<=/bank/).*|(?<=/practice/)[^/]*", "", path)
            if kind not in kinds_seen:
                kinds_seen.add(kind)
                waiting += map(html.unescape, re.findall(r'(?:href|src)="(/[^"#]*)', self.get(path)))
        return len(kinds_seen)


def wait_until_serving(server: subprocess.Popen[bytes], port: int) -> None:
    deadline = time.monotonic() + SECONDS_TO_START
    while server.poll() is None and time.monotonic() < deadline:
        try:
            Browser(f"http://127.0.0.1:{port}").get("/healthz")
            return
        except OSError:
            time.sleep(0.2)
    raise AssertionError("the service did not start")


def check_pages(address: str) -> None:
    instructor = Browser(address)
    instructor.post("/", "/instructor-sign-in", {"password": PASSWORD})
    assert instructor.visit_all("/instructor") > 5
    assert "late01" in instructor.post("/instructor/roster", "/instructor/roster", {}, COURSE / "late.csv")
    exgen("links", "--out", "links.xlsx")
    assert "demo01" in instructor.post("/instructor/roster", "/instructor/roster", {}, COURSE / "links.xlsx")

    student = Browser(address)
    first_student = next(line for line in exgen("links").splitlines() if "demo01" in line)
    student.post("/", "/sign-in", {"code": first_student.split()[-1]})
    assert student.visit_all("/student") > 3


def check_service() -> None:
    exgen("password", typed=PASSWORD + "\n")
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    with subprocess.Popen([EXGEN, "serve", "--port", str(port)], cwd=COURSE, stdout=subprocess.DEVNULL) as server:
        try:
            wait_until_serving(server, port)
            check_pages(f"http://127.0.0.1:{port}")
        finally:
            server.terminate()


def main() -> None:
    check_help()
    exgen("demo", str(COURSE), folder=Path())
    exgen("doctor")
    check_solving()
    check_backup_and_restore()
    check_scanning()
    check_service()
    print("Help, the demo, doctor, solve, a backup and restore, scanning, the pages and uploads all work.")


if __name__ == "__main__":
    main()
