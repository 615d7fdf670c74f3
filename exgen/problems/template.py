"""A problem template as it is written in a file."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from exgen.errors import ExgenError
from exgen.grading.keys import OPPOSITES
from exgen.methods.registry import METHODS
from exgen.problems.fields import Expression, Identifier, Prose, Strict, UnitText, one_of, text_field
from exgen.problems.structure_schema import StructureSpec
from exgen.problems.yaml_file import at, load_model


def _check_slug(text: str) -> None:
    if not re.fullmatch(r"\w[\w-]{0,79}", text):
        raise ExgenError(f"'{text[:40]}' may hold only letters, digits, - and _.")


Slug = Annotated[str, text_field(_check_slug)]


class ParameterSpec(Strict):
    start: Expression | None = Field(None, alias="from")
    end: Expression | None = Field(None, alias="to")
    step: Expression | None = None
    choose: list[Prose] | None = Field(None, min_length=1)
    value: Expression | None = None
    unit: UnitText | None = None

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        is_range = (self.start, self.end, self.step) != (None, None, None)
        forms = is_range + (self.choose is not None) + (self.value is not None)
        if forms != 1 or (is_range and None in (self.start, self.end)):
            raise ValueError("a parameter has `from` and `to` (and perhaps `step`), or `choose`, or `value`")
        return self


def _derived(value: Any) -> Any:
    return {"value": value} if isinstance(value, str) else value


class PartSpec(Strict):
    ask: Prose
    answer: Expression
    unit: UnitText = ""
    points: float = Field(1, ge=0, le=1000)
    tolerance: Prose | None = None
    positive: Annotated[str, one_of(*OPPOSITES)] | None = None


class MarkSpec(Strict):
    member: Identifier
    at: Expression


class TemplateSpec(Strict):
    id: Slug
    title: Prose
    topic: Slug
    parameters: dict[Identifier, Annotated[ParameterSpec, BeforeValidator(_derived)]] = Field(
        default_factory=dict, max_length=60
    )
    require: list[Expression] = Field(default_factory=list, max_length=60)
    structure: StructureSpec | None = None
    marks: dict[Identifier, MarkSpec] = Field(default_factory=dict, max_length=20)
    method: Annotated[str, one_of(*METHODS)] | None = None
    redundants: list[Expression] = Field(default_factory=list, max_length=20)
    statement: Prose
    parts: dict[Slug, PartSpec] = Field(min_length=1, max_length=40)


@dataclass(frozen=True)
class Template:
    text: str
    source: str
    spec: TemplateSpec

    @property
    def id(self) -> str:
        return str(self.spec.id)


@lru_cache(maxsize=256)
def parse_template(text: str, source: str) -> Template:
    spec = load_model(text, source, TemplateSpec)
    if spec.structure and spec.structure.symbols:
        with at(spec.structure.symbols[0]):
            raise ExgenError("a template's answers are numbers, so it takes `parameters`, not `symbols`.")
    # Answer tables match parts in any letter case.
    folded = [name.casefold() for name in spec.parts]
    for name in spec.parts:
        with at(name):
            if folded.count(name.casefold()) > 1:
                raise ExgenError(f"the part '{name}' differs from another only in letter case.")
    return Template(text, source, spec)
