"""What the stored copies of a student's rows amount to: a row that was imported several times is one attempt."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from operator import itemgetter

from exgen.grading.standings import Attempt
from exgen.store.attempts import Copy, Sending
from exgen.store.tables import Origin


def attempts_in(copies: Iterable[Copy], generation: int) -> list[Attempt]:
    """Those at this generation of the student's numbers, in the order in which they were made."""
    by_attempt = defaultdict(list)
    for copy in copies:
        if not copy.is_undone and copy.sending.generation == generation:
            by_attempt[copy.attempt_id].append(copy.sending)
    attempts = []
    for attempt_id in sorted(by_attempt):
        sendings = by_attempt[attempt_id]
        first = sendings[0]
        is_online = first.origin is Origin.SERVICE
        is_free = first.origin is Origin.SCANNED
        attempts.append(Attempt(first.at, answers_as_edited(sendings), is_online=is_online, is_free=is_free))
    return in_order(attempts)


def answers_as_edited(copies: Sequence[Sending]) -> dict[str, str]:
    """The answers of one attempt, from its copies in the order of their import.

    An edit outlasts a fresh export, which brings back the text from before the edit. So a part's answer is the last
    text that no earlier copy had.
    """
    first, *later = copies
    answers = dict(first.answers)
    edited = [copy for copy in later if copy.answers != first.answers]
    if not edited:
        return answers
    seen = set(first.answers.items())
    for copy in edited:
        for part, text in copy.answers.items():
            if (part, text) not in seen:
                seen.add((part, text))
                answers[part] = text
    return answers


def in_order(stored: list[Attempt]) -> list[Attempt]:
    """By time. One with no time comes after all that were stored before it."""
    if len(stored) < 2:
        return stored
    latest = datetime.min
    timed = []
    for attempt in stored:
        latest = max(latest, attempt.at or latest)
        timed.append((attempt.at or latest, attempt))
    return [attempt for _, attempt in sorted(timed, key=itemgetter(0))]
