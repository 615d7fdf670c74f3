"""Students' answers from a long table, a wide table, or a form's responses."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from exgen.errors import ExgenError
from exgen.exchange.cleaning import SPREADSHEET_ERROR, clean, clean_identifier
from exgen.exchange.grid import Row
from exgen.exchange.header_row import IDENTIFYING
from exgen.exchange.headings import heading
from exgen.exchange.part_columns import Wordings, asked_columns, narrowed, part_columns
from exgen.exchange.part_labels import Label, PartLabels
from exgen.exchange.tables import Source, Table, read_table
from exgen.exchange.timestamps import DateOrder, date_order_of, is_moment, read_moment
from exgen.options import option, option_with
from exgen.problems.parts.names import PartNames
from exgen.yaml_input.reading import at

MAX_ANSWERS = 200_000
MAX_RESPONSES = 20_000
_MOST_NAMING_COLUMNS = 10
# Several times the parts of the largest assignment.
_MOST_LABELS = 10_000
_EXPECTED = "the columns student, problem, part, answer; or student and one column a part, such as 1.By"
# What a spreadsheet makes of 1/2, of 12.5 where the comma is the decimal mark, and of -5 kN.
_SPOILED = re.compile(rf"\d{{4}}-\d\d-\d\d(?: [\d:]+)?|\d\d?(?:-|\. )[A-Z][a-z]{{2}}|#{SPREADSHEET_ERROR}")
_TOTALS = re.compile(r"(?:grand |class )?(?:totals?|totale|average|gesamt|summe|moyenne|promedio|合计|合計|итого):?")


class Answer(NamedTuple):
    """As written in the table; `text` is untouched. `title` is its column's heading."""

    place: str
    problem: str
    part: str
    text: str
    title: str = ""


@dataclass(frozen=True)
class Response:
    """What one student sent at one time. `names` are all the identifiers in the row.

    With `is_time_inferred`, the time is from a column that has none of the usual headings.
    """

    place: str
    names: tuple[str, ...]
    at: datetime | None
    is_time_inferred: bool = False
    answers: list[Answer] = field(default_factory=list)


@dataclass(frozen=True)
class Layout:
    """`mapped` gives parts such as 1.By by question title. `questions` gives each part's wording.

    `names` finds the parts of each problem by their letters, and is keyed by the problem's number.
    """

    zone: ZoneInfo
    date_order: DateOrder | None = None
    mapped: Mapping[str, str] = field(default_factory=dict)
    questions: Mapping[str, str] = field(default_factory=dict)
    names: Mapping[str, PartNames] = field(default_factory=dict)


def read_answers(source: Source, layout: Layout) -> tuple[list[Response], list[str]]:
    """The responses that are not blank, and any warnings."""
    table = read_table(source, _EXPECTED)
    is_long = all(name in table.columns for name in ("problem", "part", "answer"))
    _drop_remarks(table)
    part_labels = PartLabels(layout.names)
    responses = _long(table, layout, part_labels) if is_long else _wide(table, layout, part_labels)
    table.warn_of_each(part_labels.doubts)
    if responses and not any(response.names for response in responses):
        how = f"Say which column does, as in {option_with('--column', 'number=Your number')}."
        raise ExgenError(f"{responses[0].place}: the row names no student, and nor does any other. {how}")
    table.warn_of_each(_spoiled(responses))
    return responses, table.warnings


class _Sender(NamedTuple):
    """A row's identifiers and its time."""

    names: tuple[str, ...]
    at: datetime | None


class _Senders:
    """Reads who sent a row, and when. A long table repeats both many times, so each is read once."""

    def __init__(self, table: Table, layout: Layout) -> None:
        self._table = table
        self._zone = layout.zone
        self._naming = _naming_columns(table)
        self._time = table.column("time")
        self._columns = self._naming if self._time is None else [*self._naming, self._time]
        self._by_cells: dict[tuple[str, ...], _Sender] = {}
        self._started = 0
        times = set() if self._time is None else set(table.filled(self._time))
        self._check_count(len(times))
        self._order = layout.date_order or date_order_of(times, layout.zone)

    def of(self, row: Row) -> _Sender:
        cells = tuple(map(row.cells.__getitem__, self._columns))
        if cells not in self._by_cells:
            self._check_count(len(self._by_cells) + 1)
            names = [clean_identifier(row.cells[column]) for column in self._naming]
            self._by_cells[cells] = _Sender(names=tuple(filter(None, names)), at=self._moment(row))
        return self._by_cells[cells]

    def start_response(self, row: Row) -> Response:
        self._started += 1
        self._check_count(self._started)
        sender = self.of(row)
        is_time_inferred = self._time in self._table.inferred
        return Response(self._table.place(row), names=sender.names, at=sender.at, is_time_inferred=is_time_inferred)

    def _moment(self, row: Row) -> datetime | None:
        cell = "" if self._time is None else row.cells[self._time]
        if not cell.strip():
            return None
        try:
            return read_moment(cell, self._zone, self._order)
        except ExgenError as error:
            how = f"To leave times out, use {option_with('--column', 'time=')}."
            raise ExgenError(f"{self._table.place(row)}: {error} {how}") from None

    def _check_count(self, responses: int) -> None:
        if responses > MAX_RESPONSES:
            raise ExgenError(
                f"{self._table.source}: a table may hold {MAX_RESPONSES:,} responses at most, each being what one "
                "student sent at one time. Split it in two."
            )


def _naming_columns(table: Table) -> list[int]:
    columns = [column for name in IDENTIFYING for column in table.columns.get(name, ())]
    if len(columns) > _MOST_NAMING_COLUMNS:
        raise ExgenError(f"{table.place(table.header)}: {_MOST_NAMING_COLUMNS} columns at most may name the student.")
    # A plain ID beside a better column is rarely the student's.
    better = [column for column in columns if column not in table.columns.get("id", ())]
    return better if set(better) - table.inferred else columns


def _drop_remarks(table: Table) -> None:
    """A row of units may stand under the header, and a row of totals at the foot."""
    if len(table.rows) < 2:
        return
    naming = _naming_columns(table)

    def is_named(row: Row, label: str = "") -> bool:
        return any(clean_identifier(row.cells[column]) and clean(row.cells[column]) != label for column in naming)

    top = table.rows[0]
    foot = table.rows[-1]
    label = clean(next((cell for cell in foot.cells if cell.strip()), ""))
    if _TOTALS.fullmatch(label.casefold()) and not is_named(foot, label):
        table.rows.pop()
        table.warnings.append(f"{table.place(foot)}: the row '{label}' was taken as a total, and not imported.")
    if not is_named(top) and not re.search(r"(?<![\^\w])\d", " ".join(top.cells)):
        del table.rows[0]
        table.warnings.append(f"{table.place(top)}: the row has no student and no number, and was not imported.")


class _Gathering(NamedTuple):
    """A long table's response that may still grow, with the problems and parts that it has."""

    response: Response
    answered: set[tuple[str, str]]


def _long(table: Table, layout: Layout, part_labels: PartLabels) -> list[Response]:
    """One student's rows with one time are a response, until a part comes again."""
    problem, part, answer = (table.column(name) or 0 for name in ("problem", "part", "answer"))
    beside = [column for column in (table.column("unit"), table.column("direction")) if column is not None]
    table.warn_of_each(_unused(table, table.unknown(), layout.zone, ""))
    senders = _Senders(table, layout)
    labels: dict[tuple[str, str], Label] = {}
    responses = []
    latest: dict[_Sender, _Gathering] = {}
    for row in table.rows:
        cells = row.cells
        text = cells[answer]
        if not text.strip():
            continue
        for column in beside:
            if cells[column].strip():
                text += f" {cells[column].strip()}"
        written = (cells[problem], cells[part])
        if written not in labels:
            if len(labels) == _MOST_LABELS:
                raise ExgenError(f"{table.place(row)}: the table names over {_MOST_LABELS:,} parts. Check its columns.")
            with at(None, table.place(row)):
                labels[written] = part_labels.of_cells(_label(cells[problem], cells[part]))
        label = labels[written]
        asked = (label.problem, label.part.casefold())
        sender = senders.of(row)
        gathering = latest.get(sender)
        if gathering is None or asked in gathering.answered:
            gathering = _Gathering(senders.start_response(row), answered=set())
            latest[sender] = gathering
            responses.append(gathering.response)
        gathering.response.answers.append(Answer(table.place(row), label.problem, label.part, text))
        gathering.answered.add(asked)
    return responses


def _label(problem: str, part: str) -> Label:
    """A spreadsheet may write the problem 1 as 1.00E+00."""
    name = narrowed(clean(part)).removesuffix(".")
    try:
        number = float(clean(problem).replace(",", "."))
    except ValueError:
        return Label(clean(problem), name)
    return Label(f"{number:g}", name)


def _wide(table: Table, layout: Layout, part_labels: PartLabels) -> list[Response]:
    titles = table.header.cells
    asked = asked_columns(table)
    parts = part_columns(table, asked, Wordings(layout.questions), part_labels, layout.mapped)
    others = sorted(set(table.unknown()).intersection(asked) - parts.keys())
    others += [column for name in ("unit", "direction") for column in table.columns.get(name, ())]
    _refuse_lost_answers(table, others, has_parts=bool(parts))
    table.warn_of_each(_unused(table, others, layout.zone, f" If it holds a part, use {option('--map')}."))

    senders = _Senders(table, layout)
    place = table.place(table.header)
    responses = []
    count = 0
    for row in table.rows:
        answers = [
            Answer(place, label.problem, label.part, row.cells[column], titles[column])
            for column, label in parts.items()
            if row.cells[column].strip()
        ]
        count += len(answers)
        if count > MAX_ANSWERS:
            raise ExgenError(f"{table.place(row)}: a table may hold {MAX_ANSWERS:,} answers at most. Split it in two.")
        if answers:
            responses.append(senders.start_response(row))
            responses[-1].answers.extend(answers)
    return responses


def _refuse_lost_answers(table: Table, others: list[int], *, has_parts: bool) -> None:
    """A heading that starts with a digit is a mistyped part, whose answers must not be passed over."""
    place = table.place(table.header)
    for title in (table.header.cells[column] for column in others):
        if not has_parts or not heading(title)[:1].isalpha():
            how = f"Say which part it holds, as in {option_with('--map', f'{title}=1.By')}."
            raise ExgenError(f"{place}: the column '{title}' is not a part. {how} Otherwise a table needs {_EXPECTED}.")
    if not has_parts:
        raise ExgenError(f"{place}: no column holds answers. A table needs {_EXPECTED}.")


def _unused(table: Table, columns: Iterable[int], zone: ZoneInfo, advice: str) -> Iterator[str]:
    """A warning for each column, with `advice` unless its content suggests better."""
    for column in columns:
        title = table.header.cells[column]
        sample = table.filled(column)[:3]
        how = advice
        if "time" not in table.columns and sample and all(is_moment(cell, zone) for cell in sample):
            how = f" For its times to count for lateness, use {option_with('--column', f'time={title}')}."
        elif not table.columns.get("number") and table.looks_like_student_numbers(column):
            how += f" If it holds student numbers, use {option_with('--column', f'number={title}')}."
        yield f"the column '{title}' was not imported.{how}"


def _spoiled(responses: list[Response]) -> Iterator[str]:
    for response in responses:
        for answer in response.answers:
            if _SPOILED.fullmatch(answer.text.strip()):
                yield (
                    f"{response.place}: a spreadsheet seems to have turned {answer.problem}.{answer.part} into "
                    f"'{answer.text}'. Import the file as it was before that."
                )
