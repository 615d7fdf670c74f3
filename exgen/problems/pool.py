"""A pool of concept questions, of which each variant asks a few.

Each place in the draw is a part of its own, named q1, q2 and so on. The variant's values say which question stands
there. The order of its options follows from those values, so nothing more is stored.
"""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from typing import Self

from pydantic import Field, model_validator

from exgen.errors import ExgenError
from exgen.problems.parts.part import letter_of
from exgen.problems.parts.pooled import PooledSpec, QuestionSpec
from exgen.problems.parts.schema import PartSpec
from exgen.yaml_input.fields import Strict
from exgen.yaml_input.reading import at

_UNDRAWN = "A question from the pool"
_EXPLANATION = """\
# ({letter}) {ask}

[[{option}]]

{why}

{wrong}

"""
_WRONG = "- Not “{option}”. {why}"


class PoolSpec(Strict):
    draw: int = Field(ge=1, le=20, description="How many of the questions a student gets.")
    points: float = Field(1, ge=0, le=1000, description="For each question.")
    questions: list[QuestionSpec] = Field(min_length=1, max_length=200)

    @model_validator(mode="after")
    def _has_enough(self) -> Self:
        if self.draw > len(self.questions):
            raise ValueError(f"it cannot draw {self.draw} questions from a pool of {len(self.questions)}")
        return self


def _part_names(pool: PoolSpec) -> list[str]:
    return [f"q{place + 1}" for place in range(pool.draw)]


def _value_name(part: str) -> str:
    """No parameter can have it."""
    return f"(question {part})"


def with_pool_first(pool: PoolSpec | None, parts: Mapping[str, PartSpec]) -> dict[str, PartSpec]:
    """The template's parts, after one for each question that will be drawn."""
    if pool is None:
        return dict(parts)
    undrawn = PooledSpec.model_construct(ask=_UNDRAWN, kind="choice", points=pool.points, questions=pool.questions)
    pooled: dict[str, PartSpec] = dict.fromkeys(_part_names(pool), undrawn)
    for name in parts:
        if name.casefold() in pooled:
            with at(name):
                raise ExgenError(f"the name '{name}' belongs to a question of the `pool`. Rename that part.")
    return pooled | dict(parts)


def draw_questions(pool: PoolSpec, below: Callable[[int], int]) -> dict[str, int]:
    """Values that number the questions from 1, with none twice. `below` throws a whole number under its limit."""
    left = list(range(1, len(pool.questions) + 1))
    return {_value_name(part): left.pop(below(len(left))) for part in _part_names(pool)}


def drawn_parts(parts: Mapping[str, PartSpec], values: Mapping[str, float | str]) -> dict[str, PartSpec]:
    """Each part from the pool has become the question that was drawn for it."""
    numbers = {name: int(values.get(_value_name(name), 0)) for name in parts if isinstance(parts[name], PooledSpec)}
    drawn = dict(parts)
    for name, number in numbers.items():
        spec = parts[name]
        assert isinstance(spec, PooledSpec)
        if not 1 <= number <= len(spec.questions):
            raise ExgenError(f"the `pool` lacks the question that was drawn for part {name}.")
        question = spec.questions[number - 1]
        options = [question.right, *question.wrong]
        order = _shuffled(len(options), seed=f"{name} of {list(numbers.values())}")
        changes = {"ask": question.ask, "offered": [options[index] for index in order], "right": order.index(0)}
        drawn[name] = spec.model_copy(update=changes)
    return drawn


def _shuffled(count: int, seed: str) -> list[int]:
    """By a hash, which no version of Python can change."""
    return sorted(range(count), key=lambda index: hashlib.sha256(f"{index}:{seed}".encode()).digest())


def explanations(parts: Sequence[PartSpec]) -> str:
    """In markup: why each drawn question's right option is right, and why the others are wrong."""
    sections = []
    for place, spec in enumerate(part for part in parts if isinstance(part, PooledSpec)):
        right = spec.offered[spec.right]
        others = [each for each in spec.offered if each is not right]
        wrong = [_WRONG.format(option=_line(each.option), why=_line(each.why)) for each in others]
        section = _EXPLANATION.format(
            letter=letter_of(place),
            ask=_line(spec.ask),
            option=_line(right.option),
            why=_line(right.why),
            wrong="\n".join(wrong),
        )
        sections.append(section)
    return "".join(sections)


def _line(text: str) -> str:
    return " ".join(text.split())
