"""Scanning composed handwriting: how much is accepted, how much wrongly, and what it costs.

The digits are MNIST's, by Yann LeCun, Corinna Cortes and Christopher Burges, from the half that nothing was tuned on.
It fails if a target is missed.
"""

import argparse
import json
import shutil
import sys
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from classes import Cost, exgen
from scripts import SMALL_STACK, Entry, make_stacks, set_exam

from exgen.scanning.files.opening import count_pages, page_image
from exgen.scanning.readings import ScanFile

BY_COPIER = 300
BY_PHONE = 150
LEAST_ACCEPTED = 0.9
MOST_WRONGLY_ACCEPTED = 0.001
MOST_CPU_SECONDS = 1.5
MOST_GROWTH = 1.15
UNREAD = {"state": "not read", "read": ""}


class Outcome(NamedTuple):
    entry: Entry
    source: str
    state: str
    read: str

    @property
    def is_exact(self) -> bool:
        return self.read.replace(",", ".") == self.entry.text


def scan_afresh(folder: Path, stack: str) -> Cost:
    """Into a copy of the course, in one process."""
    with tempfile.TemporaryDirectory() as copy:
        for name in ("course.yaml", "course.db"):
            shutil.copy(folder / name, copy)
        (Path(copy) / stack).symlink_to(folder / stack)
        return exgen(Path(copy), f"scan hw {stack} --json --workers 1")


def decoding_seconds(files: list[Path]) -> float:
    """The CPU time that it takes only to decode a page, which any reader must."""
    places = [(ScanFile(path, ""), index) for path in files for index in range(count_pages(ScanFile(path, "")))]
    start = time.process_time()
    for file, index in places[:SMALL_STACK]:
        page_image(file, index)
    return (time.process_time() - start) / len(places[:SMALL_STACK])


def outcomes_of(entries: list[Entry], costs: dict[str, Cost], by_copier: int) -> list[Outcome]:
    rows = [row for cost in costs.values() for row in json.loads(cost.output)]
    by_box = {(row["student"], f"{row['problem']}:{row['part']}"): row for row in rows}
    copied = set(sorted({entry.student for entry in entries})[:by_copier])
    outcomes = []
    for entry in entries:
        row = by_box.get((entry.student, entry.field), UNREAD)
        outcomes.append(Outcome(entry, "copier" if entry.student in copied else "phone", row["state"], row["read"]))
    return outcomes


def misdirected(outcomes: list[Outcome]) -> int:
    """A page went to the wrong student if its readings fit what a classmate wrote better than what they did."""
    wrote = defaultdict(set)
    read = defaultdict(set)
    for each in outcomes:
        wrote[each.entry.student].add((each.entry.field, each.entry.text))
        if each.read and not each.entry.is_choice:
            read[each.entry.student].add((each.entry.field, each.read))
    best_fits = {student: max(len(seen & other) for other in wrote.values()) for student, seen in read.items()}
    return sum(fit > len(read[student] & wrote[student]) for student, fit in best_fits.items())


def share(label: str, among: list[Outcome], state: str) -> float:
    counts = Counter((each.source, each.state == state) for each in among)
    totals = Counter(each.source for each in among)
    hits = sum(each.state == state for each in among)
    by_source = ", ".join(f"{source} {counts[source, True]} of {total}" for source, total in totals.items())
    print(f"{label}: {hits} of {len(among)}, {100 * hits / len(among):.2f} % ({by_source})")
    return hits / len(among)


def report_reading(outcomes: list[Outcome]) -> list[str]:
    """Gives the targets that were missed."""
    numbers = defaultdict(list)
    choices = defaultdict(list)
    for each in outcomes:
        (choices if each.entry.is_choice else numbers)[each.entry.kind].append(each)
    accepted = share("right numbers accepted", numbers["right"], "accepted")
    wrongly = share("wrong numbers accepted", numbers["wrong"], "accepted")
    print(f"  their slips: {dict(Counter(each.entry.slip for each in numbers['wrong']))}")
    for each in numbers["wrong"]:
        if each.state == "accepted":
            print(f"  {each.entry.student} {each.entry.field}: {each.entry.text} was read as {each.read}")
    share("crossed-out numbers accepted", numbers["crossed out"], "accepted")
    share("right choices accepted", choices["right"], "accepted")
    wrongly = max(wrongly, share("wrong choices accepted", choices["wrong"], "accepted"))
    share("written boxes taken as blank", [each for each in outcomes if each.entry.text], "blank")
    share("blank boxes sent to review", numbers["blank"] + choices["blank"], "review")
    in_review = [each for each in numbers["wrong"] + numbers["right"] if each.state == "review"]
    print(f"numbers in review that one key accepts: {sum(each.is_exact for each in in_review)} of {len(in_review)}")
    print(f"pages not identified: {len({each.entry.student for each in outcomes if each.state == 'not read'})}")
    strays = misdirected(outcomes)
    print(f"pages to the wrong student: {strays}")
    met = {
        "right answers accepted": accepted >= LEAST_ACCEPTED,
        "wrong answers accepted": wrongly <= MOST_WRONGLY_ACCEPTED,
        "pages to the wrong student": strays == 0,
    }
    return [target for target, is_met in met.items() if not is_met]


def report_cost(folder: Path, costs: dict[str, Cost], pages: dict[str, int], small: Cost) -> list[str]:
    missed = []
    for source, files in (("copier", [folder / "copier.pdf"]), ("phone", sorted((folder / "phone").iterdir()))):
        seconds = costs[source].cpu / pages[source]
        print(f"{source}: {seconds:.2f} CPU s a page, {seconds / decoding_seconds(files):.1f} times its decoding")
        if seconds > MOST_CPU_SECONDS:
            missed.append(f"CPU for the {source}")
    print(f"memory: {costs['copier'].megabytes:.0f} MB for {pages['copier']} pages, {small.megabytes:.0f} MB for 30")
    return [*missed, "memory"] if costs["copier"].megabytes > MOST_GROWTH * small.megabytes else missed


def measure(folder: Path, *, quick: bool) -> list[str]:
    pages = {"copier": SMALL_STACK, "phone": SMALL_STACK} if quick else {"copier": BY_COPIER, "phone": BY_PHONE}
    answers = folder / "written.json"
    if not answers.exists():
        entries = set_exam(folder, sum(pages.values()))
        make_stacks(folder, entries, pages["copier"], "tuning" if quick else "measuring")
        answers.write_text(json.dumps(entries))
    entries = [Entry(*entry) for entry in json.loads(answers.read_text())]
    stacks = ["copier.pdf", "phone"] if quick else ["copier.pdf", "phone", "small.pdf"]
    with ThreadPoolExecutor(2) as pool:
        copier, phone, *small = pool.map(lambda stack: scan_afresh(folder, stack), stacks)
    costs = {"copier": copier, "phone": phone}
    missed = report_reading(outcomes_of(entries, costs, pages["copier"]))
    return missed + report_cost(folder, costs, pages, small[0] if small else copier)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="60 pages, of the digits that are for tuning")
    parser.add_argument("--keep", type=Path, help="a folder for the course and the stacks, to use them again")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        folder.mkdir(exist_ok=True)
        missed = measure(folder, quick=options.quick)
    if missed:
        sys.exit(f"missed: {', '.join(missed)}")


if __name__ == "__main__":
    main()
