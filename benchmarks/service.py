"""300 students submit within ten seconds, through the browser's form, to a server on loopback.

A submission's time runs from when it was due to be sent until the page with its verdicts has come back.
"""

import csv
import json
import os
import random
import re
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

from classes import EXGEN, PROBLEMS, enrol, exgen, simulated_answers

STUDENTS, SECONDS, WRONG = 300, 10, 0.3


class Browser:
    def __init__(self, port: int) -> None:
        self.port, self.cookies, self.token = port, {}, ""

    def open(self, path: str, fields: dict[str, str] | None = None) -> str:
        headers = {"Cookie": "; ".join(self.cookies.values()), "Content-Type": "application/x-www-form-urlencoded"}
        connection = HTTPConnection("127.0.0.1", self.port, timeout=30)
        connection.request(
            "POST" if fields else "GET", path, fields and urlencode(fields | {"token": self.token}), headers
        )
        reply = connection.getresponse()
        page = reply.read().decode()
        connection.close()
        self.cookies |= {text.split("=")[0]: text.split(";")[0] for text in reply.headers.get_all("Set-Cookie", [])}
        if reply.status == 303:
            return self.open(reply.headers["Location"].split("#")[0])
        self.token = re.search(r'name="token" value="(\w+)"', page)[1] if reply.status == 200 else ""
        return page


def signed_in(port: int, code: str, path: str) -> Browser:
    browser = Browser(port)
    browser.open("/")
    browser.open("/sign-in", {"code": code})
    browser.open(path)
    return browser


def rush(folder: Path, port: int) -> None:
    exgen(folder, "links --out links.csv")
    codes = {
        row["Student ID"]: row["Code"] for row in csv.DictReader((folder / "links.csv").open(encoding="utf-8-sig"))
    }
    dice, typed = random.Random(1), defaultdict(list)
    chosen = {student: dice.randint(1, len(PROBLEMS)) for student in codes}
    for student, problem, _, text in simulated_answers(folder, WRONG):
        typed[student] += [text] * (problem == chosen[student])
    browsers = {student: signed_in(port, code, f"/student/hw/{chosen[student]}") for student, code in codes.items()}
    start = time.perf_counter() + 1

    def send(student: str, due: float) -> tuple[float, bool]:
        time.sleep(max(0, due - time.perf_counter()))
        page = browsers[student].open(
            f"/student/hw/{chosen[student]}", {f"p{k}": t for k, t in enumerate(typed[student])}
        )
        return time.perf_counter() - due, "Your answers are stored." in page

    with ThreadPoolExecutor(STUDENTS) as pool:
        results = list(pool.map(send, codes, [start + dice.uniform(0, SECONDS) for _ in codes]))
    graded = json.loads(exgen(folder, "grade hw --json --no-diagnose").output)
    lost = sum([part["answer"] for part in row["parts"] if part["answer"]] != typed[row["student"]] for row in graded)
    times = [1000 * seconds for seconds, _ in results]
    print(f"{len(results)} submissions: {sum(not ok for _, ok in results)} errors, {lost} lost")
    print(f"median {statistics.median(times):.0f} ms, 95th percentile {statistics.quantiles(times, n=20)[-1]:.0f} ms")


def main() -> None:
    workers = sys.argv[1] if sys.argv[1:] else "1"
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as scratch:
        enrol(folder := Path(scratch), STUDENTS)
        exgen(folder, "assign hw.yaml")
        print(f"{workers} worker(s) on {'PostgreSQL' if os.environ.get('EXGEN_DATABASE_URL') else 'SQLite'}")
        line = [EXGEN, "serve", "--port", str(port), "--workers", workers]
        with subprocess.Popen(line, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as server:
            try:
                next(text for text in server.stderr if "startup complete" in text)
                time.sleep(2)
                rush(folder, port)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
