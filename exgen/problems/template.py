"""A problem template as it is written in a file.

The `Spec` classes are the file's schema. They are described in comments, since Pydantic would copy a docstring into
the JSON Schema that authors' editors show.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from exgen.errors import ExgenError
from exgen.expressions.grammar import parse
from exgen.grading.results import POINT_DECIMALS
from exgen.mechanics.units import Units
from exgen.methods.registry import METHODS
from exgen.problems.original import Original
from exgen.problems.parts.expanding import expand_parts, letters_of
from exgen.problems.parts.schema import PartSpec
from exgen.problems.pool import PoolSpec, with_pool_first
from exgen.problems.texts import Marked, check_texts
from exgen.structure_files.field_reader import needs_solving
from exgen.structure_files.schema import StructureSpec
from exgen.yaml_input.fields import Expression, Identifier, Prose, Strict, UnitText, one_of, text_field
from exgen.yaml_input.reading import at, load_model

LONGEST_SLUG = 80


def _check_slug(text: str) -> None:
    if len(text) > LONGEST_SLUG or not re.fullmatch(r"\w[\w-]*", text):
        raise ExgenError(f"'{text[:40]}' may hold only letters, digits, - and _.")


def topic_slug(topic: Any) -> Any:
    """Words with spaces, such as "Slanting beams", are the topic slanting-beams."""
    has_spaces = isinstance(topic, str) and " " in topic
    return "-".join(topic.lower().split()) if has_spaces else topic


Slug = Annotated[str, text_field(_check_slug, has_placeholders=False)]


DIFFICULTIES = ("easy", "medium", "hard")
# The parameter that says which of the `layouts` was drawn, counting from 1.
LAYOUT = "layout"


# Where a parameter's value comes from: a range, a list to choose from, or an expression.
class RangeSpec(Strict):
    start: Expression | None = Field(None, alias="from")
    end: Expression | None = Field(None, alias="to")
    step: Expression | None = None
    choose: list[Prose] | None = Field(None, min_length=1)
    value: Expression | None = None
    unit: UnitText | None = None

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        is_range = any(bound is not None for bound in (self.start, self.end, self.step))
        forms = [is_range, self.choose is not None, self.value is not None]
        lacks_an_end = is_range and (self.start is None or self.end is None)
        if forms.count(True) != 1 or lacks_an_end:
            raise ValueError("a parameter has `from` and `to` (and perhaps `step`), or `choose`, or `value`")
        return self

    @property
    def is_drawn(self) -> bool:
        return self.value is None


class ParameterSpec(RangeSpec):
    us: RangeSpec | None = Field(default=None, description="Its own range and unit in US customary units.")

    @model_validator(mode="after")
    def _us_range_has_a_unit(self) -> Self:
        if self.us is None:
            return self
        have_units = self.unit and self.us.unit
        are_drawn = self.is_drawn and self.us.is_drawn
        if not (have_units and are_drawn):
            raise ValueError("a `us` range goes with a range or `choose`, and both need a `unit`")
        return self


def _expand_short_form(value: Any) -> Any:
    """`a: L / 2` is short for `a: {value: L / 2}`."""
    return {"value": value} if isinstance(value, str) else value


AnyParameter = Annotated[ParameterSpec, BeforeValidator(_expand_short_form, Expression | ParameterSpec)]


# A section that the figure picks out and names.
class MarkSpec(Strict):
    member: Identifier
    at: Expression


# An image that is printed under the statement.
class PictureSpec(Strict):
    file: Marked = Field(description="An SVG, PNG or JPEG in the template's folder, by its path from the template.")
    alt: Prose = Field(description="What it shows, for a student who cannot see it.")
    width: float | None = Field(default=None, ge=10, le=176, description="In millimetres.")


class TemplateSpec(Strict):
    id: Slug
    title: Prose
    topic: Annotated[Slug, BeforeValidator(topic_slug)]
    difficulty: Annotated[str, one_of(*DIFFICULTIES)] = "medium"
    minutes: int = Field(15, ge=1, le=1000, description="The time that a student needs.")
    tags: list[Prose] = Field(default_factory=list, max_length=20, description="Further words to find it by.")
    method: Annotated[str, one_of(*METHODS)] | None = None
    redundants: list[Expression] = Field(default_factory=list, max_length=20)
    customary: bool = Field(False, description="Whether a course in US units may restate it in kips and feet.")
    redraw: bool = Field(False, description="Draw again when a key is tiny or the question trivial or ambiguous.")
    parameters: dict[Identifier, AnyParameter] = Field(default_factory=dict, max_length=60)
    require: list[Expression] = Field(default_factory=list, max_length=60)
    structure: StructureSpec | None = None
    layouts: list[StructureSpec] = Field(
        default_factory=list, max_length=30, description="One is drawn as `layout`. Its keys replace the structure's."
    )
    mirror: Expression | None = Field(default=None, description="When to swap left and right.")
    given: Annotated[str, one_of("N", "V", "M")] | None = Field(
        default=None, description="Shown in place of the loads."
    )
    dimensions: bool = Field(True, description="Whether the figure has dimensions.")
    marks: dict[Identifier, MarkSpec] = Field(default_factory=dict, max_length=20)
    stated: list[Prose] = Field(
        default_factory=list,
        max_length=60,
        description="Load labels, parameters, parts' sections or `dimensions` that the text gives in other words.",
    )
    statement: Marked
    picture: PictureSpec | None = None
    solution: Marked = Field("", description="Your own working, or a remark to go before exgen's.")
    working: Annotated[str, one_of("derived", "own")] = Field(
        default="derived", description="With `own`, your `solution` is printed without exgen's."
    )
    pool: PoolSpec | None = Field(default=None, description="Concept questions, of which each student gets a few.")
    parts: dict[Slug, PartSpec] = Field(default_factory=dict, min_length=1, max_length=40)


@dataclass(frozen=True)
class Template:
    """An original, the name that messages give it, and what it was parsed into.

    In `spec.parts`, each row of a table is a part of its own, and so is each question to be drawn from a pool.
    """

    original: Original
    source: str
    spec: TemplateSpec = field(compare=False)

    def __reduce__(self) -> tuple[object, ...]:
        """A worker parses the text once, and keeps the result."""
        return template_from, (self.original, self.source)

    @property
    def text(self) -> str:
        return self.original.text

    @property
    def id(self) -> str:
        return str(self.spec.id)

    @property
    def difficulty(self) -> str:
        return self.spec.difficulty.lower()

    @property
    def points(self) -> float:
        """Rounded, since the shares of a table's rows do not add up exactly."""
        return round(sum(part.points for part in self.spec.parts.values()), POINT_DECIMALS)

    @cached_property
    def letters(self) -> dict[str, str]:
        """Each part's letter, by its name."""
        return letters_of(self.spec.parts)

    @property
    def varies(self) -> bool:
        spec = self.spec
        return bool(spec.layouts or spec.pool) or any(parameter.is_drawn for parameter in spec.parameters.values())

    @property
    def has_symbols(self) -> bool:
        return any(structure.symbols for structure in _structures(self.spec))

    @property
    def is_metric_only(self) -> bool:
        """Whether a course in US units would still get it in others."""
        structure = self.spec.structure
        is_written_in_us_units = structure is not None and structure.units.chosen().is_customary
        has_units = any(part.unit for part in self.spec.parts.values())
        return has_units and not self.spec.customary and not is_written_in_us_units

    @cached_property
    def solved_conditions(self) -> list[str]:
        """Those of `require` that use quantities of the solved structure."""
        return [condition for condition in self.spec.require if needs_solving(parse(_without_braces(condition)))]

    def structure_for(self, values: Mapping[str, float | str]) -> StructureSpec | None:
        """The `structure`, with any keys of the drawn layout in place of its own."""
        if not self.spec.layouts:
            return self.spec.structure
        return _laid_out(self.spec.structure, self.spec.layouts[int(values[LAYOUT]) - 1])


def _laid_out(structure: StructureSpec | None, layout: StructureSpec) -> StructureSpec:
    if structure is None:
        return layout
    changes = {name: getattr(layout, name) for name in layout.model_fields_set}
    return structure.model_copy(update=changes)


def _possible_structures(spec: TemplateSpec) -> list[StructureSpec]:
    """Those that a variant may have."""
    return [_laid_out(spec.structure, layout) for layout in spec.layouts] or _structures(spec)


def _structures(spec: TemplateSpec) -> list[StructureSpec]:
    return [structure for structure in (spec.structure, *spec.layouts) if structure]


def _without_braces(expression: str) -> str:
    """Each {placeholder} becomes a plain name, so that the text can be parsed before any value is drawn."""
    return re.sub("[{}]", "", expression)


def parse_template(text: str, source: str) -> Template:
    """A template that is text alone."""
    return template_from(Original(text), source)


@lru_cache(maxsize=256)
def template_from(original: Original, source: str) -> Template:
    spec = load_model(original.text, source, TemplateSpec)
    with at(spec.id):
        _check_customary(spec)
        _check_layouts(spec)
        if not spec.parts and spec.pool is None:
            raise ExgenError("'parts' is missing.")
    check_texts(spec, is_literal=original.is_literal)
    parts = expand_parts(with_pool_first(spec.pool, spec.parts), _possible_structures(spec))
    return Template(original=original, source=source, spec=spec.model_copy(update={"parts": parts}))


def _check_customary(spec: TemplateSpec) -> None:
    if not spec.customary:
        return
    for structure in _structures(spec):
        if structure.symbols or structure.units.chosen() != Units():
            raise ExgenError("`customary` is for a template in kN and m, with no symbols.")


def _check_layouts(spec: TemplateSpec) -> None:
    if any("units" in layout.model_fields_set for layout in spec.layouts):
        raise ExgenError("`units` belong in `structure`, since every layout shares them.")
    if spec.layouts and LAYOUT in spec.parameters:
        raise ExgenError(f"the parameter `{LAYOUT}` is drawn for you when there are `layouts`.")
