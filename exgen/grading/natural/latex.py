"""LaTeX, as it is typed or copied from an equation editor."""

import re

_DELIMITERS = re.compile(r"\$|\\[()\[\]!]|\\(?:left|right|[bB]igg?[lr]?|displaystyle)(?![a-zA-Z])")
_SPACES = re.compile(r"\\[,;: ]|\\q?quad|(?<=[\w}])~")
_COMMAND = re.compile(r"\\([a-zA-Z]+)")
_SIGNS = {
    "times": "*",
    "cdot": "*",
    "div": "/",
    "pm": "±",
    "approx": "≈",
    "simeq": "≈",
    "sim": "~",
    "le": "≤",
    "leq": "≤",
    "lt": "<",
    "gt": ">",
    "langle": "<",
    "rangle": ">",
    "mu": "μ",
    "pi": "π",
    "sum": "Σ",
    "Sigma": "Σ",
    "degree": "°",
    "uparrow": "↑",
    "downarrow": "↓",
    "leftarrow": "←",
    "rightarrow": "→",
    "to": "→",
    "Rightarrow": "⇒",
    "implies": "⇒",
    "therefore": "∴",
    "circlearrowleft": "↺",
    "circlearrowright": "↻",
    "curvearrowleft": "↺",
    "curvearrowright": "↻",
}
_GROUP = r" ?\{([^{}]*)\}"
_STYLED = re.compile(rf"\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it|sf)|operatorname|mbox|boxed|underline|si|num){_GROUP}")
_WITH_UNIT = re.compile(rf"\\(?:SI|qty){_GROUP}{_GROUP}")
_ROOT = re.compile(rf"\\sqrt{_GROUP}")
_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
_WHOLE_POWER = re.compile(r"\^\{(-?\d+)\}(?![\d.,])")
_POWER = re.compile(r"\^\{([^{}]*)\}")
_FRACTION = re.compile(rf"\\frac{_GROUP}{_GROUP}")
_MIXED_NUMBER = re.compile(r"(?<![\w.,^])(\d+) ?\\frac\{(\d\d?)\}\{(\d\d?)\}")


def without_latex(text: str) -> str:
    """The same in plain signs. An unknown command is left as its name, such as `theta`."""
    if "\\" not in text and "$" not in text:
        return text
    text = _SPACES.sub(" ", _DELIMITERS.sub("", text)).replace("{,}", ",")
    text = re.sub(r"\^\{?\\circ\}?", "°", text)
    text = _COMMAND.sub(lambda command: _SIGNS.get(command[1], command[0]), text)
    text = re.sub(r"\\[dtc]frac", r"\\frac", text)
    text = re.sub(r"\\frac ?(\d)(\d)", r"\\frac{\1}{\2}", text)
    text = _MIXED_NUMBER.sub(_mixed_number, text)
    while (opened := _with_inner_groups_opened(text)) != text:
        text = opened
    return _COMMAND.sub(r" \1", text).strip()


def _with_inner_groups_opened(text: str) -> str:
    text = _STYLED.sub(r"\1", text)
    text = _WITH_UNIT.sub(r"\1 \2", text)
    text = _ROOT.sub(r" sqrt(\1)", text)
    text = _SUBSCRIPT.sub(r"_\1", text)
    text = _WHOLE_POWER.sub(r"^\1", text)
    text = _POWER.sub(r"^(\1)", text)
    return _FRACTION.sub(_fraction, text)


def _mixed_number(found: re.Match[str]) -> str:
    whole, above, below = found.groups()
    if int(above) >= int(below):
        return found[0]
    return f"({whole}+{above}/{below})"


def _fraction(found: re.Match[str]) -> str:
    """It gets brackets of its own only where it needs them, so that a stiffness below the line stays a unit."""
    quotient = f"({found[1]})/({found[2]})"
    before = found.string[: found.start()].rstrip()
    after = found.string[found.end() :].lstrip()
    if before.endswith(("/", "^")) or after.startswith("^"):
        return f"({quotient})"
    return quotient
