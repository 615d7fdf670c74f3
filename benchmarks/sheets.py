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
    for workers in (1, 2):
        with tempfile.TemporaryDirectory() as scratch:
            enrol(folder := Path(scratch), STUDENTS)
            latex, lines = typeset(folder), ("assign hw.yaml", "sheets hw", "sheets hw")
            assigned, printed, again = (exgen(folder, f"{line} --workers {workers}") for line in lines)
            theirs, ours = statistics.median(latex + typeset(folder)), (assigned.cpu + printed.cpu) / STUDENTS
        print(
            f"{workers} process(es): {1000 * ours:.0f} ms a sheet, pdflatex {1000 * theirs:.0f} ms, {ours / theirs:.2f}"
        )
        print(f"  assign {assigned.seconds:.1f} s, sheets {printed.seconds:.1f} s, again {again.seconds:.1f} s")
    print(f"exgen --help: {statistics.median(exgen(Path(), '--help').seconds for _ in range(9)):.2f} s")


if __name__ == "__main__":
    main()
