import os
import time
from functools import partial

import pytest

from exgen.errors import ExgenError
from exgen.pairs import pairs
from exgen.side_process import SideProcess, Unfinished


def test_work_is_done_elsewhere_and_a_process_that_dies_is_replaced():
    side = SideProcess(seconds=60)
    first = side.run(os.getpid)
    assert first != os.getpid()
    with pytest.raises(ExgenError, match="A column"):
        side.run(partial(pairs, ["no sign"], "A column"))
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        side.run(partial(divmod, 1, 0))
    assert side.run(os.getpid) == first
    with pytest.raises(Unfinished, match="has stopped"):
        side.run(partial(os._exit, 1))
    assert side.run(os.getpid) != first
    side.stop()


def test_work_that_outlasts_its_time_is_stopped():
    with pytest.raises(Unfinished, match=r"more than 0\.1 seconds"):
        SideProcess(seconds=0.1).run(partial(time.sleep, 600))
