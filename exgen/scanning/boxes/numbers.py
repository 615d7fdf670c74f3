"""Reading one handwritten number, and saying when that reading is not to be trusted.

There are three witnesses: two networks that err in different ways, and the shapes of the marks themselves. A reading is
confident only if none of them has seen something that it leaves out.
"""

import re
from dataclasses import dataclass

from exgen.scanning.boxes.ink import Ink
from exgen.scanning.boxes.networks import Spellings, grouped, likeliest
from exgen.scanning.boxes.numerals_network import NumeralsReading, read_numerals
from exgen.scanning.boxes.punctuation import Sorted, sort_marks
from exgen.scanning.boxes.text_network import OTHER, TextReading, read_text
from exgen.scanning.readings import Guess

_PLAIN = re.compile(r"[-+]?(0|[1-9]\d*|(0|[1-9]\d*)?\.\d+|[1-9]\d*\.)")
# A comma here may part thousands, so it is kept for the course's own rule to settle.
_MAY_BE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")
# Neither network is taken at its word that some digits are less likely than this.
_LEAST_PROBABILITY = 0.02
# The weight of the chance that both are wrong.
_NEITHER = 0.001
# The probabilities that a confident reading needs for its digits, and for its sign and decimal mark.
_SURE_OF_DIGITS = 0.78
_SURE_OF_PUNCTUATION = 0.7
_SURE_OF_A_LETTER = 0.97
# Above these, a witness has seen a sign or a decimal mark, or a crossing out.
_SEEN = 0.4
_STRUCK = 0.1

_FAINT = "The writing is too faint to read."
_CROSSED_OUT = "Something seems to be crossed out."
_MORE = "There seems to be more than one plain number."
_DIGITS = "A digit is uncertain."
_SIGN = "The sign is uncertain."
_POINT = "The decimal mark is uncertain."


def read_freely(ink: Ink) -> str:
    return read_text(sort_marks(ink).line).text if ink.marks else ""


def read_number(ink: Ink) -> Guess:
    if not ink.marks:
        return Guess("", _FAINT)
    marks = sort_marks(ink)
    return _Witnesses(marks, read_numerals(marks.line), read_text(marks.line)).guess()


def _digits_of(text: str) -> str:
    return re.sub("[-+.,]", "", text)


def _form_of(text: str) -> str:
    """As in -00.0, for −15.6."""
    return re.sub(r"[\d?]", "0", text).replace(",", ".")


def _chance(spellings: Spellings, pattern: str) -> float:
    return sum(probability for text, probability in spellings.items() if re.search(pattern, text))


@dataclass(frozen=True)
class _Witnesses:
    marks: Sorted
    numerals: NumeralsReading
    general: TextReading

    def guess(self) -> Guess:
        if self.numerals.struck > _STRUCK:
            return Guess("", _CROSSED_OUT)
        digits = self._digits()
        chosen = likeliest(digits)
        forms = self._forms(len(chosen))
        form = likeliest(forms)
        text = form.replace("0", "{}").format(*chosen)
        if not form or self._holds_more(form):
            return Guess(self.general.text, _MORE)
        if digits[chosen] < _SURE_OF_DIGITS:
            return Guess(text, _DIGITS)
        if not self._agree_on_sign(forms, form):
            return Guess(text, _SIGN)
        if forms[form] < _SURE_OF_PUNCTUATION or not (self._agree_on_point(form) and _PLAIN.fullmatch(text)):
            return Guess(text, _POINT)
        if _MAY_BE_THOUSANDS.fullmatch(text) and _chance(self.general.as_number, ",") > _SEEN:
            return Guess(text.replace(".", ","))
        return Guess(text.removeprefix("+").removesuffix("."))

    def _digits(self) -> Spellings:
        """The product of the two networks' opinions, so that where they flatly disagree neither wins."""
        own = grouped(self.numerals.spellings, _digits_of)
        general = grouped(self.general.as_number, _digits_of)
        weights = {}
        for digits in filter(str.isdigit, own | general):
            weights[digits] = (own.get(digits, 0) + _LEAST_PROBABILITY) * (general.get(digits, 0) + _LEAST_PROBABILITY)
        whole = sum(weights.values()) + _NEITHER
        return {digits: weight / whole for digits, weight in weights.items()}

    def _forms(self, count: int) -> Spellings:
        """Where the sign and the decimal mark stand among that many digits."""
        forms = grouped(self.numerals.spellings, _form_of)
        fitting = {form: probability for form, probability in forms.items() if form.count("0") == count}
        whole = sum(fitting.values())
        return {form: probability / whole for form, probability in fitting.items()}

    def _holds_more(self, form: str) -> bool:
        """A letter or an arrow may stand for a sign, and a unit may change the size."""
        figures = form.count("0") + form.count("+")
        if self.marks.strays or self.marks.count_of_figures > figures:
            return True
        characters = _digits_of(likeliest(self.general.as_number))
        if OTHER in characters and len(characters) > form.count("0"):
            return True
        # An untidy digit is often taken for a letter too, but seldom with certainty.
        return _chance(self.general.as_number, re.escape(OTHER)) > _SURE_OF_A_LETTER

    def _agree_on_sign(self, forms: Spellings, form: str) -> bool:
        is_seen = bool(self.marks.dashes) or _chance(self.general.as_number, r"^-|-$") > _SEEN
        if form.startswith("+"):
            return _chance(self.general.as_number, r"^\+") > _SEEN
        if form.startswith("-"):
            return is_seen and len(self.marks.dashes) < 2 and _chance(forms, "^-") >= _SURE_OF_PUNCTUATION
        return not is_seen

    def _agree_on_point(self, form: str) -> bool:
        is_seen = _chance(self.general.as_number, "[.,]") > _SEEN
        if "." not in form:
            may_be_hidden = self.marks.stands_on_outline and form.count("0") > 1
            return not (self.marks.points or is_seen or may_be_hidden)
        if self.marks.is_point_faint or (self.marks.stands_on_outline and not is_seen):
            return False
        decimals = len(form.partition(".")[2])
        elsewhere = _chance(self.general.as_number, rf"[.,](?![\d?]{{{decimals}}}$)")
        return elsewhere < _SEEN
