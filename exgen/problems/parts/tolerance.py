"""How far an answer may be from its key."""

from collections.abc import Callable
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import NUMBER, Unit
from exgen.structure_files.field_reader import FieldReader

_DEFAULT_SHARE = 0.01


class Tolerance(NamedTuple):
    """`of` gives the absolute tolerance of any value. `words` are for the sheet."""

    of: Callable[[float], float]
    words: str


def read_tolerance(field: str | None, reader: FieldReader, written: Unit, *, floor: float = 0) -> Tolerance:
    """From a part's `tolerance`. `written` is the part's unit as the template writes it.

    A share of a tiny key would leave no room for rounding, so the default is never less than `floor`. A share that
    the author chose gives way to the floor only for a key of zero.
    """
    if field is None:
        return Tolerance(
            of=lambda value: max(_DEFAULT_SHARE * abs(value), floor), words=f"within {100 * _DEFAULT_SHARE:g} %"
        )
    text = reader.text(field).strip()
    scope = reader.in_unit(written).scope
    is_relative = text.endswith("%")
    size = scope.number(text.removesuffix("%"), NUMBER if is_relative else written)
    if size < 0 or (is_relative and size >= 100):
        raise ExgenError("a tolerance must not be negative, or 100% or more.")
    if is_relative:
        return Tolerance(
            of=lambda value: size / 100 * abs(value) if value else floor, words=f"within {format_number(size)} %"
        )
    restated = scope.restatement.value(size, written)
    unit = scope.restatement.unit(written)
    return Tolerance(of=lambda _: restated, words=f"within {format_number(restated, 6)} {unit.label}".strip())
