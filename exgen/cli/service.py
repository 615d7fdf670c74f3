"""The checker service, and who may use it."""

import socket
import sys
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.options import Undo, Who
from exgen.cli.output import print_table, warn, write_table
from exgen.errors import ExgenError, cause_of
from exgen.resources import LOCAL_ADDRESS


def serve(
    port: Annotated[int, typer.Option(min=1, max=65535)] = 8000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    workers: Annotated[int, typer.Option(min=1, max=60, help="Server processes.")] = 1,
    proxy: Annotated[str, typer.Option(help="The proxy whose X-Forwarded headers are believed.")] = "127.0.0.1",
) -> None:
    """Start the checker service for students and the instructor."""
    import uvicorn

    from exgen.course.admin import access
    from exgen.course.course import Course, folder_warnings

    course = Course.open()
    warn(folder_warnings(course.folder))
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as error:
        refusal = f"cannot listen on {host}, port {port}: {cause_of(error)}"
        raise ExgenError(f"{refusal}. Choose another --port or --host.") from None
    print(f"Students: http://{host}:{port}/   Instructor: http://{host}:{port}/instructor")
    if access.password_hash(course) is None:
        print(f"The instructor's password is {access.set_password(course)}. Note it now; `exgen password` sets one.")
    if host not in ("127.0.0.1", "localhost", "::1") and not (course.settings.base_url or "").startswith("https:"):
        warn(["without HTTPS in front of it, codes and the password cross the network in the clear."])
    sys.stdout.flush()
    uvicorn.run(
        "exgen.web.app:create_app",
        factory=True,
        host=host,
        port=port,
        workers=workers,
        forwarded_allow_ips=proxy,
        access_log=False,
        server_header=False,
    )


def password() -> None:
    """Set the instructor's password, from a prompt or standard input. This signs the instructor out."""
    from exgen.course.admin import access
    from exgen.course.course import Course

    course = Course.open()
    if sys.stdin.isatty():
        typed = typer.prompt("New password", hide_input=True, confirmation_prompt=True)
    else:
        typed = _piped_line()
    access.set_password(course, typed)
    print("The password is set.")


def _piped_line() -> str:
    try:
        line = sys.stdin.readline()
    except UnicodeDecodeError as error:
        raise ExgenError(f"the input is not {error.encoding} text. Type the password at the prompt.") from None
    # PowerShell may put a byte-order mark first.
    return line.removeprefix("\ufeff").rstrip("\r\n")


def links(out: Annotated[Path | None, typer.Option(help="A .csv or .xlsx file, for a mail merge.")] = None) -> None:
    """List each student's private link and code."""
    from exgen.course.admin.links import links_table
    from exgen.course.course import Course

    course = Course.open()
    if not course.settings.base_url:
        warn(["course.yaml has no base_url, so these links work on this machine only."])
    header, *rows = table = links_table(course, course.settings.base_url or LOCAL_ADDRESS)
    if out:
        write_table(out, table)
    else:
        print_table([str(cell) for cell in header], rows)


def revoke(student: Who) -> None:
    """Replace a student's link and code. This signs them out."""
    from exgen.course.admin import access
    from exgen.course.course import Course

    print(f"The new code is {access.revoke_code(Course.open(), student)}.")


def token(name: Annotated[str, typer.Argument(help="What the token is for.")], undo: Undo = False) -> None:
    """Make an instructor's token for the JSON API, or revoke one with --undo."""
    from exgen.course.admin import access
    from exgen.course.course import Course

    if not name.isprintable() or not 0 < len(name) <= 100:
        raise ExgenError("a token's name has 1 to 100 printable characters.")
    if undo:
        access.revoke_token(Course.open(), name)
    print(f"Revoked {name}." if undo else access.issue_token(Course.open(), name))
