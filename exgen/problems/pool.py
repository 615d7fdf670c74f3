"""A pool of concept questions, of which each variant asks a few.

Each place in the draw is a part of its own, named q1, q2 and so on. The variant's values say which question stands
there. The order of its options follows from those values, so nothing more is stored.
"""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from typing import Self

from pydantic import Field, model_validator

from exgen.errors import ExgenError
from exgen.grading.kinds.choice import ChoiceKey
from exgen.problems.parts.part import Part
from exgen.problems.parts.pooled import PooledSpec, QuestionSpec
from exgen.problems.parts.schema import PartSpec
from exgen.yaml_input.fields import Strict
from exgen.yaml_input.reading import at

_UNDRAWN = "A question from the pool"
_EXPLANATION = """\
# ({letter}) {ask}

[[{answer}]] ({letter})

{right}

{wrong}

"""
_RIGHT = "“{option}” is right. {why}"
_WRONG = "- Not “{option}”. {why}"


class PoolSpec(Strict):
    draw: int = Field(ge=1, le=20, description="How many of the questions a student gets.")
    points: float = Field(1, ge=0, le=1000, description="For each question.")
    questions: list[QuestionSpec] = Field(min_length=1, max_length=200)

    @model_validator(mode="after")
    def _has_enough(self) -> Self:
        if self.draw > len(self.questions):
            raise ValueError(f"it cannot draw {self.draw} questions from a pool of {len(self.questions)}")
        if self.draw > len(self.groups):
            raise ValueError(f"it cannot draw {self.draw} questions without taking two from one `group`")
        return self

    @property
    def groups(self) -> list[list[int]]:
        """The numbers, from 1, of each group's questions. A question with no `group` is one by itself."""
        groups: dict[str | int, list[int]] = {}
        for number, question in enumerate(self.questions, start=1):
            groups.setdefault(question.group or number, []).append(number)
        return list(groups.values())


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
    """Values that number the questions from 1, each of another group. `below` throws a number under its limit."""
    group_of = {number: group for group in pool.groups for number in group}
    left = sorted(group_of)
    values = {}
    for part in _part_names(pool):
        drawn = left[below(len(left))]
        values[_value_name(part)] = drawn
        left = [number for number in left if number not in group_of[drawn]]
    return values


def count_selections(pool: PoolSpec) -> int:
    """How many sets of questions can be drawn. The same questions in another order are the same set."""
    # By size, the number of sets that the groups so far can give.
    sets = [1] + [0] * pool.draw
    for group in pool.groups:
        for size in range(pool.draw, 0, -1):
            sets[size] += sets[size - 1] * len(group)
    return sets[pool.draw]


def without_order(pool: PoolSpec, values: Mapping[str, float | str]) -> tuple[float | str, ...]:
    """A variant's values, in a form that is the same whatever the order of its questions."""
    names = [_value_name(part) for part in _part_names(pool)]
    others = [value for name, value in values.items() if name not in names]
    return (*others, *sorted(values[name] for name in names))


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


def explanations(specs: Mapping[str, PartSpec], parts: Sequence[Part]) -> str:
    """In markup: why each drawn question's right option is right, and why the others are wrong."""
    sections = []
    for part in parts:
        spec = specs[part.name]
        if isinstance(spec, PooledSpec):
            sections.append(_explanation(spec, part))
    return "".join(sections)


def _explanation(spec: PooledSpec, part: Part) -> str:
    key = part.key
    assert isinstance(key, ChoiceKey)
    right = spec.offered[spec.right]
    others = [each for each in spec.offered if each is not right]
    wrong = [_WRONG.format(option=_line(each.option), why=_line(each.why)) for each in others]
    return _EXPLANATION.format(
        letter=part.letter,
        ask=_line(spec.ask),
        answer=f"Option {key.answer()}" if key.letters else key.answer(),
        right=_RIGHT.format(option=_line(right.option), why=_line(right.why)),
        wrong="\n".join(wrong),
    )


def _line(text: str) -> str:
    return " ".join(text.split())
