"""The gradebook's download. Student 00 has 3 of 4."""

import html

import pytest

from tests.courses import send

MOODLE = "/instructor/gradebook?name=hw&form=moodle"
BROWSER = {"Accept": "text/html"}


@pytest.fixture
def instructor(course, site):
    send(course, "00,,20,,80")
    return site().as_instructor()


def test_a_browser_is_told_the_maximum_and_the_key_first(instructor):
    shown = html.unescape(instructor.get(MOODLE, headers=BROWSER).text)
    assert "the column 'Homework' must be out of 4." in shown
    assert "'Map to' to 'ID number'" in shown
    assert 'name="out_of"' in shown


def test_a_changed_maximum_is_shown_before_it_is_downloaded(instructor):
    changed = instructor.get(f"{MOODLE}&out_of=100&shown_for=&anyway=1", headers=BROWSER)
    assert "must be out of 100." in changed.text
    file = instructor.get(f"{MOODLE}&out_of=100&shown_for=100&anyway=1", headers=BROWSER)
    assert file.text.splitlines()[1] == "00,,,75"


def test_a_script_gets_the_file_at_once(instructor):
    assert instructor.get(MOODLE).text.splitlines()[1] == "00,,,3"


@pytest.mark.parametrize("maximum", ["ten", "0", "nan"])
def test_a_bad_maximum_is_refused_with_its_reason(instructor, maximum):
    refused = instructor.get(f"{MOODLE}&out_of={maximum}")
    assert refused.is_client_error
    assert "The maximum" in refused.text
