"""Students' answers from a long table, a wide table, or a form's responses."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from zoneinfo import ZoneInfo

from exgen.errors import ExgenError, suggest
from exgen.exchange.headings import heading
from exgen.exchange.tables import (
    IDENTIFYING,
    SPREADSHEET_ERROR,
    Row,
    Source,
    Table,
    clean,
    clean_identifier,
    read_table,
)
from exgen.exchange.timestamps import DateOrder, date_order_of, read_moment

_EXPECTED = "the columns student, problem, part, answer; or student and one column a part, such as 1.By"
_PART = re.compile(r"(\d+) ?[.,] ?([^\s:(\[]+)(?:[ :(\[].*)?")
# What a spreadsheet makes of 1/2, of 12.5 where the comma is the decimal mark, and of -5 kN.
_SPOILED = re.compile(rf"\d{{4}}-\d\d-\d\d(?: [\d:]+)?|\d\d?(?:-|\. )[A-Z][a-z]{{2}}|#{SPREADSHEET_ERROR}")
_MOMENT = re.compile(r".*\d[-/. ].*\d:\d\d.*")


@dataclass(frozen=True)
class Answer:
    """As written in the table; `text` is untouched. `title` is its column's heading."""

    place: str
    problem: str
    part: str
    text: str
    title: str = ""


@dataclass(frozen=True)
class Response:
    """What one student sent at one time. `names` are all the identifiers in the row."""

    place: str
    names: tuple[str, ...]
    at: datetime | None
    answers: list[Answer] = field(default_factory=list)


@dataclass(frozen=True)
class Layout:
    """`mapped` gives parts such as 1.By by question title. `questions` gives each part's wording."""

    zone: ZoneInfo
    date_order: DateOrder | None = None
    mapped: Mapping[str, str] = field(default_factory=dict)
    questions: Mapping[str, str] = field(default_factory=dict)


def read_answers(source: Source, layout: Layout) -> tuple[list[Response], list[str]]:
    """The responses that are not blank, and any warnings."""
    table = read_table(source, _EXPECTED)
    is_long = all(name in table.columns for name in ("problem", "part", "answer"))
    responses = _long(table, layout) if is_long else _wide(table, layout)
    filled = [response for response in responses if response.answers]
    if filled and not any(response.names for response in filled):
        how = "Say which column does, as in --column 'number=Your number'."
        raise ExgenError(f"{filled[0].place}: the row names no student, and nor does any other. {how}")
    for response in filled:
        for answer in (each for each in response.answers if _SPOILED.fullmatch(each.text.strip())):
            spoiled = f"a spreadsheet seems to have turned {answer.problem}.{answer.part} into '{answer.text}'"
            table.warnings.append(f"{response.place}: {spoiled}. Import the file as it was before that.")
    return filled, table.warnings


def _senders(table: Table, layout: Layout) -> Iterator[tuple[Row, Response]]:
    columns, time = [k for name in IDENTIFYING for k in table.columns.get(name, ())], table.column("time")
    # A plain ID beside a better column is rarely the student's.
    better = [k for k in columns if k not in table.columns.get("id", ())]
    order = layout.date_order or (None if time is None else date_order_of(row.cells[time] for row in table.rows))
    for row in table.rows:
        names = (clean_identifier(row.cells[k]) for k in better or columns)
        try:
            at = (
                read_moment(row.cells[time], layout.zone, order)
                if time is not None and row.cells[time].strip()
                else None
            )
        except ExgenError as error:
            raise ExgenError(f"{table.place(row)}: {error} To leave times out, use --column time=.") from None
        yield row, Response(table.place(row), tuple(filter(None, names)), at)


def _long(table: Table, layout: Layout) -> list[Response]:
    """One student's rows with one time are a response, until a part comes again."""
    problem, part, answer = (table.column(name) or 0 for name in ("problem", "part", "answer"))
    responses, latest = [], dict[object, tuple[Response, set[tuple[str, str]]]]()
    beside = [k for name in ("unit", "direction") if (k := table.column(name)) is not None]
    _report_unused(table, table.unknown(), "")
    for row, sender in _senders(table, layout):
        text = " ".join([row.cells[answer], *(row.cells[k].strip() for k in beside if row.cells[k].strip())])
        if row.cells[answer].strip():
            found = Answer(sender.place, _problem_number(row.cells[problem]), clean(row.cells[part]), text)
            owner, asked = (sender.names, sender.at), (found.problem, found.part.casefold())
            if owner not in latest or asked in latest[owner][1]:
                latest[owner] = sender, set()
                responses.append(sender)
            latest[owner][0].answers.append(found)
            latest[owner][1].add(asked)
    return responses


def _problem_number(cell: str) -> str:
    """A spreadsheet may write 1 as 1.00E+00."""
    try:
        return f"{float(clean(cell).replace(',', '.')):g}"
    except ValueError:
        return clean(cell)


def _wide(table: Table, layout: Layout) -> Iterator[Response]:
    parts, titles = _part_columns(table, layout), table.header.cells
    for row, sender in _senders(table, layout):
        filled = ((k, part) for k, part in parts.items() if row.cells[k].strip())
        sender.answers.extend(Answer(table.place(table.header), *part, row.cells[k], titles[k]) for k, part in filled)
        yield sender


def _report_unused(table: Table, columns: Iterable[int], advice: str) -> None:
    for k in columns:
        title, cells = table.header.cells[k], [cell for row in table.rows if (cell := row.cells[k].strip())]
        has_times = "time" not in table.columns and cells and all(_MOMENT.fullmatch(cell[:60]) for cell in cells)
        how = f" For its times to count for lateness, use --column 'time={title}'." if has_times else advice
        table.warnings.append(f"the column '{title}' was not imported.{how}")


def _quiz_columns(table: Table) -> set[int]:
    """A form that is a quiz adds a score and a feedback column to each question, named in the form's language."""
    titles, added = set(table.header.cells), defaultdict[str, list[int]](list)
    for k, title in enumerate(table.header.cells):
        for question in {title.rpartition(" [")[0], title.partition(" - ")[2]} & titles - {""}:
            added[question].append(k)

    def is_score(k: int) -> bool:
        """Google writes 1 / 2. Without that, the brackets could be the rows of a grid of answers."""
        cells = [row.cells[k] for row in table.rows]
        return " - " in table.header.cells[k] or (any(cells) and all(" / " in cell for cell in cells if cell))

    return {k for pair in added.values() if len(pair) == 2 and any(map(is_score, pair)) for k in pair}


def _bare(title: str) -> str:
    return heading(re.sub(r"\s*[(\[][^()\[\]]*[)\]]\s*$", "", title))


def _worded_as(title: str, questions: Mapping[str, str]) -> list[str]:
    # A form may number its questions, but 1. By is a part.
    if not ((found := _PART.fullmatch(title)) and f"{found[1]}.{found[2]}".casefold() in map(str.casefold, questions)):
        title = re.sub(r"^\d+[.)] +", "", title)
    exact = [part for part, ask in questions.items() if heading(ask) in (heading(title), _bare(title))]
    return exact or [part for part, ask in questions.items() if _bare(ask) == _bare(title)]


def _part_columns(table: Table, layout: Layout) -> dict[int, tuple[str, str]]:
    titles, place = table.header.cells, table.place(table.header)
    added = _quiz_columns(table)
    asked = {k: title for k, title in enumerate(titles) if k not in added}
    named = {k: clean(title) for k, title in asked.items()}
    worded = {k: fitting for k, title in asked.items() if (fitting := _worded_as(title, layout.questions))}
    named |= {k: fitting[0] for k, fitting in worded.items()}
    for title, part in layout.mapped.items():
        matching = [k for k, each in asked.items() if heading(each) == heading(title)]
        matching = matching or [k for k, each in asked.items() if heading(each).startswith(heading(title))]
        if len(matching) != 1 or not _PART.fullmatch(part):
            raise ExgenError(
                f"{place}: --map '{title}={part}' must give one column a part such as 1.By. {suggest(title, titles)}"
            )
        named[matching[0]], worded[matching[0]] = part, [part]
    for k, fitting in worded.items():
        if len(fitting) > 1:
            how = f"Say which, as in --map '{titles[k]}={fitting[0]}'."
            raise ExgenError(f"{place}: the column '{titles[k]}' could be {' or '.join(fitting)}. {how}")
    parts: dict[int, tuple[str, str]] = {}
    for k, name in named.items():
        if found := _PART.fullmatch(name):
            if (found[1], found[2].casefold()) in {(number, part.casefold()) for number, part in parts.values()}:
                raise ExgenError(f"{place}: two columns hold the part {found[1]}.{found[2]}.")
            parts[k] = found[1], found[2]
    others = [k for k in table.unknown() if k in asked and k not in parts]
    others += [k for name in ("unit", "direction") for k in table.columns.get(name, ())]
    # A heading that starts with a digit is a mistyped part, whose answers must not be passed over.
    if wrong := [titles[k] for k in others if not parts or not heading(titles[k])[:1].isalpha()]:
        how = f"Say which part it holds, as in --map '{wrong[0]}=1.By'."
        raise ExgenError(f"{place}: the column '{wrong[0]}' is not a part. {how} Otherwise a table needs {_EXPECTED}.")
    if not parts:
        raise ExgenError(f"{place}: no column holds answers. A table needs {_EXPECTED}.")
    _report_unused(table, others, " If it holds a part, use --map.")
    return parts
