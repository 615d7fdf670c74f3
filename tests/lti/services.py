"""One course's members and gradebook on the test platform. It refuses whatever either Moodle or Canvas would."""

import json
import re
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from functools import partial

from exgen.store.tables import utc_now
from tests.lti.platform import Answer

AGS = "https://purl.imsglobal.org/spec/lti-ags/scope/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
SUBMISSION = "https://canvas.instructure.com/lti/submission"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
MEMBERS_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
COLUMNS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
SCORE_TYPE = "application/vnd.ims.lis.v1.score+json"
TIMESTAMP = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+(Z|[+-]\d\d:\d\d)")
ACTIVITY = ("Initialized", "Started", "InProgress", "Submitted", "Completed")
GRADING = ("FullyGraded", "Pending", "PendingManual", "Failed", "NotReady")


def refusal(status, reason):
    """As Moodle words one."""
    return Answer({"status": status, "reason": reason}, status)


class CourseServices:
    """`grades` are percentages by column and user, and `scores` all that were taken.

    `before`, if set, is called with each request's kind, and may answer in the platform's place.
    """

    def __init__(self, platform):
        address = platform.url
        self.members_url = f"{address}/members"
        self.line_items_url = f"{address}/lineitems?type_id=1"
        self._platform = platform
        self.members = []
        self.page_size = 2
        self.columns = {}
        self.grades = {}
        self.scores = []
        self.calls = []
        self.ungradable = set()
        self.clock_lead = timedelta()
        self.before = None
        self._changed_at = {}
        self._route("GET", "/members", NRPS, MEMBERS_TYPE, self._list_members)
        self._route("GET", "/lineitems", AGS + "lineitem.readonly", COLUMNS_TYPE, self._list_columns)

    def enrol(self, user_id, number="", roles=("Learner",), **more):
        member = {"user_id": user_id, "status": "Active", "roles": list(roles), "name": f"Invented {user_id}"}
        self.members.append(member | {"lis_person_sourcedid": number} | more)
        return self.members[-1]

    def unenrol(self, user_id):
        self.members = [member for member in self.members if member["user_id"] != user_id]

    def add_column(self, number, resource_id="", tag="exgen"):
        url = f"{self._platform.url}/lineitems/{number}/lineitem?type_id=1"
        self.columns[number] = {"id": url, "resourceId": resource_id, "tag": tag, "scoreMaximum": 100}
        path = f"/lineitems/{number}/lineitem/scores"
        self._route("POST", path, AGS + "score", SCORE_TYPE, partial(self._take_score, number))
        return url

    def now(self):
        return utc_now().replace(tzinfo=UTC) + self.clock_lead

    def _route(self, method, path, scope, media_type, serve):
        def answer(call):
            kind = path.rpartition("/")[2]
            self.calls.append(kind)
            if self.before and (instead := self.before(kind)):
                return instead
            if scope not in self._platform.scopes_of(call):
                return refusal(401, "Unauthorized")
            if call.headers.get("Accept" if method == "GET" else "Content-Type") != media_type:
                return refusal(400, "No context or unsupported content type")
            if kind != "members" and call.query.get("type_id") != "1":
                return refusal(400, "The address has lost its query")
            served = serve(call)
            served.headers["Date"] = format_datetime(self.now(), usegmt=True)
            return served

        self._platform.routes[method, path] = answer

    def _list_members(self, call):
        members, link = self._page(self.members, call.query, f"{self.members_url}?")
        return Answer({"id": self.members_url, "members": members}, headers=link)

    def _list_columns(self, call):
        columns, link = self._page(list(self.columns.values()), call.query, f"{self.line_items_url}&")
        return Answer(columns, headers=link)

    def _page(self, entries, query, address):
        start = int(query.get("from", 0))
        end = start + self.page_size
        links = [f'<{address}from=0>; rel="first"']
        if end < len(entries):
            links.append(f'<{address}from={end}>; rel="next"')
        return entries[start:end], {"Link": ",".join(links)}

    def _take_score(self, column, call):
        score = json.loads(call.body)
        if column not in self.columns:
            return refusal(404, "Line item does not exist")
        user = score.get("userId")
        is_formed = score.get("activityProgress") in ACTIVITY and score.get("gradingProgress") in GRADING
        if not (is_formed and TIMESTAMP.fullmatch(score.get("timestamp", ""))):
            return refusal(400, "Incorrect score received")
        if "scoreGiven" in score and not (score["scoreGiven"] >= 0 and score.get("scoreMaximum", 0) > 0):
            return Answer({"errors": {"type": "unprocessable_entity", "message": "Bad score or maximum"}}, 422)
        submitted_at = score.get(SUBMISSION, {}).get("submitted_at")
        if submitted_at and datetime.fromisoformat(submitted_at) > self.now() + timedelta(minutes=1):
            return refusal(400, "Provided submitted_at timestamp in the future")
        if user in self.ungradable or user not in [member["user_id"] for member in self.members]:
            return refusal(400, "Incorrect score received" + json.dumps(score))
        # Moodle compares whole seconds with its own time of the last change, and Canvas with the last timestamp.
        stamp = datetime.fromisoformat(score["timestamp"]).replace(microsecond=0)
        if (column, user) in self._changed_at and self._changed_at[column, user] >= stamp:
            return refusal(409, "Refusing score with an earlier timestamp")
        self._changed_at[column, user] = max(stamp, self.now().replace(microsecond=0))
        self.scores.append(score)
        self.grades.pop((column, user), None)
        if "scoreGiven" in score and score["gradingProgress"] == "FullyGraded":
            self.grades[column, user] = 100 * score["scoreGiven"] / score["scoreMaximum"]
        return Answer({})
