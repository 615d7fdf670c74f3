"""Large structures are solved or refused within the bound on work, which is counted and not timed."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import pytest
import sympy
from typer.testing import CliRunner

from exgen.api import ExgenError, loads
from exgen.cli.main import app
from exgen.mechanics import effort
from exgen.mechanics.effort import TooMuchWork, limited, spend, steps_left
from exgen.mechanics.symbolic import algebra
from exgen.problems.building import build_variant, draw_variant
from exgen.problems.template import parse_template
from exgen.sheets.analysis import listings

a, b, c = sympy.symbols("a b c", positive=True)


def continuous_beam(spans, **changes):
    names = [f"J{k}" for k in range(len(spans) + 1)]
    members = [left + right for left, right in pairwise(names)]
    structure = {
        "joints": {name: [" + ".join(map(str, spans[:k])) or 0, 0] for k, name in enumerate(names)},
        "members": members,
        "supports": dict.fromkeys(names, "roller") | {"J0": "pin"},
        "loads": [{"member": member, "w": -1} for member in members],
    }
    return json.dumps(structure | changes)


@pytest.fixture
def small_bound(monkeypatch):
    """So that reaching the bound is quick."""
    monkeypatch.setattr(effort, "MAX_STEPS", 300_000)


def test_five_spans_with_a_symbol_each_have_their_formula():
    reaction = loads(continuous_beam("abcdf", symbols=list("abcdf")))["Ry(J1)"]
    # The tables give 43wL/38 at the first inner support of five equal spans.
    assert reaction.subs(dict.fromkeys(reaction.free_symbols, 1)) == sympy.Rational(43, 38)
    assert len(reaction.free_symbols) == 5


def test_a_thousand_line_loads_on_one_member_add_up():
    patches = {"member": "J0J1", "w": -1, "from": "k/100", "to": "(k + 1)/100", "each": {"k": [0, 999]}}
    assert loads(continuous_beam([10], loads=[patches]))["M(J0J1, 5)"] == pytest.approx(10**2 / 8)


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ("(a + b + c + d + f + g + h + p)^12", "too much work|too long"),
        ("sqrt(2) * ((a + b + c + d + f + g + h + p)^12)^4 / 1e60", "too much work|too long"),
        ("a * " + "(" * 9 + "(1.00000000001 + 0*a)" + "^12)" * 9, "power in the formula is too large"),
    ],
)
def test_a_formula_that_would_grow_without_end_is_refused(small_bound, load, cause):
    text = continuous_beam("L", symbols=list("Labcdfghp"), loads=[{"member": "J0J1", "w": load}])
    with pytest.raises(ExgenError, match=cause):
        loads(text)["Ry(J1)"]


def test_a_long_train_on_many_spans_is_refused_at_the_line_that_asks(small_bound):
    train = {"axles": [100] * 40, "spacing": [1.13] * 39}
    deck = [f"J{k}" for k in range(21)]
    text = continuous_beam([5] * 20, deck=deck, moving={"train": train}, find={"R": "moving_max(Ry(J1), train)"})
    with pytest.raises(ExgenError, match=r":1: R: this takes too much work"):
        _ = loads(text).results


def test_a_long_find_shares_one_bound_while_each_question_from_python_has_its_own(monkeypatch):
    find = {f"R{k}": f"unit_load(Ry(J1), uy(J0J1, {k / 100}))" for k in range(600)}
    solved = loads(continuous_beam([10], supports={"J0": "fixed", "J1": "roller"}, find=find))
    monkeypatch.setattr(effort, "MAX_STEPS", 30_000)
    with pytest.raises(ExgenError, match="too much work"):
        _ = solved.results
    reactions = [solved[question] for question in find.values()]
    # A propped cantilever's prop takes 5/16 of a load at midspan.
    assert reactions[500] == pytest.approx(-5 / 16)


def test_chains_of_comparisons_cannot_double_without_end():
    expression = "1"
    for _ in range(22):
        expression = f"(1 if 0<{expression}<2 else 0)"
    with pytest.raises(ExgenError, match="chains of comparisons"):
        loads(continuous_beam([10]))[expression]


def test_a_table_that_was_not_asked_for_is_cut_short_and_says_so():
    solved = loads(continuous_beam([5] * 60, find={"R": "Ry(J30)"}))
    assert solved.results["R"].value == pytest.approx(5)
    with limited(at_most=100_000):
        results, reactions, members = listings(solved)
    assert (len(results.rows), len(reactions.rows), reactions.note) == (1, 61, "")
    assert len(members.rows) < 60
    assert "too much work" in members.note


def test_a_document_that_is_too_large_is_refused_and_not_written(tmp_path):
    points = {"member": "J0J1", "fy": -1, "at": "k/101", "each": {"k": [1, 1000]}}
    file = tmp_path / "beam.yaml"
    file.write_text(continuous_beam([10], loads=[points | {"label": "a long label " * 10}]))
    reply = CliRunner().invoke(app, ["solve", str(file), "--out", str(tmp_path / "beam.pdf"), "--json"])
    assert "beam.pdf takes too much work" in json.loads(reply.stdout)["error"]
    assert not (tmp_path / "beam.pdf").exists()


def test_drawing_a_variant_is_bounded_but_an_issued_one_is_always_built(monkeypatch):
    template = {
        "id": "beam",
        "title": "Beam",
        "topic": "beams",
        "statement": "Find the reaction.",
        "structure": json.loads(continuous_beam([8, 8])),
        "parts": {"By": {"ask": "Reaction", "answer": "Ry(J1)", "unit": "kN"}},
    }
    parsed = parse_template(json.dumps(template), "beam.yaml")
    monkeypatch.setattr(effort, "MAX_STEPS", 100)
    with pytest.raises(ExgenError, match=r"beam\.yaml: this takes too much work"):
        draw_variant(parsed, "1")
    assert build_variant(parsed, {}).parts[0].key.value == pytest.approx(10)


def test_inner_work_counts_toward_the_outer_bound():
    with limited(at_most=100):
        with limited():
            spend(60)
        with pytest.raises(TooMuchWork), limited():
            spend(60)
        assert steps_left() == 40


def test_each_thread_has_its_own_bound_and_keeps_its_trace_function():
    def expand_without_end():
        before = sys.gettrace()
        with pytest.raises(TooMuchWork), limited(at_most=10_000, count_calls=True):
            algebra.cancelled((a + b + c + 1) ** 40 / (a + b))
        return sys.gettrace() is before

    with limited(at_most=100), ThreadPoolExecutor(1) as pool:
        assert pool.submit(expand_without_end).result()
        assert steps_left() == 100


@pytest.mark.parametrize(
    ("expression", "lowest"),
    [
        (1 / (a + b) + 1 / (a - b), 2 * a / (a**2 - b**2)),
        ((a**2 - b**2) / (2 * a + 2 * b), (a - b) / 2),
        ((a**2 - b**2) / (a**2 + 2 * a * b + b**2), (a - b) / (a + b)),
        (a / (b - a) + a / (a - b), 0),
        (1 / (1 + 1 / (a + 1 / b)), (a * b + 1) / (a * b + b + 1)),
        ((sympy.sqrt(a + c) + b) * (sympy.sqrt(a + c) - b), a + c - b**2),
        ((sympy.sqrt(2) + sympy.sqrt(3)) ** 2 * a, 5 * a + 2 * sympy.sqrt(6) * a),
    ],
)
def test_fractions_come_out_in_lowest_terms(expression, lowest):
    assert algebra.cancelled(expression) == lowest
