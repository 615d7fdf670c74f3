"""What every page is given for showing times."""

from datetime import datetime
from functools import partial
from zoneinfo import ZoneInfo

from exgen.exchange.durations import minutes_in_words, time_left_in_words
from exgen.exchange.timestamps import in_words, local_time
from exgen.store.tables import utc_now


def briefly(local: datetime | str) -> str:
    """For tables and lists, as in "Thu 1 Jan 2099, 12:00". It takes a local time, which may be ISO text."""
    moment = datetime.fromisoformat(local) if isinstance(local, str) else local
    return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M}"


def time_names(zone: ZoneInfo) -> dict[str, object]:
    return {
        "now": utc_now(),
        "when": partial(in_words, zone=zone),
        "briefly": briefly,
        "local": partial(local_time, zone=zone),
        "duration": minutes_in_words,
        "time_left": time_left_in_words,
    }
