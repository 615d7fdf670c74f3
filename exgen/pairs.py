"""Options written as NAME=VALUE, on a command line or in a form."""

from exgen.errors import ExgenError


def pairs(texts: list[str] | None, option: str, *, at_last_sign: bool = False) -> dict[str, str]:
    """Values by name. Each text is split at its first equals sign or, where a name may hold one, at its last."""
    values = {}
    for text in texts or ():
        name, sign, value = text.rpartition("=") if at_last_sign else text.partition("=")
        if not sign:
            raise ExgenError(f"{option} '{text}' needs the form NAME=VALUE.")
        values[name.strip()] = value.strip()
    return values
