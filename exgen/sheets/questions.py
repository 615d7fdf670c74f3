"""What a problem asks, worded as a book would: each rule is said once, and only its exceptions are repeated."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import ceil

from markupsafe import Markup

from exgen.grading.kinds.formula import FormulaKey
from exgen.markup.pieces import Authored
from exgen.mechanics.units import parse_unit
from exgen.problems.parts.part import Part
from exgen.problems.texts import phrase
from exgen.problems.variant import Variant
from exgen.sentences import listed
from exgen.sheets.blanks import blank_html, blank_width
from exgen.sheets.pages import environment
from exgen.sheets.signs import sign_words

# The end of a part's note, as in "a formula in L, w, within 1 %".
_TOLERANCE = re.compile(r"(?:^|[,;] )(?P<words>within [^,;]+)$")
# What a reader does not see of a symbol's TeX.
_UNSEEN = re.compile(r"(?<=\\[a-zA-Z])[a-zA-Z]+|[\\{}_^ ]")
# In characters. A longer symbol could run into its ask, so it takes a line of its own.
_LONGEST_SHORT_SYMBOL = 9
_MOST_COLUMNS = 6
_POINT_DECIMALS = 3
_SELF_EVIDENT = ("a whole number", "choose one")


@dataclass(frozen=True)
class Rubric:
    """What holds for most parts of a document, and so is said at its head. `tolerance` may be empty."""

    tolerance: str
    points: float
    has_numbers: bool
    has_other_tolerances: bool
    has_other_points: bool

    @classmethod
    def of(cls, variants: Iterable[Variant]) -> "Rubric":
        questions = [question for variant in variants for question in questions_of(variant.parts)]
        parts = [part for question in questions for part in question.parts]
        tolerances = Counter(filter(None, map(_tolerance_of, parts)))
        points = Counter(question.points for question in questions)
        return cls(
            tolerance=max(tolerances, key=tolerances.__getitem__, default=""),
            points=max(points, key=points.__getitem__, default=1.0),
            has_numbers=any(part.key.kind in ("number", "diagram") for part in parts),
            has_other_tolerances=len(tolerances) > 1,
            has_other_points=len(points) > 1,
        )

    def remarks_on(self, part: Part) -> list[str]:
        """What a student must know of an answer, beyond this rubric, the problem's signs and its points."""
        note = _TOLERANCE.sub("", part.note)
        # A formula's form is said above the parts, and a ring or a count needs no words.
        remarks = [] if part.key.kind == "formula" or note in _SELF_EVIDENT else [note]
        if not _is_a_sign(part.convention):
            is_said = part.convention.removeprefix("measured ") in part.ask
            remarks.insert(0, "" if is_said else part.convention)
        if _tolerance_of(part) != self.tolerance:
            remarks.append(_tolerance_of(part))
        return [remark for remark in remarks if remark]


@dataclass(frozen=True)
class Question:
    """All that is asked under one letter: one part, or the rows of a table of values."""

    parts: Sequence[Part]

    @property
    def first(self) -> Part:
        return self.parts[0]

    @property
    def kind(self) -> str:
        return "table" if self.first.row else self.first.key.kind

    @property
    def points(self) -> float:
        """Rounded, since a table's rows may hold thirds of them."""
        return round(sum(part.points for part in self.parts), _POINT_DECIMALS)

    @property
    def printed_blank(self) -> Markup:
        """For a PDF, and a question with one box."""
        return blank_html(self.kind, self.first.symbol, parse_unit(self.first.key.unit).label)

    @property
    def blank_width(self) -> float | None:
        """That of the printed blank, in millimetres, if there is one."""
        return blank_width(self.kind, self.first.symbol, parse_unit(self.first.key.unit).label)

    @property
    def has_long_symbol(self) -> bool:
        return len(_UNSEEN.sub("", self.first.symbol)) > _LONGEST_SHORT_SYMBOL

    @property
    def has_one_unit(self) -> bool:
        return len({part.key.unit for part in self.parts}) == 1

    @property
    def strips(self) -> list[Sequence[Part]]:
        """A table's values, in even strips that each fit across the page."""
        count = ceil(len(self.parts) / _MOST_COLUMNS)
        length = ceil(len(self.parts) / count)
        return [self.parts[start : start + length] for start in range(0, len(self.parts), length)]

    def shared_remarks(self, rubric: Rubric) -> list[str]:
        """Those that hold for every one of its parts, and then its points if they are not the usual ones."""
        shared = rubric.remarks_on(self.first)
        for part in self.parts[1:]:
            shared = [remark for remark in shared if remark in rubric.remarks_on(part)]
        if self.points != rubric.points:
            points = environment().filters["points"](self.points)
            shared.append(f"{points} in all" if self.kind == "table" else points)
        return shared


def questions_of(parts: Iterable[Part]) -> list[Question]:
    return [Question(list(lettered)) for _, lettered in groupby(parts, key=lambda part: part.letter)]


def signs_of(variant: Variant, parts: Sequence[Part] | None = None) -> str:
    """As in "(a), (b) upward positive; (c) sagging positive", for these parts or all. It is empty if none is signed."""
    places: dict[str, list[str]] = {}
    for question in questions_of(parts or variant.parts):
        if len({part.convention for part in question.parts}) == 1:
            places.setdefault(sign_words(question.first, variant), []).append(f"({question.first.letter})")
            continue
        for part in question.parts:
            places.setdefault(sign_words(part, variant), []).append(f"({part.letter})\N{NO-BREAK SPACE}{part.row}")
    signed = {words: letters for words, letters in places.items() if _is_a_sign(words)}
    if len(places) == 1:
        return "".join(signed)
    if variant.template.original.is_literal:
        return "; ".join(_with_letters_last(words, letters) for words, letters in signed.items())
    return "; ".join(f"{', '.join(letters)}\N{NO-BREAK SPACE}{words}" for words, letters in signed.items())


def _with_letters_last(words: str, letters: Sequence[str]) -> str:
    if words.startswith(("positive", "in ")):
        return f"for {listed(letters)}, {words}"
    return f"{words} in {listed(letters)}"


def forms_of(parts: Sequence[Part], *, is_literal: bool = False) -> Authored:
    """As in "In (c) and (d), give a formula in L, w." It is empty if no part asks for one."""
    idle = set() if is_literal else _idle_symbols(parts)
    places: dict[str, list[str]] = {}
    for part in parts:
        if isinstance(part.key, FormulaKey):
            form = _with_symbols_typeset(_TOLERANCE.sub("", part.note), part.key.symbols, idle)
            places.setdefault(form, []).append(f"({part.letter})")
    sentences = [f"In {listed(list(dict.fromkeys(letters)))}, give {form}." for form, letters in places.items()]
    return phrase(" ".join(sentences))


def _idle_symbols(parts: Sequence[Part]) -> set[str]:
    """Those that none of several formulas holds. For a lone formula, leaving them out would give part of it away."""
    keys = [part.key for part in parts if isinstance(part.key, FormulaKey)]
    held = {name for key in keys for name in re.findall(r"[^\W\d]\w*", key.formula)}
    if len(keys) < 2 or not held:
        return set()
    return {symbol for key in keys for symbol in key.symbols} - held - {"x"}


def _with_symbols_typeset(note: str, symbols: Sequence[str], idle: Collection[str]) -> str:
    """Only the list of them and x, since a symbol such as A may be a joint's name too."""
    names = ", ".join(symbols)
    said = [symbol for symbol in symbols if symbol not in idle]
    typeset = ", ".join(f"${symbol}$" if re.fullmatch("[A-Za-z]{1,2}", symbol) else symbol for symbol in said)
    opening, _, rest = note.partition(f" in {names}")
    return f"{opening} in {typeset}" + re.sub(r"\bx\b", "$x$", rest) if symbols else note


def _is_a_sign(convention: str) -> bool:
    """The other kind says where a position is measured from."""
    return "positive" in convention


def _tolerance_of(part: Part) -> str:
    found = _TOLERANCE.search(part.note)
    return found["words"] if found else ""
