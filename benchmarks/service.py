"""What a submission costs the service, as a multiple of a bare route that commits one row, and where it saturates.

Each trial starts a server of its own on loopback. Each student sends answers to their own variant of one of four
problems, and three answers in ten are wrong. They come at a fixed rate, and a time runs from when one was due to come.
The server is then killed, and every answer that it acknowledged must be in the database with its time of arrival.
"""

import argparse
import asyncio
import os
import statistics
import sys
import tempfile
from collections import defaultdict
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from datetime import UTC
from pathlib import Path

from classes import EXGEN, PROBLEMS, enrol, exgen, simulated_answers
from sqlalchemy import delete, select
from submitters import ApiSubmitter, FormSubmitter, Submitter, Work
from traffic import Server, at_rate, serving

from exgen.course.course import Course
from exgen.store.tables import AttemptRow, IssuedVariant, Student, Submission

WRONG = 0.3
BARE = "bare route"
WAYS = {BARE: Submitter, "API": ApiSubmitter, "form and page": FormSubmitter}
# In submissions a second.
STEPS = (50, 75, 100, 150, 200, 300, 400, 600, 800, 1200)
RUSH_SECONDS = 10
# So many other students go first, so that a warm server has done its imports.
_FORERUNNERS = 24
_OPENED_TOGETHER = 100
_SECONDS_OF_A_STEP = 5
# A server is saturated once one student in twenty waits longer than this for verdicts.
_SATURATED_SECONDS = 0.5
# Timers may fire this much early.
_CLOCK_ERROR = 0.02
_BARE_SERVER = [
    *(sys.executable, "-m", "uvicorn", "bare_route:create_app", "--factory", "--no-access-log", "--no-server-header"),
    *("--app-dir", str(Path(__file__).resolve().parent)),
]


@dataclass(frozen=True)
class Trial:
    """CPU is the server's, in seconds for each student. `stamp_lags` run from sending to the stored time."""

    submitters: Sequence[Submitter]
    cpu: float
    opening_cpu: float
    megabytes: float
    stamp_lags: Sequence[float]

    @property
    def until_stored(self) -> list[float]:
        return [each.stored_at - each.due_at for each in self.submitters if each.stored_at]

    @property
    def until_marked(self) -> list[float]:
        return [each.marked_at - each.due_at for each in self.submitters if each.marked_at]

    @property
    def failures(self) -> list[str]:
        return [each.failure for each in self.submitters if each.failure]

    @property
    def kept_up(self) -> bool:
        return not self.failures and percentile_95(self.until_marked) < _SATURATED_SECONDS


class Bench:
    """A course with its homework issued, and the work that its students will send."""

    def __init__(self, folder: Path, students: int, workers: int) -> None:
        if not (folder / "hw.yaml").exists():
            enrol(folder, students + _FORERUNNERS)
            exgen(folder, "assign hw.yaml")
        self.folder = folder
        self.workers = workers
        self.course = Course.open(folder)
        self.work = self._everyones_work()

    def _everyones_work(self) -> list[Work]:
        answers = defaultdict(dict)
        for student, number, part, text in simulated_answers(self.folder, WRONG):
            answers[student, number][part] = text
        with self.course.database.reading() as session:
            students = session.execute(select(Student.identifier, Student.code).order_by(Student.identifier)).all()
        work = []
        for index, (student, code) in enumerate(students):
            number = 1 + index % len(PROBLEMS)
            work.append(Work(student=student, code=code, number=number, answers=answers[student, number]))
        return work

    def trial(self, way: str, count: int, rate: float, *, is_warm: bool = True) -> Trial:
        """If it `is_warm`, each student has opened their problem. If not, the server has never seen a problem."""
        with self.course.database.transaction() as session:
            session.execute(delete(Submission))
            session.execute(delete(AttemptRow))
        command = _BARE_SERVER if way == BARE else [EXGEN, "serve"]
        with serving(self.folder, command, self.workers) as server:
            everyone = [WAYS[way](server.port, work) for work in self.work[: _FORERUNNERS + count]]
            forerunners = everyone[:_FORERUNNERS]
            submitters = everyone[_FORERUNNERS:]
            _one_by_one(everyone, lambda each: each.sign_in())
            if is_warm:
                _open_problems(server, forerunners)
                _one_by_one(forerunners, lambda each: each.submit(0))
            at_start = server.cpu()
            if is_warm:
                _open_problems(server, submitters)
            when_open = server.cpu()
            at_rate(rate, [each.submit for each in submitters])
            at_end = server.cpu()
            megabytes = server.megabytes()
        return Trial(
            submitters=submitters,
            cpu=(at_end - when_open) / len(submitters),
            opening_cpu=(when_open - at_start) / len(submitters),
            megabytes=megabytes,
            stamp_lags=[] if way == BARE else self._checked_stamp_lags(submitters),
        )

    def _checked_stamp_lags(self, submitters: Sequence[Submitter]) -> list[float]:
        """Ends the run unless each acknowledged answer is stored once, with a time from before its first reply."""
        query = select(Student.identifier, AttemptRow.at, Submission.part, Submission.text)
        query = query.select_from(Student).join(IssuedVariant).join(AttemptRow).join(Submission)
        answers = defaultdict(list)
        times = {}
        with self.course.database.reading() as session:
            for student, at, part, text in session.execute(query):
                answers[student].append((part, text))
                times[student] = at.replace(tzinfo=UTC).timestamp()
        lags = []
        for each in submitters:
            student = each.work.student
            if not each.stored_at:
                continue
            if sorted(answers[student]) != sorted(each.work.answers.items()):
                sys.exit(f"The answers of {student} were acknowledged, but are not stored as they were sent.")
            if not each.due_at - _CLOCK_ERROR <= times[student] <= each.first_reply_at:
                sys.exit(f"The answers of {student} do not have the time at which they first arrived.")
            lags.append(times[student] - each.due_at)
        return lags


def _open_problems(server: Server, submitters: Sequence[Submitter]) -> None:
    """Real students open theirs minutes before they submit, so the server is given time to rest."""
    for start in range(0, len(submitters), _OPENED_TOGETHER):
        _one_by_one(submitters[start : start + _OPENED_TOGETHER], lambda each: each.open_problem())
        server.cpu()


def _one_by_one(submitters: Sequence[Submitter], act: Callable[[Submitter], Awaitable[None]]) -> None:
    async def all_in_turn() -> None:
        for each in submitters:
            await act(each)
            each.browser.leave()

    asyncio.run(all_in_turn())


def percentile_95(values: Sequence[float]) -> float:
    return statistics.quantiles(values, n=20, method="inclusive")[-1]


def _spread(seconds: Sequence[float]) -> str:
    return f"median {1000 * statistics.median(seconds):.0f} ms, 95th percentile {1000 * percentile_95(seconds):.0f} ms"


def _without_failures(trial: Trial) -> Trial:
    if trial.failures:
        sys.exit(f"{len(trial.failures)} of the submissions failed, the first with {trial.failures[0]}.")
    return trial


def report_costs(bench: Bench, count: int, rate: float, *, with_cold: bool) -> None:
    print(f"\nServer CPU for each submission, with {count} students at {rate:g} a second")
    trials = {way: _without_failures(bench.trial(way, count, rate)) for way in WAYS}
    bare = trials[BARE].cpu

    def cost(cpu: float) -> str:
        return f"{1000 * cpu:.2f} ms, {cpu / bare:.1f} times the bare route"

    for way, trial in trials.items():
        print(f"{way}: {cost(trial.cpu)}; {_spread(trial.until_marked)}")
        if way == BARE:
            continue
        print(f"  opening the problem beforehand: {cost(trial.opening_cpu)}")
        if with_cold:
            cold = _without_failures(bench.trial(way, count, rate, is_warm=False))
            print(f"  with nothing warm: {cost(cold.cpu)}; {_spread(cold.until_marked)}")


def report_saturation(bench: Bench, students: int) -> None:
    print(f"\nSaturation, where the 95th percentile passes {_SATURATED_SECONDS:g} s")
    for way in WAYS:
        for rate in STEPS:
            trial = bench.trial(way, min(students, rate * _SECONDS_OF_A_STEP), rate)
            print(f"{way} at {rate} a second: {1000 * trial.cpu:.2f} ms of CPU; {_spread(trial.until_marked)}")
            if not trial.kept_up:
                print(f"{way} is saturated at {rate} a second")
                break


def report_rush(bench: Bench, students: int, seconds: float, *, is_warm: bool) -> None:
    print(f"\n{students} students in {seconds:g} seconds{'' if is_warm else ', with nothing warm'}")
    for way in WAYS:
        if way == BARE:
            continue
        trial = _without_failures(bench.trial(way, students, students / seconds, is_warm=is_warm))
        turned_away = sum(each.was_turned_away for each in trial.submitters)
        marked_later = sum(each.was_marked_later for each in trial.submitters)
        print(f"{way}: {len(trial.stamp_lags)} stored, and none timed out; the server held {trial.megabytes:.0f} MB")
        print(f"  asked to send again: {turned_away}; marked later: {marked_later}")
        print(f"  until stamped: {_spread(trial.stamp_lags)}, longest {1000 * max(trial.stamp_lags):.0f} ms")
        print(f"  until acknowledged: {_spread(trial.until_stored)}")
        print(f"  until verdicts: {_spread(trial.until_marked)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["costs", "saturation", "rush", "cold-rush"])
    parser.add_argument("--quick", action="store_true", help="only the warm costs, with 120 students")
    parser.add_argument("--workers", type=int, default=1, help="server processes")
    parser.add_argument("--rate", type=float, default=30, help="submissions a second, for the costs")
    parser.add_argument("--seconds", type=float, default=RUSH_SECONDS, help="how long the rush lasts")
    parser.add_argument("--keep", type=Path, help="a folder for the benchmark's own course, to use again")
    options = parser.parse_args()
    students = 120 if options.quick else 1000
    only = "costs" if options.quick else options.only
    sys.stdout.reconfigure(line_buffering=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        folder.mkdir(exist_ok=True)
        bench = Bench(folder, students, options.workers)
        database = "PostgreSQL" if os.environ.get("EXGEN_DATABASE_URL") else "SQLite"
        print(f"{database}; server processes: {options.workers}")
        if only in (None, "costs"):
            report_costs(bench, min(students, 300), options.rate, with_cold=not options.quick)
        if only in (None, "saturation"):
            report_saturation(bench, students)
        if only in (None, "rush"):
            report_rush(bench, students, options.seconds, is_warm=True)
        if only in (None, "cold-rush"):
            report_rush(bench, students, options.seconds, is_warm=False)


if __name__ == "__main__":
    main()
