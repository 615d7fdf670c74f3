"""Learning platforms, such as Moodle and Canvas."""

from datetime import datetime
from typing import Annotated

import typer

from exgen.cli import lti_sync
from exgen.cli.options import AsJson, this_course
from exgen.cli.output import print_json, print_table

app = typer.Typer(help="Connect Moodle, Canvas or another LTI 1.3 platform.", no_args_is_help=True)

PersonId = Annotated[int, typer.Argument(metavar="ID", help="Their number in `exgen lti people`.")]
PlatformId = Annotated[int, typer.Argument(metavar="ID", help="The registration's number in `exgen lti list`.")]


@app.command()
def add(
    issuer: Annotated[str, typer.Option(metavar="URL", help="The platform's identifier.")],
    client_id: Annotated[str, typer.Option(metavar="ID", help="What the platform calls exgen.")],
    deployment_id: Annotated[str, typer.Option(metavar="ID", help="The platform's installation of exgen.")],
    auth_url: Annotated[str, typer.Option(metavar="URL", help="Where the platform takes authentication requests.")],
    token_url: Annotated[str, typer.Option(metavar="URL", help="Where it gives access tokens.")],
    keys_url: Annotated[str, typer.Option(metavar="URL", help="Where it publishes its keys.")],
    site: Annotated[str | None, typer.Option(metavar="URL", help="Where its pages are, if elsewhere.")] = None,
) -> None:
    """Register a platform by hand, or update its addresses."""
    print(
        this_course.lti.add(
            issuer=issuer,
            client_id=client_id,
            deployment_id=deployment_id,
            auth_url=auth_url,
            token_url=token_url,
            keys_url=keys_url,
            site=site,
        )
    )


@app.command("list")
def list_(as_json: AsJson = False) -> None:
    """List the registrations that this course made or uses."""
    platforms = this_course.lti.list()
    if as_json:
        print_json(platforms)
        return
    rows = [(each.id, each.issuer, each.client_id, each.deployment_id or "(not known yet)") for each in platforms]
    print_table(("ID", "Issuer", "Client", "Deployment"), rows)


@app.command()
def remove(platform: PlatformId) -> None:
    """Remove a registration. Students keep their work."""
    print(this_course.lti.remove(platform))


@app.command()
def deploy(platform: PlatformId, deployment_id: Annotated[str, typer.Argument(help="As the platform has it.")]) -> None:
    """Accept a further deployment of a registered platform."""
    print(this_course.lti.deploy(platform, deployment_id))


@app.command()
def addresses(
    canvas: Annotated[bool, typer.Option("--canvas", help="Print the JSON for a Canvas developer key.")] = False,
    as_json: AsJson = False,
) -> None:
    """Print what to enter in the platform, to register by hand."""
    if canvas:
        print_json(this_course.lti.canvas())
        return
    tool = this_course.lti.addresses()
    if as_json:
        print_json(tool)
        return
    rows = [("Login", tool.login_url), ("Launch and redirection", tool.launch_url), ("Public keys", tool.keys_url)]
    print_table(("For", "Address"), rows)


@app.command()
def invite(
    undo: Annotated[bool, typer.Option("--undo", help="Withdraw the links that are not used yet.")] = False,
) -> None:
    """Make a link with which a platform's administrator registers exgen, once."""
    if undo:
        print(this_course.lti.withdraw_invitations())
    else:
        print(this_course.lti.invite().link)


@app.command()
def keys(as_json: AsJson = False) -> None:
    """List the signing keys that are published."""
    published = this_course.lti.keys()
    if as_json:
        print_json(published)
        return
    rows = [(key.id, key.state, _shown(key.signs_from), _shown(key.published_until)) for key in published]
    print_table(("Key", "State", "Signs from", "Published until"), rows)


@app.command()
def rotate(
    now: Annotated[bool, typer.Option("--now", help="After a leak: use it at once, and delete the others.")] = False,
) -> None:
    """Publish a new signing key, which comes into use a day later."""
    print(this_course.lti.rotate(now=now))


def _shown(moment: datetime | None) -> str:
    return f"{moment:%Y-%m-%d %H:%M %Z}" if moment else ""


@app.command()
def people(as_json: AsJson = False) -> None:
    """List those who have come from a platform, and why any of them wait for you."""
    listed = this_course.lti.people()
    if as_json:
        print_json(listed)
        return
    rows = [(each.id, each.name, each.number, each.email, each.role, each.student or each.held) for each in listed]
    print_table(("ID", "Name", "Number", "Email", "Role", "Student, or why held"), rows)


@app.command()
def match(
    person: PersonId,
    student: Annotated[str | None, typer.Argument(help="The student on the roster who they are.")] = None,
    new: Annotated[bool, typer.Option("--new", help="Add them as a new student.")] = False,
) -> None:
    """Settle somebody who is held, or correct a wrong match."""
    print(this_course.lti.match(person, student, new=new))


@app.command()
def role(
    person: PersonId,
    role: Annotated[str, typer.Argument(help="student, assistant, instructor, none, or platform to follow it again.")],
) -> None:
    """Give somebody a role, whatever the platform says."""
    print(this_course.lti.role(person, role))


@app.command()
def contexts(as_json: AsJson = False) -> None:
    """List the platforms' courses that lead to this one."""
    listed = this_course.lti.contexts()
    if as_json:
        print_json(listed)
        return
    print_table(("ID", "Title", "Issuer"), [(each.id, each.title, each.issuer) for each in listed])


@app.command()
def untie(context: Annotated[int, typer.Argument(metavar="ID", help="Its number in `exgen lti contexts`.")]) -> None:
    """Stop a platform's course from leading here. Its students keep their work."""
    print(this_course.lti.untie(context))


app.command()(lti_sync.sync)
app.command()(lti_sync.status)
app.command()(lti_sync.resend)
