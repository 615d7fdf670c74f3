"""Invented classes, and commands run on them with their cost measured."""

import csv
import json
import os
import random
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

PROBLEMS = ("overhanging-beam", "bridge-truss-section", "three-moment-two-spans", "continuous-beam")
EXGEN = str(Path(sys.executable).with_name("exgen"))


class Cost(NamedTuple):
    """`cpu` includes the workers, and `megabytes` is the peak of the largest process."""

    seconds: float
    cpu: float
    megabytes: float
    output: str


def run(folder: Path, *command: str) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed")
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output)


def exgen(folder: Path, line: str) -> Cost:
    return run(folder, EXGEN, *line.split())


def enrol(folder: Path, size: int) -> None:
    exgen(folder, "init . --base-url https://statics.example.edu")
    (folder / "r.csv").write_text("Student ID,Name\n" + "".join(f"s{k:05},Invented {k}\n" for k in range(size)))
    (folder / "hw.yaml").write_text(f"name: hw\nproblems: [{', '.join(PROBLEMS)}]\ndue: 2099-01-01\n")
    exgen(folder, "roster import r.csv")


def simulated_answers(folder: Path, wrong: float) -> list[tuple[str, int, str, str]]:
    return answers_to(key_rows(folder), wrong, seed=1)


def key_rows(folder: Path) -> list[dict]:
    return json.loads(exgen(folder, "key hw --json").output)


def answers_to(key: list[dict], wrong: float, seed: int) -> list[tuple[str, int, str, str]]:
    """That share of them are off by 10 to 60 %. A third carry their unit."""
    dice = random.Random(seed)
    rows = []
    for row in key:
        value = row["value"] * (dice.uniform(1.1, 1.6) if dice.random() < wrong else 1)
        text = f"{value:.4g} {row['unit']}" if dice.random() < 1 / 3 else f"{value:.4g}"
        rows.append((row["student"], row["problem"], row["part"], text))
    return rows


def submit(folder: Path, wrong: float) -> int:
    rows = simulated_answers(folder, wrong)
    with (folder / "a.csv").open("w", newline="") as file:
        csv.writer(file).writerows([("student", "problem", "part", "answer"), *rows])
    exgen(folder, "submit hw a.csv --again")
    return len(rows)
