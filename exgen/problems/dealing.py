"""Dealing one template to a class, so that nobody's answers pass for a classmate's."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from exgen.acting import advice
from exgen.errors import ExgenError
from exgen.grading.keys import key_from_json, key_to_json
from exgen.grading.kinds.key import Key
from exgen.problems.building import build_variant
from exgen.problems.flaws import LuckyFinder, no_lucky_mistakes
from exgen.problems.parameters import Values
from exgen.problems.redrawing import draw_fairly
from exgen.problems.solutions import checked_derivation
from exgen.problems.template import Template
from exgen.problems.typed_keys import has_solved_parts
from exgen.problems.uniqueness import CopyGuard, Fingerprint, fingerprint
from exgen.problems.variant import Variant
from exgen.workers import Workers

# A template has run out once this many draws in a row clash, or the class has used up its draws.
_CLASHES_IN_A_ROW = 400
_DRAWS_A_STUDENT = 6

StoredParts = list[dict[str, Any]]


@dataclass(frozen=True)
class StoredVariant:
    """A variant as it is stored. `parts` lists each part's name, points and key."""

    seed: str
    values: Values
    parts: StoredParts


@dataclass(frozen=True)
class _Drawn:
    """It `is_confirmed` if its key has already passed the check by a hand method. `flaws` are by name."""

    stored: StoredVariant
    is_confirmed: bool
    flaws: list[str]


@dataclass(frozen=True)
class Deal:
    """`variants` holds a variant for each student.

    `sharing` counts the students whose answers would earn full marks for a classmate.
    `is_solved_twice` is false if some variant's key could not be checked by a hand method.
    `flaws` counts, by name, the variants with each flaw that redrawing did not get rid of.
    """

    variants: list[StoredVariant]
    sharing: int
    is_solved_twice: bool
    flaws: Counter[str]

    def flaw_warnings(self, template_id: str) -> list[str]:
        more = advice(command="`exgen bank check` says more.", page="The template's stress test says more.")
        return [
            f"{template_id}: in {count} of {len(self.variants)} variants {name}, and redrawing found no better. " + more
            for name, count in self.flaws.items()
        ]


def stored_form(variant: Variant) -> StoredParts:
    return [{"name": part.name, "points": part.points, "key": key_to_json(part.key)} for part in variant.parts]


def marks_bulges(parts: StoredParts) -> bool:
    """False if a diagram's key was issued without them. Its sheet did not ask for them, so they stay unmarked."""
    return all(part["key"].get("bulges") for part in parts if part["key"].get("kind") == "diagram")


def deal(
    template: Template,
    seeds: Sequence[Callable[[int], str]],
    workers: Workers,
    *,
    find_lucky: LuckyFinder = no_lucky_mistakes,
    customary: bool = False,
    issued: Iterable[StoredParts] = (),
    progress: Callable[[int], None] = lambda done: None,
) -> Deal:
    """Each of `seeds` gives one student's seed for each try. `issued` are classmates' variants."""
    guard = CopyGuard()
    with_bulges = True
    for parts in issued:
        guard.add(_fingerprint(parts))
        # A latecomer is asked what the class was asked.
        with_bulges = with_bulges and marks_bulges(parts)
    draw = partial(_draw, template, find_lucky=find_lucky, customary=customary, with_bulges=with_bulges)
    drawn = _draw_apart(template, draw, seeds, workers, guard, progress)
    is_solved_twice = _check_all_by_hand(template, drawn, workers, progress)
    return Deal(
        variants=[each.stored for each in drawn],
        sharing=guard.sharing(),
        is_solved_twice=is_solved_twice,
        flaws=Counter(name for each in drawn for name in each.flaws),
    )


def _draw_apart(
    template: Template,
    draw: Callable[[str], _Drawn],
    seeds: Sequence[Callable[[int], str]],
    workers: Workers,
    guard: CopyGuard,
    progress: Callable[[int], None],
) -> list[_Drawn]:
    """Draws in rounds, each time for the students whose last variant clashed, and adds the variants to the guard.

    When the template runs out, those students keep their last variant.
    """
    variants: dict[int, _Drawn] = {}
    waiting = list(range(len(seeds)))
    draws_left = _DRAWS_A_STUDENT * len(seeds) + _CLASHES_IN_A_ROW
    clashes_in_a_row = 0
    tries = 0
    while waiting:
        draws = workers.map(draw, [seeds[student](tries) for student in waiting])
        clashing = []
        for student, drawn in zip(waiting, draws, strict=True):
            variants[student] = drawn
            new = _fingerprint(drawn.stored.parts)
            if guard.clashes(new):
                clashing.append(student)
                clashes_in_a_row += 1
            else:
                guard.add(new)
                clashes_in_a_row = 0
            if drawn.is_confirmed:
                progress(len(variants) - len(clashing))
        draws_left -= len(waiting)
        tries += 1
        waiting = clashing
        if not template.varies or clashes_in_a_row >= _CLASHES_IN_A_ROW or draws_left <= 0:
            break
    for student in waiting:
        guard.add(_fingerprint(variants[student].stored.parts))
    return list(variants.values())


def _draw(template: Template, seed: str, *, find_lucky: LuckyFinder, customary: bool, with_bulges: bool) -> _Drawn:
    drawn = draw_fairly(template, seed, find_lucky, customary=customary)
    variant = drawn.variant if with_bulges else drawn.variant.without_bulges()
    stored = StoredVariant(seed=seed, values=variant.values, parts=stored_form(variant))
    names = dict.fromkeys(flaw.name for flaw in drawn.flaws)
    return _Drawn(stored, drawn.is_confirmed, flaws=list(names))


def _keys(parts: StoredParts) -> list[Key]:
    return [key_from_json(part["key"]) for part in parts]


def _fingerprint(parts: StoredParts) -> Fingerprint:
    worth_points = [part for part in parts if part["points"]]
    return fingerprint(_keys(worth_points))


def _check_all_by_hand(
    template: Template, drawn: list[_Drawn], workers: Workers, progress: Callable[[int], None]
) -> bool:
    """Checks each set of values once, and reports progress in students. False if no hand method suits some."""
    by_values = {repr(each.stored.values): each.stored for each in drawn}
    confirmed = {repr(each.stored.values) for each in drawn if each.is_confirmed}
    unconfirmed = [stored for values, stored in by_values.items() if values not in confirmed]
    results = [True] * len(confirmed)
    for is_checked in workers.map(partial(check_by_hand, template), unconfirmed):
        results.append(is_checked)
        progress(len(results) * len(drawn) // len(by_values))
    progress(len(drawn))
    return all(results)


def check_by_hand(template: Template, stored: StoredVariant) -> bool:
    """Solves it again by its hand method. False if none suits what it asks of its structure."""
    variant = build_variant(template, stored.values)
    try:
        derivation = checked_derivation(variant, _keys(stored.parts))
    except ExgenError as error:
        raise ExgenError(f"{template.source}, seed {stored.seed}: {error} Nothing was issued or changed.") from None
    return derivation is not None or not has_solved_parts(variant)
