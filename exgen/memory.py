"""The bound on what a process keeps of students' variants, and the shelves that keep them within it."""

import gc
import os
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

Name = TypeVar("Name", bound=Hashable)
Thing = TypeVar("Thing")

_MOST_KILOBYTES = 300_000
_SHARE_OF_THE_MACHINE = 1 / 8
# So that a small class does not fill a shelf with the assignments of a whole term.
_MOST_IDLE_SECONDS = 24 * 60 * 60
_CONTROL_GROUPS = Path("/sys/fs/cgroup")
_OWN_GROUPS = Path("/proc/self/cgroup")


def allowed_kilobytes(limit_files: Sequence[Path]) -> float:
    """Each of the files may hold a limit in bytes. A missing one sets none, and nor does one that says "max"."""
    limits = []
    # Windows has no `sysconf`.
    with suppress(AttributeError, OSError, ValueError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    for file in limit_files:
        with suppress(OSError, ValueError):
            limits.append(int(file.read_text(encoding="ascii")))
    shares = [_SHARE_OF_THE_MACHINE * limit / 1000 for limit in limits if limit > 0]
    return min([_MOST_KILOBYTES, *shares])


def _limit_files() -> list[Path]:
    """Where Linux states the memory of a container, or of the service that this process belongs to."""
    files = [_CONTROL_GROUPS / "memory.max", _CONTROL_GROUPS / "memory" / "memory.limit_in_bytes"]
    with suppress(OSError, ValueError):
        own_group = _OWN_GROUPS.read_text(encoding="utf-8").partition("0::/")[2].strip()
        files.append(_CONTROL_GROUPS / own_group / "memory.max")
    return files


_ALLOWED = allowed_kilobytes(_limit_files())
# The rest is for what has been let go and is not yet freed.
FOR_PREPARED = 0.62 * _ALLOWED
FOR_UNPREPARED = 0.1 * _ALLOWED
FOR_SOLUTIONS = 0.05 * _ALLOWED
_WORTH_FREEING = 0.2 * _ALLOWED


@dataclass(slots=True)
class _Kept(Generic[Thing]):
    thing: Thing
    kilobytes: float
    used_at: float


class Shelf(Generic[Name, Thing]):
    """Keeps things up to an estimated size. Those that were used longest ago make room. Any thread may use it."""

    def __init__(self, most_kilobytes: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._most_kilobytes = most_kilobytes
        self._clock = clock
        # From the one that was used longest ago.
        self._kept: OrderedDict[Name, _Kept[Thing]] = OrderedDict()
        self._kilobytes = 0.0
        self._kilobytes_let_go = 0.0
        self._lock = threading.Lock()

    def get(self, name: Name) -> Thing | None:
        with self._lock:
            kept = self._kept.get(name)
            if kept is None:
                return None
            self._kept.move_to_end(name)
            kept.used_at = self._clock()
            return kept.thing

    def put(self, name: Name, thing: Thing, kilobytes: float) -> None:
        """It takes the place of whatever had that name."""
        with self._lock:
            self._remove(name)
            self._kept[name] = _Kept(thing, kilobytes, used_at=self._clock())
            self._kilobytes += kilobytes
            self._make_room()

    def remove(self, name: Name) -> None:
        with self._lock:
            self._remove(name)

    def free_what_was_let_go(self) -> None:
        """About half of a variant is in cycles, which Python seldom looks for. Looking stops every thread a while."""
        if self._kilobytes_let_go > _WORTH_FREEING:
            self._kilobytes_let_go = 0.0
            gc.collect()

    def _remove(self, name: Name) -> None:
        if kept := self._kept.pop(name, None):
            self._kilobytes -= kept.kilobytes

    def _make_room(self) -> None:
        idle_since = self._clock() - _MOST_IDLE_SECONDS
        while self._kept:
            name, oldest = next(iter(self._kept.items()))
            if self._kilobytes <= self._most_kilobytes and oldest.used_at >= idle_since:
                return
            self._remove(name)
            self._kilobytes_let_go += oldest.kilobytes
