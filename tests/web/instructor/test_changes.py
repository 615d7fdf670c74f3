"""The instructor's changes to terms and marks."""

import pytest

from tests.courses import write

OWN = "/instructor/assignments/two"


@pytest.mark.parametrize(
    ("path", "fields", "said"),
    [
        (f"{OWN}/due", {"due": "2100-01-01"}, "Due Friday"),
        (f"{OWN}/release", {}, "Solutions are released"),
        (f"{OWN}/drop", {"part": "1.By"}, "1.By is dropped"),
        (f"{OWN}/students/1/override", {"part": "1.By", "points": "1", "reason": "図" * 500}, "1.By set to 1"),
        (f"{OWN}/students/1/extend", {"attempts": "1"}, "Extension"),
        (f"{OWN}/students/1/redraw", {"problem": "1"}, "Redrew"),
        ("/instructor/roster/1/revoke", {}, "The new code"),
    ],
)
def test_a_reload_does_not_make_a_change_again(site, course, path, fields, said):
    course(f"assign {write('two.yaml', 'name: two', 'problems: [own.yaml]', 'attempts: 2')}")
    instructor = site().as_instructor()
    reply = instructor.post(path, **fields)
    assert (reply.request.method, f'role="status">{said}' in reply.text) == ("GET", True)
    assert len(reply.history[0].headers["set-cookie"]) < 4096
    assert 'role="status"' not in instructor.get(reply.url).text


def test_a_faulty_correction_comes_back_to_be_mended(site):
    reply = site().as_instructor().post("/instructor/assignments/hw/regrade/1", template="id: [mine", never_lower="on")
    assert (reply.status_code, "id: [mine\n</textarea>" in reply.text, " checked" in reply.text) == (400, True, True)


def test_a_preview_takes_any_seed(site):
    assert site().as_instructor().get(f"/instructor/bank/cantilever?seed={'9' * 4300}").status_code == 200
