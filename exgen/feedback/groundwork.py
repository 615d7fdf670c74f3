"""What marking a wrong answer needs to know of a variant, whoever answers and however."""

import threading
from collections.abc import Callable
from functools import cached_property

from exgen.derivation.expressions import nodes_under
from exgen.feedback.carried.routes import Routes
from exgen.feedback.hints.diagnosis import Diagnosis
from exgen.feedback.worked import WorkedVariant
from exgen.problems.variant import Variant

# These are fitted to what the problems of the bank hold, beside their variants.
_KILOBYTES_A_MEMBER = 1.5
_KILOBYTES_A_NODE = 0.8


class Groundwork:
    """Each piece is worked out when it is first needed, and holds nothing of any student's answers.

    It is used inside `with groundwork:`, which lets in one thread at a time. When that thread leaves, the bulky
    things that its results were worked out from are let go, and `after_use` is called.
    """

    def __init__(self, rebuild: Callable[[], Variant], after_use: Callable[["Groundwork"], None] | None = None) -> None:
        self.is_prepared = False
        self._rebuild = rebuild
        self._after_use = after_use
        self._lock = threading.RLock()
        self._depth = 0

    def __enter__(self) -> None:
        self._lock.acquire()
        self._depth += 1

    def __exit__(self, *exception: object) -> None:
        self._depth -= 1
        try:
            if not self._depth:
                self._finish_use()
        finally:
            self._lock.release()

    def _finish_use(self) -> None:
        if "diagnosis" in vars(self):
            self.diagnosis.tidy()
        if self._after_use and "worked" in vars(self):
            self._after_use(self)

    @cached_property
    def worked(self) -> WorkedVariant:
        return WorkedVariant(self._rebuild())

    @cached_property
    def routes(self) -> Routes:
        return Routes(self.worked)

    @cached_property
    def diagnosis(self) -> Diagnosis:
        return Diagnosis(self.worked)

    @property
    def kilobytes(self) -> float:
        """Roughly what it holds. Once it has a working, it counts as if it were prepared."""
        kilobytes = self.worked.variant.kilobytes
        if "derivation" in vars(self.worked):
            kilobytes += self._kilobytes_of_working
        return kilobytes

    @cached_property
    def _kilobytes_of_working(self) -> float:
        structure = self.worked.variant.structure
        members = len(structure.members) if structure else 0
        nodes = len(nodes_under(self.worked.shown))
        return _KILOBYTES_A_MEMBER * members + _KILOBYTES_A_NODE * nodes
