"""How a message names an option: as a flag on the command line, and as its control on a page."""

from exgen.acting import advice

_CONTROLS = {
    "--again": "the tick “Let old rows with no time replace later answers”",
    "--column": "the box “Columns”",
    "--date-order": "the choice “Dates”",
    "--encoding": "the box “Encoding”",
    "--map": "the box “Questions”",
    "--match": "the box “Mistyped students”",
    "--sheet": "the box “Sheet of a workbook”",
    "--skip-unmatched": "the tick “List rows that match no student”",
    "--sync": "the tick “Mark students who are not in it as having left”",
}


def option(flag: str) -> str:
    return advice(command=flag, page=_CONTROLS[flag])


def option_with(flag: str, pair: str) -> str:
    """An option that is given a NAME=VALUE. A pair with a value is quoted, since a heading may hold spaces."""
    typed = pair if pair.endswith("=") else f"'{pair}'"
    return advice(command=f"{flag} {typed}", page=f"the line “{pair}” in {_CONTROLS[flag]}")
