"""Which part each column of a wide table holds: by its label, by its wording, or as the user has mapped it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence

from exgen.errors import ExgenError, suggest
from exgen.exchange.cleaning import clean
from exgen.exchange.headings import heading
from exgen.exchange.part_labels import Label, PartLabels, named_in
from exgen.exchange.tables import Table
from exgen.options import option_with
from exgen.yaml_input.reading import at

_LAST_BRACKETS = re.compile(r"[(\[][^()\[\]]*+[)\]]\s*$")
_FULL_WIDTH = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(ord("！"), ord("～") + 1)}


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
        label = named_in(title)
        # A form may number its questions, but 1. By is a part.
        if not (label and str(label).casefold() in self._labels):
            title = re.sub(r"^\d+[.)] +", "", title)
        forms = dict.fromkeys((heading(title), _bare(title)))
        exact = [label for form in forms for label in self._whole.get(form, ())]
        return exact or self._bare.get(_bare(title), [])


def _bare(title: str) -> str:
    """As a heading, without the unit or hint in brackets at its end."""
    return heading(_LAST_BRACKETS.sub("", narrowed(title)))


def part_columns(
    table: Table, asked: list[int], wordings: Wordings, labels: PartLabels, mapped: Mapping[str, str]
) -> dict[int, Label]:
    """The part of each of the `asked` columns that holds one. `mapped` gives labels by heading."""
    titles = table.header.cells
    parts = {}
    seen = set()
    with at(None, table.place(table.header)):
        chosen = _mapped_columns(titles, asked, labels, mapped)
        for column in asked:
            part = chosen.get(column) or _part_under(titles[column], wordings, labels)
            if part is None:
                continue
            if str(part).casefold() in seen:
                raise ExgenError(f"two columns hold the part {part}.")
            seen.add(str(part).casefold())
            parts[column] = part
    return parts


def _mapped_columns(
    titles: Sequence[str], asked: list[int], labels: PartLabels, mapped: Mapping[str, str]
) -> dict[int, Label]:
    headings = {column: heading(titles[column]) for column in asked}
    chosen = {}
    for title, label in mapped.items():
        wanted = heading(title)
        matching = [column for column, name in headings.items() if name == wanted]
        matching = matching or [column for column, name in headings.items() if name.startswith(wanted)]
        found = labels.of_heading(label)
        if len(matching) != 1 or found is None:
            given = option_with("--map", f"{title}={label}")
            raise ExgenError(f"{given} must give one column a part such as 1.By. {suggest(title, titles)}")
        chosen[matching[0]] = found.label
    return chosen


def _part_under(title: str, wordings: Wordings, labels: PartLabels) -> Label | None:
    """A heading that could mean two parts is refused, as is one with a part's letter and another's wording."""
    candidates = wordings.fitting(title)
    if len(candidates) == 1:
        return named_in(candidates[0])
    if not candidates:
        found = labels.of_heading(narrowed(clean(title)))
        if found is None:
            return None
        worded = wordings.fitting(found.wording) if found.wording else []
        if not worded or str(found.label) in worded:
            return found.label
        candidates = [str(found.label), *worded]
    example = option_with("--map", f"{title}={candidates[0]}")
    raise ExgenError(f"the column '{title}' could be {' or '.join(candidates)}. Say which, as in {example}.")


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
