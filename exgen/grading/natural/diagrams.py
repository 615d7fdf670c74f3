"""The strict reading of a diagram, whose every value is read as a number is."""

import re
from contextlib import suppress

from exgen.grading.kinds.diagram import BETWEEN_CELLS, CLEAR_SEPARATOR, CONSTANT, Cell, DiagramKey, Stretch, split_cell
from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural import numbers
from exgen.grading.natural.characters import as_seen
from exgen.grading.natural.diagram_members import MemberText, divided_by_member, in_sheet_order, turned_round
from exgen.grading.natural.diagram_shapes import ShapedText, divided_at_shapes
from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Unreadable

_WIDE_SEPARATORS = str.maketrans({"；": ";", "｜": "|", "\N{NO-BREAK SPACE}": " ", "\N{IDEOGRAPHIC SPACE}": " "})
_ARROW = re.compile(r"(?:->|→)(?= ?[-+−]?\.?\d)")
# The space that follows the first value's unit or direction, as in `0 kN 45 kN`.
_AFTER_WORD = re.compile(r"(?<=[A-Za-z]) +(?=[-+−]?\.?\d)")

# `2:`, `2)`, `(2)`, `Interval 2:`.
_NUMBERING = re.compile(r"(?:interval )?(?:(\d\d?)[:)]|\((\d\d?)\)(?= +[-+−]?\.?\d.*\d))\s*", re.IGNORECASE)


def read(text: str, key: DiagramKey, decimal_mark: DecimalMark) -> list[Stretch]:
    """The intervals come in the sheet's order, or else under the names of their members."""
    reader = _Reader(key, decimal_mark)
    text = as_seen(text).translate(_WIDE_SEPARATORS)
    if not key.bulges:
        # Marks that were earned with such a key rest on this reading, which knows no bulges and no members' names.
        with suppress(Unreadable):
            return key.read_with(text, reader.values_in, reader.value)
    has_sheet_names = any(re.search(rf"{re.escape(name)}[:;|\t]", text) for name in key.intervals if "," in name)
    members = [] if has_sheet_names else divided_by_member(text, key)
    return reader.by_member(members) if members else reader.in_order(text)


class _Reader:
    def __init__(self, key: DiagramKey, decimal_mark: DecimalMark) -> None:
        self._key = key
        self._decimal_mark = decimal_mark
        self._ordinate = NumberKey(0.0, 0.0, key.unit, key.positive, turn=key.turn, unit_load=key.unit_load)

    def in_order(self, text: str) -> list[Stretch]:
        intervals, left_over = divided_at_shapes(text, self._key)
        stretches = [self._stretch(number, shaped) for number, shaped in enumerate(intervals, 1)]
        self._key.require_complete(stretches, left_over)
        return stretches

    def by_member(self, members: list[MemberText]) -> list[Stretch]:
        found: dict[str, list[Stretch]] = {}
        for each in members:
            found.setdefault(each.member, []).extend(self._stretches_of(each))
        backward = {each.member for each in members if each.is_reversed}
        for member in backward:
            found[member] = turned_round(found[member])
        return in_sheet_order(found, self._key)

    def _stretches_of(self, member: MemberText) -> list[Stretch]:
        """A lone value with no shape is a level line."""
        intervals, left_over = divided_at_shapes(member.text, self._key)
        left_over = left_over.strip(BETWEEN_CELLS + "./")
        if member.text.strip(BETWEEN_CELLS + ".").lower() == "zero":
            intervals = [ShapedText("0", CONSTANT, bulge=0)]
        elif not intervals and len(set(_values_in(left_over, CONSTANT))) == 1:
            intervals = [ShapedText(left_over, CONSTANT, bulge=0)]
        elif left_over or not intervals:
            raise Unreadable(f"An interval of {member.member} has no shape. {self._key.form}")
        try:
            return [self._stretch(number, shaped) for number, shaped in enumerate(intervals, 1)]
        except Unreadable as reason:
            raise Unreadable(f"In {member.member}: {reason}") from None

    def _stretch(self, number: int, shaped: ShapedText) -> Stretch:
        cell = Cell(number=number, text=shaped.text.strip(BETWEEN_CELLS + "/"), degree=shaped.degree)
        stretch = self._key.read_cell(cell, self.values_in(cell), self.value)
        return stretch._replace(bulge=shaped.bulge)

    def values_in(self, cell: Cell) -> list[str]:
        return _values_in(_without_heading(cell, self._key), cell.degree)

    def value(self, text: str) -> float:
        return numbers.read(text, self._ordinate, self._decimal_mark)


def _without_heading(cell: Cell, key: DiagramKey) -> str:
    """The sheet heads each row with its number and its name, as in `2: AB, 5 to 12 m`. Either may be copied."""
    text = cell.text
    numbering = _NUMBERING.match(text)
    if numbering:
        number = int(numbering[1] or numbering[2])
        if number != cell.number:
            raise Unreadable(f"Interval {cell.number} is numbered {number}. Give the intervals in the sheet's order.")
        text = text[numbering.end() :]
    if cell.number <= len(key.intervals):
        name = re.escape(key.intervals[cell.number - 1])
        text = re.sub(rf"^{name}[:;|\t]\s*", "", text)
    return text


def _values_in(cell: str, degree: int) -> list[str]:
    if CLEAR_SEPARATOR.search(cell):
        return split_cell(cell)
    for separator in (_ARROW, _AFTER_WORD):
        values = separator.split(cell)
        if len(values) == 2 and re.search(r"\d", values[0]):
            return values
    values = split_cell(cell)
    if degree > 0 or not cell:
        return values
    # One value is enough for a level line.
    if len(values) == 1 or not any(re.search(r"\d", value) for value in values[1:]):
        return [cell, cell]
    if len(values) == 2 and values[0] != values[1] and re.fullmatch(r"[-+−]?\d+(?:,\d+| \d{3}| \d+/\d+)", cell):
        raise Unreadable(f"'{cell[:30]}' could be one value or two. Put a semicolon between an interval's values.")
    return values
