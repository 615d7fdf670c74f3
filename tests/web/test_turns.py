"""The order in which waiting requests go, by a clock that the tests move."""

import asyncio

import pytest

from exgen.web import turns as module
from exgen.web.turns import AT_ONCE, LONG_WAIT, SLOW, Lane, Turns

FOR_EVER = 600


class Hall:
    def __init__(self):
        self.now = 0.0
        self.turns = Turns(clock=lambda: self.now)

    async def fill(self, lane):
        return [await self.turns.take(lane, FOR_EVER) for _ in range(AT_ONCE)]

    async def join(self, lane):
        task = asyncio.create_task(self.turns.take(lane, FOR_EVER))
        await settle()
        return task

    async def end(self, turn):
        self.turns.end(turn)
        await settle()


async def settle():
    for _ in range(3):
        await asyncio.sleep(0)


def in_a_hall(test):
    return lambda: asyncio.run(test(Hall()))


@in_a_hall
async def test_answers_go_in_order_and_ahead_of_a_page_that_came_first(hall):
    pages = await hall.fill(Lane.OTHERS)
    storing = await hall.fill(Lane.ANSWERS)
    page = await hall.join(Lane.OTHERS)
    first = await hall.join(Lane.ANSWERS)
    second = await hall.join(Lane.ANSWERS)
    await hall.end(pages[0])
    await hall.end(storing[0])
    assert (first.done(), second.done(), page.done()) == (True, False, False)
    await hall.end(storing[1])
    assert (second.done(), page.done()) == (True, True)


@in_a_hall
async def test_pages_go_on_while_answers_are_stuck(hall):
    await hall.fill(Lane.ANSWERS)
    answer = await hall.join(Lane.ANSWERS)
    page = await hall.join(Lane.OTHERS)
    assert not page.done()
    hall.now += 2 * LONG_WAIT
    assert await page
    assert not answer.done()
    assert not hall.turns.is_behind


@in_a_hall
async def test_slow_pages_do_not_hold_up_the_next(hall):
    await hall.fill(Lane.OTHERS)
    page = await hall.join(Lane.OTHERS)
    assert not page.done()
    hall.now += SLOW
    assert await page


@in_a_hall
async def test_it_is_behind_while_a_moving_queue_is_long(hall):
    storing = await hall.fill(Lane.ANSWERS)
    await hall.join(Lane.ANSWERS)
    await hall.join(Lane.ANSWERS)
    assert not hall.turns.is_behind
    hall.now += 2 * LONG_WAIT
    await hall.end(storing[0])
    assert hall.turns.is_behind
    await hall.end(storing[1])
    assert not hall.turns.is_behind


@in_a_hall
async def test_one_who_gives_up_leaves_no_place_taken(hall):
    storing = await hall.fill(Lane.ANSWERS)
    assert await hall.turns.take(Lane.ANSWERS, patience=0) is None
    waiting = await hall.join(Lane.ANSWERS)
    # Its turn comes just as it is cancelled.
    hall.turns.end(storing[0])
    waiting.cancel()
    await settle()
    assert await hall.turns.take(Lane.ANSWERS, patience=0)


@in_a_hall
async def test_a_full_lane_turns_the_next_away(hall):
    await hall.fill(Lane.ANSWERS)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(module, "MOST_WAITING", 1)
        await hall.join(Lane.ANSWERS)
        assert await hall.turns.take(Lane.ANSWERS, FOR_EVER) is None


@in_a_hall
async def test_spare_time_work_goes_singly_and_only_after_a_lull(hall):
    page = await hall.turns.take(Lane.OTHERS, FOR_EVER)
    first = await hall.join(Lane.SPARE_TIME)
    second = await hall.join(Lane.SPARE_TIME)
    assert not first.done()
    await hall.end(await hall.turns.take(Lane.ANSWERS, FOR_EVER))
    await hall.end(page)
    assert not first.done()
    hall.now += 2 * SLOW
    turn = await first
    assert not second.done()
    await hall.end(turn)
    assert second.done()
