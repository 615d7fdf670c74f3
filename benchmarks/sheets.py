"""The CPU time of assigning and printing a sheet, against pdflatex typesetting a like one. Also the cost of --help."""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from classes import enrol, exgen, run

STUDENTS = 300


def typeset(folder: Path) -> list[float]:
    source = str(Path(__file__).with_name("sheet.tex").resolve())
    return [run(folder, "pdflatex", "-interaction=batchmode", "-halt-on-error", source).cpu for _ in range(10)]


def main() -> None:
    if not shutil.which("pdflatex"):
        sys.exit("This needs pdflatex with TikZ: texlive-latex-base and texlive-pictures.")
    with tempfile.TemporaryDirectory() as scratch:
        enrol(folder := Path(scratch), STUDENTS)
        latex = typeset(folder)
        assigned, printed, again = (exgen(folder, line) for line in ("assign hw.yaml", "sheets hw", "sheets hw"))
        theirs, ours = statistics.median(latex + typeset(folder)), (assigned.cpu + printed.cpu) / STUDENTS
        help_time = statistics.median(exgen(folder, "--help").seconds for _ in range(9))
    print(f"CPU a sheet: exgen {1000 * ours:.0f} ms, pdflatex {1000 * theirs:.0f} ms, ratio {ours / theirs:.2f}")
    print(f"In all: assign {assigned.seconds:.1f} s, sheets {printed.seconds:.1f} s, again {again.seconds:.1f} s")
    print(f"exgen --help: {help_time:.2f} s")


if __name__ == "__main__":
    main()
