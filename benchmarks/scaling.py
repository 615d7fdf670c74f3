"""How time and memory grow from 300 to 3,000 students, and how fast answers are marked."""

import tempfile
from pathlib import Path

from classes import Cost, enrol, exgen, submit

SIZES, WRONG = (300, 3000), 0.2


def measure(size: int) -> dict[str, Cost]:
    with tempfile.TemporaryDirectory() as scratch:
        enrol(folder := Path(scratch), size)
        costs = {line: exgen(folder, line) for line in ("assign hw.yaml", "sheets hw")}
        count = submit(folder, WRONG)
        costs |= {line: exgen(folder, line) for line in ("grade hw --json", "report hw")}
        for workers in (1, 2):
            plain = exgen(folder, f"grade hw --json --no-diagnose --workers {workers}")
            print(f"{size} students, {workers} process(es): {count / plain.seconds:,.0f} answers/s with start-up")
    return costs


def main() -> None:
    small, large = map(measure, SIZES)
    for line, cost in large.items():
        growth = cost.seconds / small[line].seconds
        print(f"{line}: {small[line].seconds:.1f} to {cost.seconds:.1f} s ({growth:.1f}x); {cost.megabytes:.0f} MB")


if __name__ == "__main__":
    main()
