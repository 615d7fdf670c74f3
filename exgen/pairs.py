"""Options written as NAME=VALUE, on a command line or in a form."""

from exgen.errors import ExgenError


def pairs(texts: list[str] | None, option: str, *, at_last_sign: bool = False) -> dict[str, str]:
    if faulty := [text for text in texts or () if "=" not in text]:
        raise ExgenError(f"{option} '{faulty[0]}' needs the form NAME=VALUE.")
    split = (text.rsplit("=", 1) if at_last_sign else text.split("=", 1) for text in texts or ())
    return {name.strip(): value.strip() for name, value in split}
