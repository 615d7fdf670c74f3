"""Which part each column of a wide table holds: by its label, by its wording, or as the user has mapped it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from exgen.errors import ExgenError, suggest
from exgen.exchange.cleaning import clean
from exgen.exchange.headings import heading
from exgen.exchange.tables import Table

_LABEL = re.compile(r"(?P<problem>\d+) ?[.,] ?(?P<part>[^\s:(\[]+)(?:[ :(\[].*)?")
_LAST_BRACKETS = re.compile(r"[(\[][^()\[\]]*+[)\]]\s*$")
_FULL_WIDTH = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(ord("！"), ord("～") + 1)}


class Label(NamedTuple):
    problem: str
    part: str


def narrowed(text: str) -> str:
    """With ASCII for the full-width letters, digits and signs of an East Asian keyboard."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


class Wordings:
    """Finds parts by their wording. `questions` gives each part's wording by its label."""

    def __init__(self, questions: Mapping[str, str]) -> None:
        self._labels = set(map(str.casefold, questions))
        self._whole: dict[str, list[str]] = defaultdict(list)
        self._bare: dict[str, list[str]] = defaultdict(list)
        for label, wording in questions.items():
            self._whole[heading(wording)].append(label)
            self._bare[_bare(wording)].append(label)

    def fitting(self, title: str) -> list[str]:
        """The labels of the parts that are worded like this heading."""
        label = _LABEL.fullmatch(title)
        # A form may number its questions, but 1. By is a part.
        if not (label and f"{label['problem']}.{label['part']}".casefold() in self._labels):
            title = re.sub(r"^\d+[.)] +", "", title)
        forms = dict.fromkeys((heading(title), _bare(title)))
        exact = [label for form in forms for label in self._whole.get(form, ())]
        return exact or self._bare.get(_bare(title), [])


def _bare(title: str) -> str:
    """As a heading, without the unit or hint in brackets at its end."""
    return heading(_LAST_BRACKETS.sub("", narrowed(title)))


def part_columns(table: Table, asked: list[int], wordings: Wordings, mapped: Mapping[str, str]) -> dict[int, Label]:
    """The part of each of the `asked` columns that holds one. `mapped` gives labels by heading."""
    titles = table.header.cells
    place = table.place(table.header)
    choices = {column: wordings.fitting(titles[column]) or [narrowed(clean(titles[column]))] for column in asked}
    headings = {column: heading(titles[column]) for column in asked}
    for title, label in mapped.items():
        wanted = heading(title)
        matching = [column for column, name in headings.items() if name == wanted]
        matching = matching or [column for column, name in headings.items() if name.startswith(wanted)]
        if len(matching) != 1 or not _LABEL.fullmatch(label):
            raise ExgenError(
                f"{place}: --map '{title}={label}' must give one column a part such as 1.By. {suggest(title, titles)}"
            )
        choices[matching[0]] = [label]

    parts = {}
    seen = set()
    for column, labels in choices.items():
        if len(labels) > 1:
            how = f"Say which, as in --map '{titles[column]}={labels[0]}'."
            raise ExgenError(f"{place}: the column '{titles[column]}' could be {' or '.join(labels)}. {how}")
        found = _LABEL.fullmatch(labels[0])
        if not found:
            continue
        part = Label(found["problem"], found["part"])
        if (part.problem, part.part.casefold()) in seen:
            raise ExgenError(f"{place}: two columns hold the part {part.problem}.{part.part}.")
        seen.add((part.problem, part.part.casefold()))
        parts[column] = part
    return parts


def asked_columns(table: Table) -> list[int]:
    """All that have a heading, but for the score and the feedback that a quiz adds to each of its questions."""
    titles = table.header.cells
    questions = set(titles) - {""}
    # They are named in the form's language, so they are known as the pair that repeats a question.
    repeating = defaultdict(list)
    for column, title in enumerate(titles):
        for question in {title.rpartition(" [")[0], title.partition(" - ")[2]} & questions:
            repeating[question].append(column)
    pairs = [pair for pair in repeating.values() if len(pair) == 2]
    added = {column for pair in pairs if any(_is_score(table, each) for each in pair) for column in pair}
    return [column for column, title in enumerate(titles) if title and column not in added]


def _is_score(table: Table, column: int) -> bool:
    """Google writes 1 / 2. Without that, the brackets could be the rows of a grid of answers."""
    if " - " in table.header.cells[column]:
        return True
    cells = table.filled(column)
    return bool(cells) and all(" / " in cell for cell in cells)
