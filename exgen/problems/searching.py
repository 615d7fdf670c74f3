"""What a list says of a template, and finding templates by that."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from exgen.errors import ExgenError, suggest
from exgen.methods.registry import METHODS
from exgen.problems.bank import Bank, topics_with
from exgen.problems.template import DIFFICULTIES, Template, topic_slug
from exgen.yaml_input.fields import check_word

SOURCES = ("own", "shipped")
_MAX_SEARCH_LENGTH = 200
_WORD = re.compile(r"[^\W_]+")
_HYPHEN = re.compile(r"[-\u2010-\u2015]")
# The ending of trusses, arches and beams, but not of truss.
_PLURAL = re.compile(r"(?<=ss|ch)es$|(?<=\w\w[^s])s$")
# Unicode does not take these apart into a letter and an accent.
_STROKED = str.maketrans("øłđı", "oldi")
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


@dataclass(frozen=True)
class BankEntry:
    """`method` is empty where the template names none. It `is_own` if it is the course's."""

    id: str
    title: str
    topic: str
    difficulty: str
    minutes: int
    method: str
    points: float
    is_own: bool


@dataclass(frozen=True)
class Indexed:
    """An entry, with the `words` that find it. Each has a space before it."""

    entry: BankEntry
    words: str

    @classmethod
    def of(cls, template: Template, *, is_own: bool) -> Self:
        spec = template.spec
        named = (spec.method or "").lower()
        method = named if named in METHODS else ""
        entry = BankEntry(
            id=template.id,
            title=str(spec.title),
            topic=str(spec.topic),
            difficulty=template.difficulty,
            minutes=spec.minutes,
            method=method,
            points=template.points,
            is_own=is_own,
        )
        texts = [spec.id, spec.title, spec.topic, spec.statement, *spec.tags]
        texts += [part.ask for part in spec.parts.values()]
        if spec.pool:
            texts += [question.ask for question in spec.pool.questions]
        if method:
            texts += [method, METHODS[method].title]
        return cls(entry, _spellings(" ".join(texts)))


@dataclass(frozen=True)
class Wanted:
    """An empty field asks for anything. `source` is one of `SOURCES`."""

    search: str = ""
    topic: str = ""
    method: str = ""
    difficulty: str = ""
    source: str = ""


def shipped_index() -> list[Indexed]:
    return [Indexed.of(template, is_own=False) for template in Bank().templates()]


def with_own(shipped: Sequence[Indexed], bank: Bank) -> list[Indexed]:
    """A course's template takes the place of a shipped one with the same id."""
    own = [Indexed.of(template, is_own=True) for template in bank.own.values()]
    return own + [each for each in shipped if each.entry.id not in bank.own]


def find(index: Sequence[Indexed], wanted: Wanted) -> list[BankEntry]:
    """By topic in the order of a course, and the shortest first within each.

    Each word of the search must begin some word of the template.
    """
    if len(wanted.search) > _MAX_SEARCH_LENGTH:
        raise ExgenError(f"a search may have {_MAX_SEARCH_LENGTH} characters at most.")
    beginnings = [" " + _PLURAL.sub("", word) for word in _words(wanted.search)]
    found = [each.entry for each in index if all(beginning in each.words for beginning in beginnings)]
    topics = topics_with(each.entry.topic for each in index)
    if wanted.topic:
        topic = topic_slug(wanted.topic)
        if topic not in topics:
            raise ExgenError(f"unknown topic '{topic}'. {suggest(topic, topics)}")
        found = [entry for entry in found if entry.topic == topic]
    if wanted.method:
        method = "-".join(_words(wanted.method))
        if method not in METHODS:
            raise ExgenError(f"unknown method '{wanted.method}'. {suggest(method, METHODS)}")
        found = [entry for entry in found if entry.method == method]
    if wanted.difficulty:
        difficulty = check_word(wanted.difficulty, DIFFICULTIES)
        found = [entry for entry in found if entry.difficulty == difficulty]
    if wanted.source:
        wants_own = check_word(wanted.source, SOURCES) == "own"
        found = [entry for entry in found if entry.is_own == wants_own]
    return sorted(found, key=lambda entry: (topics.index(entry.topic), entry.minutes, entry.id))


def _words(text: str) -> list[str]:
    """In lower case, with no accents."""
    apart = unicodedata.normalize("NFKD", text.casefold().translate(_STROKED))
    return _WORD.findall("".join(char for char in apart if not unicodedata.combining(char)))


def _spellings(text: str) -> str:
    """Müller-Breslau gives muller, breslau, mullerbreslau and mueller."""
    spelt_out = unicodedata.normalize("NFC", text.casefold()).translate(_SPELT_OUT)
    words = {*_words(text), *_words(_HYPHEN.sub("", text)), *_words(spelt_out)}
    return "".join(f" {word}" for word in sorted(words))
