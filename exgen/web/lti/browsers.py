"""The secret by which a launch is known to come from the browser that began its login."""

import re
import secrets

from fastapi import Request, Response

from exgen.web import cookies

_SECRET = re.compile(r"[0-9a-f]{32}")
_SECONDS = 3600
# A launch is posted from another site, so only a cookie that is Secure can come with it. An HTTP client that is no
# browser sends no such cookie over plain http, so there the secret is in a plain one as well.
_CROSS_SITE = "exgen_login"
_PLAIN = "exgen_plain_login"


def browser_of(request: Request) -> str:
    """Empty if it sent none."""
    names = (_CROSS_SITE,) if request.url.scheme == "https" else (_CROSS_SITE, _PLAIN)
    sent = (request.cookies.get(name, "") for name in names)
    return next(filter(_SECRET.fullmatch, sent), "")


def secret_for(request: Request) -> str:
    """A browser keeps the one it has, so that two of its tabs can log in at once."""
    return browser_of(request) or secrets.token_hex(16)


def remember_browser(request: Request, response: Response, secret: str) -> None:
    path = f"{request.state.prefix}/lti"
    cookies.write(response, _CROSS_SITE, secret, path=path, seconds=_SECONDS, reach=cookies.IN_FRAME)
    if request.url.scheme != "https":
        cookies.write(response, _PLAIN, secret, path=path, seconds=_SECONDS, reach=cookies.OVER_HTTP)
