import pytest

from exgen.errors import ExgenError
from exgen.problems.searching import Indexed, Wanted, find
from exgen.problems.template import parse_template

TEXT = """id: {id}
title: {title}
topic: {topic}
statement: {statement}
parts:
  why: {{ask: {ask}, kind: open}}
"""


def indexed(name, more="", *, is_own=False, title="A problem", topic="beams", statement="Think.", ask="Say why"):
    text = TEXT.format(id=name, title=title, topic=topic, statement=statement, ask=ask)
    return Indexed.of(parse_template(text + more, name), is_own=is_own)


INDEX = [
    indexed("lines", "method: muller-breslau\ndifficulty: hard", topic="influence-lines"),
    indexed("roof", "tags: [Første år]", title="A Pratt truss", topic="Old exams", is_own=True),
    indexed("bridge", "minutes: 30", statement="The three-hinged arch stands.", ask="Find the thrust"),
    indexed("quick-one", "minutes: 2", statement="A beam in March."),
]


def found(**wanted):
    return [entry.id for entry in find(INDEX, Wanted(**wanted))]


@pytest.mark.parametrize(
    "search",
    ["Müller-Breslau", "muller breslau", "MUELLER", "mullerbreslau", "Mu\u0308ller\u2013Breslau's", "bresl principle"],
)
def test_a_name_is_found_however_it_is_typed(search):
    assert found(search=search) == ["lines"]


@pytest.mark.parametrize(
    ("search", "ids"),
    [
        ("trusses", ["roof"]),
        ("forste ar", ["roof"]),
        ("arches", ["bridge"]),
        ("three hinged thrust", ["bridge"]),
        ("quick-one", ["quick-one"]),
        ("thrust pratt", []),
        (".* (", ["quick-one", "bridge", "lines", "roof"]),
    ],
)
def test_every_word_must_begin_a_word_of_the_template(search, ids):
    assert found(search=search) == ids


def test_filters():
    assert found(method="Müller-Breslau") == found(difficulty="Hard") == ["lines"]
    assert found(source="own") == found(topic="Old exams") == ["roof"]
    assert found(source="shipped", topic="beams") == ["quick-one", "bridge"]


@pytest.mark.parametrize(
    ("wanted", "message"),
    [({"method": "jionts"}, "Did you mean 'joints'"), ({"topic": "bems"}, "'beams'"), ({"search": "a" * 201}, "200")],
)
def test_a_mistaken_filter_is_refused(wanted, message):
    with pytest.raises(ExgenError, match=message):
        found(**wanted)
