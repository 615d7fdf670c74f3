"""An invented class's exam scripts: what each student writes in each box, and the stacks that come of them."""

import io
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import pikepdf
from classes import exgen, key_rows

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.scanning.paper import CrossedOut, Hand, as_pdf, copied, photographed, written

PROBLEMS = ("overhanging-beam", "bridge-truss-section", "three-moment-two-spans", "truss-determinacy")
SHARES = {"right": 0.36, "wrong": 0.54, "blank": 0.05, "crossed out": 0.05}
CHOICES = (("deficient", "perfect", "redundant"), ("yes", "no"))
SMALL_STACK = 30


class Entry(NamedTuple):
    """`kind` is one of SHARES. `slip` says how a wrong answer differs from the right one."""

    student: str
    field: str
    is_choice: bool
    kind: str
    text: str
    slip: str = ""


def plainly(value: float, figures: int) -> str:
    return f"{float(f'{value:.{figures}g}'):.8f}".rstrip("0").rstrip(".")


def slips_of(text: str, dice: random.Random) -> dict[str, str]:
    """Those that a reader could most easily turn back into the right answer."""
    at = dice.choice([index for index, character in enumerate(text) if character.isdigit()])
    digit = dice.choice("0123456789")
    return {
        "sign": text[1:] if text.startswith("-") else f"-{text}",
        "decimal point": dice.choice([text.replace(".", ""), plainly(float(text) * dice.choice([0.1, 10]), 4)]),
        "a digit changed": text[:at] + digit + text[at + 1 :],
        "a digit dropped or added": dice.choice([text[:at] + text[at + 1 :], text[:at] + digit + text[at:]]),
        "another number": plainly(float(text) * dice.uniform(0.5, 1.6), 3),
    }


def wrong_number(right: str, key: float, tolerance: float, dice: random.Random) -> tuple[str, str]:
    """With its slip."""
    while True:
        slip, text = dice.choice(list(slips_of(right, dice).items()))
        is_number = text[-1:].isdigit()
        if is_number and abs(float(text) - key) > 1.001 * tolerance:
            return plainly(float(text), 6), slip


def entry_for(row: dict, dice: random.Random) -> Entry:
    (kind,) = dice.choices(list(SHARES), list(SHARES.values()))
    options = next((options for options in CHOICES if row["value"] in options), None)
    entry = Entry(row["student"], f"{row['problem']}:{row['part']}", bool(options), kind, text="")
    if kind == "blank" or (options and kind == "crossed out"):
        return entry._replace(kind="blank")
    if options:
        others = [option for option in options if option != row["value"]]
        return entry._replace(text=row["value"] if kind == "right" else dice.choice(others), slip="another option")
    key = float(row["value"])
    right = plainly(key, dice.choice([3, 3, 4]))
    if kind != "wrong":
        return entry._replace(text=right)
    text, slip = wrong_number(right, key, row["tolerance"] or 0, dice)
    return entry._replace(text=text, slip=slip)


def set_exam(folder: Path, size: int) -> list[Entry]:
    exgen(folder, "init .")
    (folder / "r.csv").write_text("Student ID,Name\n" + "".join(f"s{k:05},Invented {k}\n" for k in range(size)))
    (folder / "hw.yaml").write_text(f"name: hw\nonline: false\nproblems: [{', '.join(PROBLEMS)}]\n")
    for command in ("roster import r.csv", "assign hw.yaml", "sheets hw --scannable --out sheets"):
        exgen(folder, command)
    dice = random.Random(1)
    return [entry_for(row, dice) for row in key_rows(folder)]


class Script(NamedTuple):
    folder: Path
    seed: int
    digits: str
    by_phone: bool
    entries: list[Entry]


def hand_in(script: Script) -> bytes:
    """A photograph is saved. A copier's pages are given as a PDF."""
    dice = random.Random(script.seed)
    values = {}
    for entry in script.entries:
        instead = dice.choice(["", str(dice.randrange(10, 99))])
        values[entry.field] = CrossedOut(entry.text, instead) if entry.kind == "crossed out" else entry.text
    sheet = script.folder / "sheets" / f"{script.entries[0].student}.pdf"
    (page,) = written(sheet, values, Hand(script.seed, script.digits))
    if not script.by_phone:
        return as_pdf([copied(page, script.seed)])
    photographed(page, script.seed).save(script.folder / "phone" / f"{dice.getrandbits(40):010x}.jpg", quality=80)
    return b""


def make_stacks(folder: Path, entries: list[Entry], by_copier: int, digits: str) -> None:
    """The first students' pages are shuffled into copier.pdf, whose start is small.pdf. The others' go in phone/."""
    (folder / "phone").mkdir()
    students = sorted({entry.student for entry in entries})
    scripts = [
        Script(folder, seed, digits, seed >= by_copier, [entry for entry in entries if entry.student == student])
        for seed, student in enumerate(students)
    ]
    with ProcessPoolExecutor() as pool:
        copies = [pikepdf.open(io.BytesIO(pdf)) for pdf in pool.map(hand_in, scripts) if pdf]
    random.Random(1).shuffle(copies)
    for name, pages in (("copier.pdf", copies), ("small.pdf", copies[:SMALL_STACK])):
        with pikepdf.new() as stack:
            stack.pages.extend(copy.pages[0] for copy in pages)
            stack.save(folder / name)
