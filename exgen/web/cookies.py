"""Writing cookies that work in a window of their own, and inside a platform's frame.

A browser that blocks other sites' cookies still keeps a partitioned one, apart for each site that frames us. So one
name may have two cookies, and wherever a browser would send both, writing one removes the other.
"""

from http.cookies import SimpleCookie

from fastapi import Request, Response

# It stands for whoever last came from a platform in this browser, and is for all the service's courses.
LAUNCHER_COOKIE = "exgen_launcher"

# The attributes that say where a browser sends a cookie.
OVER_HTTP = "SameSite=lax"
_OVER_HTTPS = "SameSite=lax; Secure"
_ACROSS_SITES = "SameSite=None; Secure"
IN_FRAME = f"{_ACROSS_SITES}; Partitioned"


def is_framed(request: Request) -> bool:
    return request.headers.get("sec-fetch-dest") in ("iframe", "frame")


def _reaches(request: Request) -> tuple[str, str]:
    """That of the cookie which this request needs, and that of the other of its name."""
    is_https = request.url.scheme == "https"
    # An old browser does not say whether it is in a frame, and a launch may well be.
    may_be_framed = is_https and "sec-fetch-dest" not in request.headers and hasattr(request.state, "launcher")
    if is_framed(request) or may_be_framed:
        return IN_FRAME, _ACROSS_SITES
    return _OVER_HTTPS if is_https else OVER_HTTP, IN_FRAME


def write(response: Response, name: str, value: str, *, path: str, seconds: int, reach: str) -> None:
    pair = SimpleCookie({name: value})[name].OutputString()
    response.headers.append("Set-Cookie", f"{pair}; HttpOnly; Max-Age={seconds}; Path={path}; {reach}")


def keep(request: Request, response: Response, name: str, value: str, *, path: str, seconds: int) -> None:
    own, other = _reaches(request)
    # This goes first, since a client that knows no partitions takes the two for one.
    if name in request.cookies:
        write(response, name, "", path=path, seconds=0, reach=other)
    write(response, name, value, path=path, seconds=seconds, reach=own)


def remove(request: Request, response: Response, name: str, *, path: str) -> None:
    for reach in _reaches(request):
        write(response, name, "", path=path, seconds=0, reach=reach)
