"""A part as it is written in a template.

The classes of the file's schema are described in comments, since Pydantic would copy a docstring into the JSON Schema.
"""

import re
from typing import Annotated, Any

from pydantic import Field, TypeAdapter, ValidationError, ValidationInfo, WrapValidator, field_validator

from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.open import DEFAULT_LINES
from exgen.problems.texts import Marked, Tex
from exgen.yaml_input.fields import Expression, Identifier, Prose, Strict, UnitText, one_of

PART_KINDS = ("number", "integer", "choice", "choices", "formula", "diagram", "table", "open")
MAX_ROWS = 40

_QUOTED = re.compile("'[^']*'|\"[^\"]*\"")
_EXPRESSION = TypeAdapter[str](Expression)
_LISTED_ROWS = TypeAdapter[list[str]](list[Expression])
_LABELLED_ROWS = TypeAdapter[dict[str, str]](dict[Prose, Expression])


def _without_tex(quoted: re.Match[str]) -> str:
    """An option that an answer quotes may have TeX's braces, which are no placeholders."""
    return "'option'" if "$" in quoted[0] or "\\(" in quoted[0] else quoted[0]


def _read_rows(value: Any, _: object) -> list[str] | dict[str, str]:
    """The value's own shape says which form is meant, so that a fault is reported in the terms of that form."""
    if isinstance(value, dict):
        return _LABELLED_ROWS.validate_python(value)
    return _LISTED_ROWS.validate_python(value)


Rows = Annotated[list[Expression] | dict[Prose, Expression], WrapValidator(_read_rows)]


# A wrong answer that the author expects, and what to tell a student who gives it.
class MistakeSpec(Strict):
    answer: Expression = Field(description="The wrong answer, written as the part's own answer is.")
    hint: Prose
    name: Prose = Field(default="", description="What the class report calls it. The default is the hint.")


class PartSpec(Strict):
    ask: Marked
    kind: Annotated[str, one_of(*PART_KINDS)] = "number"
    answer: Marked = Field(
        default="",
        description="An expression over parameters and quantities. If open, in words. "
        "For a diagram, N, V, M or a line such as influence(Ry(B)).",
    )
    symbol: Tex | None = Field(default=None, description="In TeX, such as M_A. It is printed before the answer's box.")
    unit: UnitText = ""
    points: float = Field(1, ge=0, le=1000)
    tolerance: Prose | None = Field(default=None, description="Relative, as in 2%, or absolute, as in 0.2 kN.")
    positive: Annotated[str, one_of(*OPPOSITES)] | None = None
    options: list[Marked] = Field(default_factory=list, max_length=26, description="Of a choice.")
    interval: tuple[Expression, Expression] | None = Field(default=None, description="Where a formula in x holds.")
    along: list[Identifier] = Field(default_factory=list, description="The members of a diagram.")
    stations: list[Expression] = Field(
        default_factory=list, max_length=12, description="The x of further ordinates of an influence line."
    )
    rows: Rows = Field(
        default_factory=list, description="Of a table: the values of `row`, or each label with its own answer."
    )
    lines: int = Field(default=DEFAULT_LINES, ge=1, le=30, description="The room for an open question's answer.")
    on_paper: bool = Field(default=False, description="Whether an open question has no box online.")
    sketch: bool = Field(default=False, description="Whether an open question is drawn on paper, in an empty frame.")
    mistakes: list[MistakeSpec] = Field(default_factory=list, max_length=10, description="With hints of their own.")

    @field_validator("answer")
    @classmethod
    def _is_expression_unless_open(cls, answer: str, info: ValidationInfo) -> str:
        if info.data.get("kind", "").lower() == "open":
            return answer
        try:
            _EXPRESSION.validate_python(_QUOTED.sub(_without_tex, answer))
        except ValidationError as failure:
            raise failure.errors()[0]["ctx"]["error"] from None
        return answer


class RowSpec(PartSpec):
    """One row of the part named `table`, as a number part of its own.

    `row` is as the author wrote it. It `is_label` if the row has its own answer, and is otherwise the value of `row`.
    """

    table: str
    row: str
    is_label: bool


class OpenSpec(PartSpec):
    """An open question. Its words are moved out of `answer`, so that nothing takes them for an expression."""

    model_answer: str
