"""What a submission costs the service, as a multiple of a bare route that commits one row, and where it saturates.

Each way of sending has a server of its own on loopback. Each student sends answers to their own variant of one of four
problems, and three answers in ten are wrong. They come at a fixed rate, and a time runs from when one was due to come.
Every answer that was acknowledged must then be committed to the database, with its time of arrival.
"""

import argparse
import asyncio
import os
import statistics
import sys
import tempfile
from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC
from itertools import count
from pathlib import Path

from classes import EXGEN, PROBLEMS, answers_to, enrol, exgen, key_rows
from sqlalchemy import delete, select
from submitters import ApiSubmitter, FormSubmitter, Submitter, Work
from traffic import Server, at_rate, serving

from exgen.course.course import Course
from exgen.store.tables import AttemptRow, IssuedVariant, Student, Submission

WRONG = 0.3
BARE = "bare route"
WAYS = {BARE: Submitter, "API": ApiSubmitter, "form and page": FormSubmitter}
MEASURES = ("costs", "rush", "saturation", "cold-costs", "cold-rush")
# In submissions a second.
STEPS = (50, 75, 100, 150, 200, 300, 400, 600, 800, 1200)
RUSH_SECONDS = 10
_STUDENTS_FOR_COSTS = 300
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


@dataclass(frozen=True)
class Crowd:
    """Students who are signed in to a running server. `opening_cpu` is what each one's opening of a problem cost it."""

    way: str
    server: Server
    submitters: Sequence[Submitter]
    opening_cpu: float


class Bench:
    """A course with its homework issued, and the work that its students will send."""

    def __init__(self, folder: Path, students: int, workers: int) -> None:
        if not (folder / "hw.yaml").exists():
            enrol(folder, students + _FORERUNNERS)
            exgen(folder, "assign hw.yaml")
        self.folder = folder
        self.workers = workers
        self.course = Course.open(folder)
        self._key = key_rows(folder)
        self._seeds = count(1)

    def _new_work(self) -> dict[str, Work]:
        """By student. The answers are drawn afresh, so that a server gains nothing by remembering earlier ones."""
        answers = defaultdict(dict)
        for student, number, part, text in answers_to(self._key, WRONG, next(self._seeds)):
            answers[student, number][part] = text
        with self.course.database.reading() as session:
            students = session.execute(select(Student.identifier, Student.code).order_by(Student.identifier)).all()
        work = {}
        for index, (student, code) in enumerate(students):
            number = 1 + index % len(PROBLEMS)
            work[student] = Work(student=student, code=code, number=number, answers=answers[student, number])
        return work

    def _forget_answers(self) -> None:
        with self.course.database.transaction() as session:
            session.execute(delete(Submission))
            session.execute(delete(AttemptRow))

    @contextmanager
    def crowd(self, way: str, students: int, *, is_warm: bool) -> Iterator[Crowd]:
        """If it `is_warm`, each student has opened their problem. If not, the server has only just started."""
        self._forget_answers()
        # Every way's first trial has the same answers.
        self._seeds = count(0)
        work = list(self._new_work().values())[: _FORERUNNERS + students]
        command = _BARE_SERVER if way == BARE else [EXGEN, "serve"]
        with serving(self.folder, command, self.workers) as server:
            everyone = [WAYS[way](server.port, each) for each in work]
            forerunners = everyone[:_FORERUNNERS]
            submitters = everyone[_FORERUNNERS:]
            _one_by_one(everyone, lambda each: each.sign_in())
            if is_warm:
                _open_problems(server, forerunners)
                _one_by_one(forerunners, lambda each: each.submit(0))
            at_start = server.cpu()
            if is_warm and way != BARE:
                _open_problems(server, submitters)
            yield Crowd(way, server, submitters, opening_cpu=(server.cpu() - at_start) / len(submitters))

    def trial(self, crowd: Crowd, students: int, rate: float) -> Trial:
        self._forget_answers()
        work = self._new_work()
        submitters = [each.with_new(work[each.work.student]) for each in crowd.submitters[:students]]
        at_start = crowd.server.cpu()
        at_rate(rate, [each.submit for each in submitters])
        # At once, so that the server has no time to store what it had only promised to.
        stamp_lags = [] if crowd.way == BARE else self._checked_stamp_lags(submitters)
        cpu = (crowd.server.cpu() - at_start) / len(submitters)
        return Trial(submitters=submitters, cpu=cpu, megabytes=crowd.server.megabytes(), stamp_lags=stamp_lags)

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


class Report:
    """Prints the measures of one way after another. The bare route goes first, since costs are multiples of its own."""

    def __init__(self, bench: Bench, students: int, rate: float, seconds: float) -> None:
        self._bench = bench
        self._students = students
        self._students_for_costs = min(students, _STUDENTS_FOR_COSTS)
        self._rate = rate
        self._seconds = seconds
        self._bare_cpu = 0.0

    def of_way(self, way: str, measures: Sequence[str]) -> None:
        """Opening the problems takes longest, so the warm measures share one server."""
        print(f"\n{way}")
        is_bare = way == BARE
        has_costs = "costs" in measures or (is_bare and "cold-costs" in measures)
        has_rush = "rush" in measures and not is_bare
        needs_everyone = has_rush or "saturation" in measures
        if has_costs or needs_everyone:
            students = self._students if needs_everyone else self._students_for_costs
            with self._bench.crowd(way, students, is_warm=True) as crowd:
                if has_costs:
                    self._costs(crowd, "Warm")
                if has_rush:
                    self._rush(crowd, "Warm")
                if "saturation" in measures:
                    self._saturation(crowd)
        if "cold-costs" in measures and not is_bare:
            with self._bench.crowd(way, self._students_for_costs, is_warm=False) as crowd:
                self._costs(crowd, "Cold")
        if "cold-rush" in measures and not is_bare:
            with self._bench.crowd(way, self._students, is_warm=False) as crowd:
                self._rush(crowd, "Cold")

    def _cost(self, cpu: float) -> str:
        ratio = f", {cpu / self._bare_cpu:.1f} times the bare route" if self._bare_cpu else ""
        return f"{1000 * cpu:.2f} ms of CPU{ratio}"

    def _costs(self, crowd: Crowd, state: str) -> None:
        trial = _without_failures(self._bench.trial(crowd, self._students_for_costs, self._rate))
        if crowd.way == BARE:
            self._bare_cpu = trial.cpu
        print(f"{state}, {len(trial.submitters)} students at {self._rate:g} a second: {self._cost(trial.cpu)}")
        print(f"  until verdicts: {_spread(trial.until_marked)}; the machine's load was {os.getloadavg()[0]:.1f}")
        if crowd.way != BARE and state == "Warm":
            print(f"  opening the problem beforehand: {self._cost(crowd.opening_cpu)}")

    def _saturation(self, crowd: Crowd) -> None:
        print(f"Saturation, where the 95th percentile passes {_SATURATED_SECONDS:g} s")
        for rate in STEPS:
            trial = self._bench.trial(crowd, rate * _SECONDS_OF_A_STEP, rate)
            print(f"  at {rate} a second: {1000 * trial.cpu:.2f} ms of CPU; {_spread(trial.until_marked)}")
            if not trial.kept_up:
                print(f"  saturated at {rate} a second")
                break

    def _rush(self, crowd: Crowd, state: str) -> None:
        trial = _without_failures(self._bench.trial(crowd, self._students, self._students / self._seconds))
        turned_away = sum(each.was_turned_away for each in trial.submitters)
        marked_later = sum(each.was_marked_later for each in trial.submitters)
        print(f"{state}, {self._students} students in {self._seconds:g} seconds: {self._cost(trial.cpu)}")
        print(f"  {len(trial.stamp_lags)} stored, and none timed out; the server held {trial.megabytes:.0f} MB")
        print(f"  asked to send again: {turned_away}; marked later: {marked_later}")
        print(f"  until stamped: {_spread(trial.stamp_lags)}, longest {1000 * max(trial.stamp_lags):.0f} ms")
        print(f"  until acknowledged: {_spread(trial.until_stored)}")
        print(f"  until verdicts: {_spread(trial.until_marked)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=MEASURES)
    parser.add_argument("--quick", action="store_true", help="120 students, and by default only the warm costs")
    parser.add_argument("--workers", type=int, default=1, help="server processes")
    parser.add_argument("--rate", type=float, default=30, help="submissions a second, for the costs")
    parser.add_argument("--seconds", type=float, default=RUSH_SECONDS, help="how long the rush lasts")
    parser.add_argument("--keep", type=Path, help="a folder for the benchmark's own course, to use again")
    options = parser.parse_args()
    students = 120 if options.quick else 1000
    measures = options.only or (["costs"] if options.quick else MEASURES)
    sys.stdout.reconfigure(line_buffering=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        folder.mkdir(exist_ok=True)
        bench = Bench(folder, students, options.workers)
        database = "PostgreSQL" if os.environ.get("EXGEN_DATABASE_URL") else "SQLite"
        print(f"{database}; server processes: {options.workers}")
        report = Report(bench, students, options.rate, options.seconds)
        for way in WAYS:
            report.of_way(way, measures)


if __name__ == "__main__":
    main()
