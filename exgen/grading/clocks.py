"""One student's clock under a time limit."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum


class Stage(StrEnum):
    """How a sitting stands. It is `missed` if it was never started and no longer can be."""

    NOT_STARTED = "not_started"
    RUNNING = "running"
    OVER = "over"
    MISSED = "missed"


@dataclass(frozen=True)
class Clock:
    """`minutes` include the student's extra time. It stops at `cut_off`, however many of them are left."""

    minutes: float
    started_at: datetime | None
    cut_off: datetime | None

    def end_if_started(self, start: datetime) -> datetime:
        end = start + timedelta(minutes=self.minutes)
        return min(end, self.cut_off) if self.cut_off else end

    @property
    def ends_at(self) -> datetime | None:
        return self.end_if_started(self.started_at) if self.started_at else None

    def stage(self, at: datetime) -> Stage:
        if self.ends_at:
            return Stage.RUNNING if at < self.ends_at else Stage.OVER
        if self.cut_off and at >= self.cut_off:
            return Stage.MISSED
        return Stage.NOT_STARTED

    def seconds_left(self, at: datetime) -> float:
        """Before the start, those that the student would have by starting then."""
        end = self.end_if_started(self.started_at or at)
        return max(0.0, (end - at).total_seconds())
