"""What marking a wrong answer needs to know of a variant, whoever answers and however."""

import threading
from collections.abc import Callable
from functools import cached_property

from exgen.feedback.carried.routes import Routes
from exgen.feedback.hints.diagnosis import Diagnosis
from exgen.feedback.worked import WorkedVariant
from exgen.problems.variant import Variant


class Groundwork:
    """Each piece is worked out when it is first needed, and holds nothing of any student's answers.

    One thread uses it at a time, by holding its `lock`.
    """

    def __init__(self, rebuild: Callable[[], Variant]) -> None:
        self.lock = threading.Lock()
        self.is_prepared = False
        self._rebuild = rebuild

    @cached_property
    def worked(self) -> WorkedVariant:
        return WorkedVariant(self._rebuild())

    @cached_property
    def routes(self) -> Routes:
        return Routes(self.worked)

    @cached_property
    def diagnosis(self) -> Diagnosis:
        return Diagnosis(self.worked)

    def prepare(self) -> None:
        """Work out beforehand what most wrong answers need."""
        with self.lock:
            if not self.is_prepared:
                self.diagnosis.prepare()
                self.is_prepared = True
