"""Judging one answer against its key. Every route in reads answers here."""

import contextlib
from typing import Any

from exgen.grading.kinds.key import Key
from exgen.grading.natural.registry import read_strictly
from exgen.grading.rules import DEFAULT_RULES, Manner, ReadingRules
from exgen.grading.verdicts import Judgement, Unreadable, Verdict


def read(text: str, key: Key, rules: ReadingRules = DEFAULT_RULES) -> Any:
    if len(text) > key.max_characters:
        raise Unreadable(f"An answer may have {key.max_characters} characters at most.")
    if rules.manner is Manner.LITERAL:
        return key.read(text, rules.decimal_mark)
    if rules.manner is Manner.LENIENT:
        with contextlib.suppress(Unreadable):
            return key.read(text, rules.decimal_mark)
    return read_strictly(text, key, rules.decimal_mark)


def judge(text: str, key: Key, rules: ReadingRules = DEFAULT_RULES) -> Judgement:
    if not text.strip():
        return Judgement(Verdict.BLANK)
    try:
        return key.judge(read(text, key, rules))
    except Unreadable as reason:
        return Judgement(Verdict.UNREADABLE, str(reason))
