"""What strategies that need no knowledge earn over the whole bank, under strict and under lenient marking.

Choices, and parts whose key is truly zero, are left out of the points. An invented first number may fall near a key,
as 1 does near a distribution factor or an influence ordinate. It is then a slip like any other, and working the rest
from it takes knowledge. The column "Far" leaves out what is earned so. The run fails if a strategy earns 5 % or
more there.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from exgen.feedback.marker import Marker
from exgen.grading.judging import read
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.policy import Policy
from exgen.grading.rules import Manner, ReadingRules
from exgen.grading.verdicts import Verdict
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant
from exgen.problems.variant import Variant

VARIANTS = 2
MOST_EARNED = 0.05
# A number within this many times the key is near it.
NEAR = 6
MANNERS = (Manner.STRICT, Manner.LENIENT)

Strategy = Callable[[Variant], dict[str, str]]


def marker_for(variant: Variant, manner: Manner) -> Marker:
    keys = {part.name: part.key for part in variant.parts}
    return Marker(keys, lambda: variant, ReadingRules(manner=manner))


def everywhere(number: str, variant: Variant) -> dict[str, str]:
    answers = {}
    for part in variant.parts:
        if isinstance(part.key, DiagramKey):
            answers[part.name] = " | ".join(f"{number}; {number}; linear" for _ in part.key.intervals)
        else:
            answers[part.name] = number
    return answers


def made_consistent(first: float, variant: Variant) -> dict[str, str]:
    """The first number is invented. Each later part that it changes is worked from it, and the rest are left blank."""
    marker = marker_for(variant, Manner.LENIENT)
    answers: dict[str, str] = {}
    numbers: dict[str, float] = {}
    for part in variant.parts:
        if not numbers:
            if isinstance(part.key, NumberKey):
                answers[part.name] = f"{first:g}"
                numbers[part.name] = first
        elif part.key.kind != "choice":
            changed = (key for key in marker.following(part.name, numbers) if differs(key, part.key))
            if key := next(changed, None):
                answers[part.name] = key.answer(6)
                if isinstance(key, NumberKey):
                    numbers[part.name] = key.value
    return answers


def starts_near_key(variant: Variant, answers: dict[str, str]) -> bool:
    """For answers that were made consistent with their first."""
    for part in variant.parts:
        if part.name in answers and isinstance(part.key, NumberKey):
            size = abs(part.key.value)
            return size / NEAR <= abs(float(answers[part.name])) <= NEAR * size
    return False


def differs(key: Key, true: Key) -> bool:
    return true.judge(read(key.answer(), key, ReadingRules())).verdict is not Verdict.CORRECT


def needs_knowledge(key: Key) -> bool:
    return key.kind != "choice" and any(value for value, _ in key.numbers())


def variants() -> Iterator[Variant]:
    for template in Bank().templates():
        for seed in range(VARIANTS):
            yield draw_variant(template, f"free credit {seed}")


def earned(variant: Variant, answers: dict[str, str], manner: Manner) -> float:
    judged = marker_for(variant, manner).judge_all(answers, diagnose=False)
    return sum(part.points * Policy().credit(judged[part.name]) for part in variant.parts if needs_knowledge(part.key))


def main() -> None:
    strategies: dict[str, Strategy] = {}
    for number in ("0", "1", "2", "10", "-10", "100"):
        strategies[f"{number} everywhere"] = partial(everywhere, number)
    for first in (1e6, 987654, 5000, 1, 0.0037, -1e4):
        strategies[f"{first:g}, made consistent"] = partial(made_consistent, first)
    total = 0.0
    points = Counter[tuple[str, Manner]]()
    far = Counter[str]()
    for variant in variants():
        total += sum(part.points for part in variant.parts if needs_knowledge(part.key))
        for name, strategy in strategies.items():
            answers = strategy(variant)
            by_manner = {manner: earned(variant, answers, manner) for manner in MANNERS}
            for manner, won in by_manner.items():
                points[name, manner] += won
            if "consistent" not in name or not starts_near_key(variant, answers):
                far[name] += by_manner[Manner.STRICT]
    print(f"{'Strategy':28} {'Strict':>8} {'Lenient':>8} {'Far':>8}   of {total:g} points")
    for name in strategies:
        print(
            f"{name:28}", *(f"{points[name, manner] / total:8.1%}" for manner in MANNERS), f"{far[name] / total:8.1%}"
        )
    if any(far[name] >= MOST_EARNED * total for name in strategies):
        sys.exit(f"A strategy earns {MOST_EARNED:.0%} or more under strict marking.")


if __name__ == "__main__":
    main()
