"""The bound on what a process keeps."""

import os

import pytest

from exgen.memory import Shelf, allowed_kilobytes

GIGABYTE = 10**9


@pytest.mark.parametrize(
    ("machine", "container", "megabytes"),
    [(16, "max", 300), (2, "max", 250), (16, str(GIGABYTE), 125), (1, str(4 * GIGABYTE), 125)],
)
def test_it_is_300_megabytes_or_an_eighth_of_the_memory(tmp_path, monkeypatch, machine, container, megabytes):
    answers = {"SC_PHYS_PAGES": machine * GIGABYTE // 1000, "SC_PAGE_SIZE": 1000}
    monkeypatch.setattr(os, "sysconf", answers.get, raising=False)
    limit = tmp_path / "memory.max"
    limit.write_text(f"{container}\n")
    assert allowed_kilobytes([tmp_path / "missing", limit]) == 1000 * megabytes


def test_a_system_that_does_not_say_gets_300_megabytes(monkeypatch):
    monkeypatch.delattr(os, "sysconf", raising=False)
    assert allowed_kilobytes([]) == 300_000


def test_a_thing_that_grows_pushes_out_the_one_that_was_used_longest_ago():
    shelf = Shelf(100)
    for name in "abc":
        shelf.put(name, name.upper(), 30)
    shelf.get("a")
    shelf.put("c", "C", 60)
    assert [shelf.get(name) for name in "abc"] == ["A", None, "C"]


def test_what_nobody_has_used_for_a_day_is_let_go():
    hours = 0
    shelf = Shelf(100, clock=lambda: 3600 * hours)
    shelf.put("a", "A", 1)
    hours = 2
    shelf.put("b", "B", 1)
    hours = 25
    shelf.put("c", "C", 1)
    assert [shelf.get(name) for name in "abc"] == [None, "B", "C"]
