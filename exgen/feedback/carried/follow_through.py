"""Which of a student's wrong answers follow correctly from their earlier ones."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

from exgen.feedback.carried.narrowing import narrowed
from exgen.feedback.carried.routes import Earlier, Routes
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.verdicts import Verdict

# A right answer this far from its key, as a share of the tolerance, may put a later one outside its own.
_ROUGH = 0.1


class Followed(NamedTuple):
    """`key` is the one by which the answer is right. It rests on the `earlier` answers as they are given here."""

    key: Key
    earlier: Earlier


class FollowThrough:
    """Takes one student's answers in the order of the parts.

    `routes` is called only when it is needed, since it rebuilds the variant. `is_a_slip` says whether a wrong answer
    could be an honest one.
    """

    def __init__(
        self,
        keys: Mapping[str, Key],
        routes: Callable[[], Routes],
        is_a_slip: Callable[[str, Any], bool],
        *,
        is_strict: bool,
    ) -> None:
        self._keys = keys
        self._routes = routes
        self._is_a_slip = is_a_slip
        self._is_strict = is_strict
        # The answers so far, with None for one that is right.
        self._earlier: dict[str, Any] = {}
        # Those that are wrong in themselves, and not only in their sign.
        self._plainly_wrong: set[str] = set()
        # Those that carry nothing.
        self._void: dict[str, Any] = {}
        # A carried answer may be written to three figures while the calculator keeps them all.
        self._unrounded: dict[str, float] = {}
        # A right answer may be rounded, or only happen to be near the key, and be worked on from as it is written.
        self._rough: dict[str, float] = {}
        self._carried: set[str] = set()
        # The diagrams that are not right. A movement follows from M, and an effect from its influence line.
        self._diagrams: dict[str, Any] = {}

    def take_right(self, name: str, reading: Any) -> None:
        key = self._keys[name]
        self._earlier[name] = None
        if isinstance(key, NumberKey) and abs(reading - key.value) > _ROUGH * key.tolerance:
            self._rough[name] = reading

    def take_miss(self, name: str, reading: Any, verdict: Verdict) -> Followed | None:
        """How it follows, if it does."""
        key = self._keys[name]
        if key.kind == "choice":
            return None
        followed = self._followed(name, reading, self._versions()) or self._followed_from_diagram(name, reading)
        if followed and self._was_chosen_for_ease(key, reading):
            self._void_the_wrong_ones()
            followed = None
        if followed:
            self._carried.add(name)
            if isinstance(followed.key, NumberKey):
                self._unrounded[name] = followed.key.value
        elif verdict is Verdict.WRONG:
            self._plainly_wrong.add(name)
        if isinstance(key, DiagramKey):
            self._diagrams[name] = reading
        else:
            is_void = not followed and self._is_void(name, reading)
            (self._void if is_void else self._earlier)[name] = reading
        return followed

    def rests_on(self, name: str, reading: Any, followed: Followed) -> list[str]:
        """The earlier answers without which it would not follow."""
        used = [part for part, given in followed.earlier.items() if given is not None]
        if len(used) == 1:
            return used
        needed = [part for part in used if not self._followed(name, reading, [{**followed.earlier, part: None}])]
        # A rounded answer that is right makes little difference beside a wrong one.
        wrong = [part for part in needed if part not in self._rough]
        return wrong or needed or [part for part in used if part not in self._rough][:1] or used

    def _versions(self) -> list[Earlier]:
        """The numbers that the student may have worked on from."""
        versions: list[Earlier] = [dict(self._earlier)] if _has_wrong(self._earlier) else []
        if self._unrounded:
            versions.append(self._earlier | self._unrounded)
        if self._rough:
            versions.append(self._earlier | self._rough)
        return versions

    def _followed(self, name: str, reading: Any, versions: list[Earlier]) -> Followed | None:
        key = self._keys[name]
        if key.kind == "diagram" and versions:
            # Its ordinates may come from several versions at once.
            others = [other for earlier in versions for other in self.following(name, earlier)]
            fitting = key.fitting(reading, others)
            return Followed(fitting, versions[0]) if fitting else None
        for earlier in versions:
            for other in self.following(name, earlier):
                if other.judge(reading).verdict is Verdict.CORRECT:
                    return Followed(other, earlier)
        return None

    def _followed_from_diagram(self, name: str, reading: Any) -> Followed | None:
        key = self._keys[name]
        if not isinstance(key, NumberKey) or _is_nothing(key, reading):
            return None
        for diagram, drawn in self._diagrams.items():
            for other in narrowed(key, self._routes().from_diagram(name, diagram, drawn)):
                if other.judge(reading).verdict is Verdict.CORRECT:
                    return Followed(other, {diagram: drawn})
        return None

    def following(self, name: str, earlier: Earlier) -> Iterator[Key]:
        """The keys that this part would have if those answers were right."""
        routes = self._routes()
        if self._is_strict:
            usual = chain(routes.along_working(name, earlier), routes.by_statics(name, earlier))
            yield from narrowed(self._keys[name], usual, routes.spare(name, earlier))
            return
        yield from routes.by_statics(name, earlier)
        # Lenient marking believes any number, which must not extend to more routes than it did.
        wrong = {part: given for part, given in earlier.items() if given is not None and part not in self._carried}
        if all(self._is_a_slip(part, given) for part, given in wrong.items()):
            yield from routes.along_working(name, earlier)

    def _was_chosen_for_ease(self, key: Key, reading: Any) -> bool:
        """Numbers that wipe out a later answer, as all the load on one support does, were not worked out."""
        may_be_invented = self._is_strict and any(part in self._plainly_wrong for part in self._earlier)
        return may_be_invented and _is_nothing(key, reading)

    def _void_the_wrong_ones(self) -> None:
        self._void |= {part: given for part, given in self._earlier.items() if given is not None}
        self._earlier = {part: None for part, given in self._earlier.items() if given is None}
        self._unrounded = {}

    def _is_void(self, name: str, reading: Any) -> bool:
        """A zero or an invented number makes later answers easy, so it carries nothing, and nor does what follows."""
        if _is_nothing(self._keys[name], reading):
            return True
        if self._is_strict and not self._is_a_slip(name, reading):
            return True
        if not self._void:
            return False
        routes = self._routes()
        with_void = self._earlier | self._void
        others = routes.by_statics(name, with_void)
        if self._is_strict:
            others = chain(others, routes.along_working(name, with_void))
        return self._keys[name].fitting(reading, others) is not None


def _has_wrong(earlier: Earlier) -> bool:
    return any(given is not None for given in earlier.values())


def _is_nothing(key: Key, reading: Any) -> bool:
    """Whether the answer is zero throughout, to within the key's tolerance."""
    if isinstance(key, NumberKey):
        return bool(abs(reading) <= key.tolerance)
    if isinstance(key, DiagramKey):
        drawn = [abs(value) for stretch in reading for value in (stretch.first, stretch.last)]
        return bool(max(drawn) <= min(key.tolerances))
    if isinstance(key, FormulaKey):
        return replace(key, values=[0.0] * len(key.values)).judge(reading).verdict is Verdict.CORRECT
    return not reading
