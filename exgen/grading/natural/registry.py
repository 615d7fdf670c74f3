"""The strict reader of each kind of key."""

from collections.abc import Callable
from typing import Any

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.natural import choices, counts, diagrams, formulas, numbers
from exgen.grading.natural.quotations import quoting_typed_text
from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Unreadable

_READERS: dict[str, Callable[[str, Any, DecimalMark], Any]] = {
    NumberKey.kind: numbers.read,
    IntegerKey.kind: counts.read,
    ChoiceKey.kind: choices.read,
    FormulaKey.kind: formulas.read,
    DiagramKey.kind: diagrams.read,
}


def read_strictly(text: str, key: Key, decimal_mark: DecimalMark) -> Any:
    """A kind of key with no strict reader of its own is read literally."""
    reader = _READERS.get(key.kind)
    if reader is None:
        return key.read(text, decimal_mark)
    try:
        return reader(text, key, decimal_mark)
    except Unreadable as reason:
        raise Unreadable(quoting_typed_text(str(reason), text)) from None
