"""The checker service, and who may use it."""

import socket
import sys
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.options import Undo, Who, this_course
from exgen.cli.output import print_table, print_written, warn
from exgen.course_folders import COURSES_PREFIX, further_names
from exgen.errors import ExgenError, cause_of
from exgen.workers import MAX_PROCESSES

_THIS_MACHINE = ("127.0.0.1", "localhost", "::1")


def serve(
    port: Annotated[int, typer.Option(min=1, max=65535)] = 8000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    workers: Annotated[int, typer.Option(min=1, max=MAX_PROCESSES, help="Server processes.")] = 1,
    proxy: Annotated[str, typer.Option(help="The proxy whose X-Forwarded headers are believed.")] = "127.0.0.1",
) -> None:
    """Start the checker service for students and the instructor."""
    import uvicorn

    from exgen.course.admin import staff
    from exgen.course.course import Course, folder_warnings

    course = Course.open()
    warn(folder_warnings(course.folder))
    _require_free_port(host, port)
    address = f"http://{host}:{port}{course.settings.prefix}"
    print(f"Students: {address}/   Instructor: {address}/instructor")
    for name in further_names(course.folder):
        print(f"The course {name}: {address}{COURSES_PREFIX}/{name}/")
    if not any(member.role == "instructor" for member in staff.list_staff(course)):
        print(f"The instructor's password is {staff.set_password(course)}. Note it now; `exgen password` sets one.")
    has_https = (course.settings.base_url or "").startswith("https:")
    if host not in _THIS_MACHINE and not has_https:
        warn(["without HTTPS in front of it, codes and the password cross the network in the clear."])
    sys.stdout.flush()
    uvicorn.run(
        "exgen.web.app:create_warm_app",
        factory=True,
        host=host,
        port=port,
        workers=workers,
        forwarded_allow_ips=proxy,
        access_log=False,
        server_header=False,
    )


def _require_free_port(host: str, port: int) -> None:
    """Tried first, so that no address or password is printed for a service that cannot start."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise ExgenError(
            f"cannot listen on {host}, port {port}: {cause_of(error)}. Choose another --port or --host."
        ) from None


def password(
    staff: Annotated[str | None, typer.Option(help="Whose, by username. By default, the first instructor's.")] = None,
) -> None:
    """Set a password, from a prompt or standard input. This signs its owner out."""
    from exgen.course.course import Course

    # A wrong folder is refused before anything is typed.
    Course.open()
    if sys.stdin.isatty():
        typed = typer.prompt("New password", hide_input=True, confirmation_prompt=True)
    else:
        typed = _piped_line()
    this_course.password(typed, staff=staff)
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
    rows = this_course.links(out)
    if out:
        print_written(out)
    else:
        print_table(("Student ID", "Name", "Email", "Link", "Code"), rows)


def revoke(student: Who) -> None:
    """Replace a student's link and code. This signs them out."""
    print(f"The new code is {this_course.revoke(student)}.")


def token(
    name: Annotated[str, typer.Argument(help="What the token is for.")],
    staff: Annotated[str | None, typer.Option(help="The username that it acts as. By default, an instructor.")] = None,
    undo: Undo = False,
) -> None:
    """Make a token for the JSON API, or revoke one with --undo."""
    issued = this_course.token(name, staff=staff, undo=undo)
    print(f"Revoked {name}." if undo else issued)
