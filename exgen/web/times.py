"""What every page is given for showing times."""

from functools import partial
from zoneinfo import ZoneInfo

from exgen.exchange.durations import minutes_in_words, time_left_in_words
from exgen.exchange.timestamps import in_words, local_time
from exgen.store.tables import utc_now


def time_names(zone: ZoneInfo) -> dict[str, object]:
    return {
        "now": utc_now(),
        "when": partial(in_words, zone=zone),
        "local": partial(local_time, zone=zone),
        "duration": minutes_in_words,
        "time_left": time_left_in_words,
    }
