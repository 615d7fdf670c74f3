"""Names and ids, without what spreadsheets and forms add to them."""

import re
import unicodedata

EMAIL = re.compile(r"(?<![^\s<:#])[^\s<>:@]{1,100}@[\w.-]+\.\w+")
SPREADSHEET_ERROR = r"(?:REF!|VALUE!|NAME\?|NUM!|DIV/0!|ERROR!)"
# Forms write "anonymous" for a missing address, and Moodle's grading sheets number their participants.
_PLACEHOLDER = re.compile(
    r"n/a|null|an[oóô]n(?:ym(?:ous|e)?|imo(?:wy)?|iem)|匿名|익명|(?-i:Participante?|Teilnehmer/in) ?\d+|\W*|"
    + SPREADSHEET_ERROR,
    re.IGNORECASE,
)
_UNPRINTED = re.compile(r"[\x00-\x1f\u200b]")
_KEPT_AS_TEXT = re.compile(r"""="(?P<formula>.*)"|'(?P<quoted>[-=+@\d].*)|(?P<whole>\d+)[.,]0+""")
_GROUPED = re.compile(r"\d{1,3}(?:,\d{3})+")
# Far more than any name or id may have, so what is cut is refused all the same.
_LONGEST = 1000


def clean(cell: str) -> str:
    """A name or an id, without the marks by which spreadsheets keep it as text."""
    words = _UNPRINTED.sub(" ", cell.strip()[:_LONGEST]).split()
    text = unicodedata.normalize("NFC", " ".join(words))
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[kept.lastgroup or 0] if kept else text


def clean_identifier(cell: str) -> str:
    """An address without its trimmings, and nothing for a placeholder."""
    text = clean(cell).removeprefix("#")
    if _PLACEHOLDER.fullmatch(text):
        return ""
    if _GROUPED.fullmatch(text):
        return text.replace(",", "")
    address = EMAIL.search(text)
    return address[0] if address else text
