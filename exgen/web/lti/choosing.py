"""Deep linking: the page on which an instructor chooses assignments, and the form that takes them to the platform."""

from fastapi import Request, Response

from exgen.course.assignments.drafts import list_drafts
from exgen.course.course import Course
from exgen.course.lti import choosing
from exgen.errors import ExgenError
from exgen.lti.claims import Launch
from exgen.lti.deep_linking import LinkRequest, maximum_on_platform, read_request
from exgen.lti.platforms import origin_of
from exgen.store.database import DatabaseFailure
from exgen.web.forms import Form
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import page, redirect, sentence
from exgen.web.sessions import TheCourse, TheStaff, delete_cookie, set_cookie
from exgen.web.urls import url_for

router = instructor_router("/choices")


def begin(
    request: Request, course: Course, staff_id: int, launch: Launch, *, client_id: str, launch_url: str
) -> Response:
    """For an instructor's deep linking launch, once they are signed in. `request` is as if it were in that course."""
    key = choosing.begin_choice(course, staff_id, read_request(launch, client_id=client_id, launch_url=launch_url))
    return redirect(url_for(request, "choice.show", key=key))


def _choice_page(request: Request, course: Course, key: str, asked: LinkRequest, error: str = "") -> Response:
    offers = choosing.offers(course)
    response = page(
        request,
        "lti/choose",
        "Choose an assignment",
        400 if error else 200,
        key=key,
        offers=offers,
        on_platform={offer.name: maximum_on_platform(asked, offer) for offer in offers},
        asked=asked,
        drafts=list_drafts(course),
        error=error,
        waiting_choice="",
    )
    # While it is set, each of the staff's pages leads back here.
    set_cookie(request, response, "choice", key)
    return response


@router.get("/{key}", name="choice.show")
def show(request: Request, course: TheCourse, account: TheStaff, key: str) -> Response:
    return _choice_page(request, course, key, choosing.waiting_request(course, account.id, key))


@router.post("/{key}", name="choice.send")
def send(request: Request, course: TheCourse, account: TheStaff, form: Form, key: str) -> Response:
    asked = choosing.waiting_request(course, account.id, key)
    names = [str(name) for name in form.getlist("assignment")]
    try:
        signed = choosing.cancel(course, asked) if "cancel" in form else choosing.choose(course, asked, names)
    except DatabaseFailure:
        raise
    except ExgenError as refusal:
        return _choice_page(request, course, key, asked, sentence(refusal))
    request.state.form_action = origin_of(asked.return_url)
    # With no role, the page has no menu, and so no form but the platform's.
    response = page(
        request,
        "lti/return",
        "Back to the platform",
        return_url=asked.return_url,
        signed=signed,
        role="",
        waiting_choice="",
    )
    delete_cookie(request, response, "choice")
    return response
