"""Dealing one template to a class, so that nobody's answers pass for a classmate's."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from exgen.errors import ExgenError
from exgen.grading.keys import key_from_json, key_to_json
from exgen.problems.building import build_variant, draw_variant
from exgen.problems.copying import Array, CopyGuard, fingerprint
from exgen.problems.parameters import Values
from exgen.problems.solutions import checked_solution
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.workers import Workers

# A template has run out once this many draws in a row clash, or the class has used up its draws.
_CLASHES_IN_A_ROW = 400
_DRAWS_A_STUDENT = 6

StoredParts = list[dict[str, Any]]


@dataclass(frozen=True)
class Hand:
    """A variant as it is stored. `parts` lists each part's name, points and key."""

    seed: str
    values: Values
    parts: StoredParts


@dataclass(frozen=True)
class Deal:
    """`sharing` counts students whose answers would earn full marks for a classmate."""

    hands: list[Hand]
    sharing: int
    is_solved_twice: bool


def stored_form(variant: Variant) -> StoredParts:
    return [{"name": part.name, "points": part.points, "key": key_to_json(part.key)} for part in variant.parts]


def deal(
    template: Template,
    seeds: Sequence[Callable[[int], str]],
    workers: Workers,
    *,
    customary: bool = False,
    issued: Iterable[StoredParts] = (),
    progress: Callable[[int], None] = lambda done: None,
) -> Deal:
    """Each of `seeds` gives one student's seed for each try. `issued` are classmates' variants."""
    guard = CopyGuard()
    hands: dict[int, Hand] = {}
    for parts in issued:
        guard.add(_fingerprint(parts))
    waiting, tries, clashes, budget = list(range(len(seeds))), 0, 0, _DRAWS_A_STUDENT * len(seeds) + _CLASHES_IN_A_ROW
    while waiting and clashes < _CLASHES_IN_A_ROW and budget > 0 and (template.varies or not tries):
        drawn, left = workers.map(partial(_draw, template, customary), [seeds[k](tries) for k in waiting]), []
        for k, hand in zip(waiting, drawn, strict=True):
            hands[k], mark = hand, _fingerprint(hand.parts)
            if guard.clashes(mark):
                left.append(k)
                clashes += 1
            else:
                guard.add(mark)
                clashes = 0
        waiting, tries, budget = left, tries + 1, budget - len(waiting)
    for k in waiting:
        guard.add(_fingerprint(hands[k].parts))
    dealt, checks = list(hands.values()), []
    distinct = list({repr(hand.values): hand for hand in dealt}.values())
    for is_checked in workers.map(partial(check_hand, template), distinct):
        checks.append(is_checked)
        progress(len(checks) * len(dealt) // len(distinct))
    return Deal(dealt, guard.sharing(), all(checks))


def _fingerprint(parts: StoredParts) -> Array:
    return fingerprint([key_from_json(part["key"]) for part in parts if part["points"]])


def _draw(template: Template, customary: bool, seed: str) -> Hand:
    variant = draw_variant(template, seed, customary=customary)
    return Hand(seed, variant.values, stored_form(variant))


def check_hand(template: Template, hand: Hand) -> bool:
    """Solves it again by its hand method. False if it has a structure that none suits."""
    variant = build_variant(template, hand.values)
    try:
        worked = checked_solution(variant, [key_from_json(part["key"]) for part in hand.parts])
    except ExgenError as error:
        raise ExgenError(f"{template.source}, seed {hand.seed}: {error} Nothing was issued or changed.") from None
    return worked is not None or variant.structure is None
