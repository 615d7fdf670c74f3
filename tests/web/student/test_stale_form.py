"""A form that was opened before the latest attempt."""

import re

from tests.courses import write

PAGE = "/student/free/1"


def boxes_of(reply):
    fields = re.findall(r'<input[^>]* name="(p\d|attempts_seen)"[^>]*?value="([^"]*)"', reply.text)
    return dict(fields)


def test_an_old_tab_does_not_undo_a_newer_answer(site, course):
    course(f"assign {write('free.yaml', 'name: free', 'problems: [fixed.yaml]')}")
    me = site().as_student("00")
    old_tab = boxes_of(me.post(PAGE, p0="5"))
    me.post(PAGE, **old_tab | {"p0": "20"})
    # A double click sends the same stale form again, and is no conflict.
    assert me.post(PAGE, **old_tab | {"p0": "20"}).status_code == 200

    refused = me.post(PAGE, **old_tab | {"p1": "40"})
    assert (refused.status_code, boxes_of(refused)) == (409, {"attempts_seen": "2", "p0": "20", "p1": "40", "p2": ""})
    assert me.post(PAGE, **boxes_of(refused)).status_code == 200
    assert course("grade free --json")[0]["score"] == 2
