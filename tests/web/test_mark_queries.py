"""A student queries a mark, and the staff answer from one queue."""

from tests.courses import column, scores, write
from tests.web.visitors import bearer

ASK = "/student/hw/1/queries"
QUEUE = "/instructor/queries"


def asked(site, question="I rounded <b>up</b>.\x1b[2J"):
    me = site().as_student("00")
    me.post("/student/hw/1", p0="21.5")
    me.post(ASK, part="By", question=question)
    return me


def test_an_assistant_replies_and_changes_the_mark(each_database, site, course):
    me, assistant = asked(site), site().as_assistant()
    assert "Waiting for a reply" in me.get(ASK).text
    queue = assistant.get(QUEUE).text
    for expected in ("I rounded &lt;b&gt;up", "Reaction at B", "21.5", "20 ± 0.2", 'class="count">1<'):
        assert expected in queue
    assert "\x1b" not in course("queries")
    assert "No query is waiting" in assistant.post(f"{QUEUE}/1", reply="Half for <i>that</i>.", points="0.5").text
    assert scores(course)[0] == 0.5
    assert [row["by"] for row in course("history hw --json")][-2:] == ["Invented Assistant"] * 2
    assert "New reply" in me.get("/student").text
    page = me.get(ASK).text
    assert ("New reply" in page, "Half for &lt;i&gt;that" in page) == (True, True)
    assert "New reply" not in me.get("/student").text
    assert "Half for" in assistant.get(QUEUE, params={"answered": 1, "find": "ROUNDED 00"}).text
    assert "Half for" not in assistant.get(QUEUE, params={"answered": 1, "find": "truss"}).text
    assert "rounded" not in site().as_student("01").get(ASK).text


def test_the_second_reply_changes_nothing_and_is_given_back(site, course):
    asked(site)
    course("reply 1 No.")
    refused = site().as_instructor().post(f"{QUEUE}/1", reply="Yes, of course.", points="1")
    assert (refused.status_code, "Yes, of course." in refused.text) == (409, True)
    assert ([row["reply"] for row in course("queries --answered --json")], scores(course)[0]) == (["No."], 0)


def test_a_refused_mark_stores_no_reply(site):
    asked(site)
    history = column("SELECT text FROM history")
    refused = site().as_instructor().post(f"{QUEUE}/1", reply="Have plenty.", points="7")
    assert (refused.status_code, "worth 0 to 1" in refused.text, "Have plenty." in refused.text) == (400, True, True)
    assert (column("SELECT replied_at FROM mark_queries"), column("SELECT text FROM history")) == ([None], history)


def test_the_limits_on_asking(site, course):
    me = asked(site, "Why?")
    assert me.post(ASK, part="By", question="Why?").status_code == 200
    assert "still waiting" in me.post(ASK, part="By", question="Why, though?").text
    too_long = me.post(ASK, part="Ay", question="x" * 1001)
    assert (too_long.status_code, "x" * 1001 in too_long.text) == (400, True)
    course(f"assign {write('two.yaml', 'name: two', 'problems: [fixed.yaml]')}")
    places = [("hw", "Ay"), ("hw", "M"), ("two", "By"), ("two", "Ay"), ("two", "M")]
    statuses = [me.post(f"/student/{name}/1/queries", part=part, question="?").status_code for name, part in places]
    assert statuses == [200, 200, 200, 200, 400]
    assert [row["assignment"] for row in course("queries --json")] == ["hw", "hw", "hw", "two", "two"]
    course("withdraw two")
    assert len(course("queries --json")) == 3


def test_a_hidden_mark_can_be_neither_seen_nor_queried(site, course):
    course(f"assign {write('two.yaml', 'name: two', 'problems: [fixed.yaml]', 'feedback: after-due')}")
    me = site().as_student("00")
    me.post("/student/two/1", p0="20")
    refused = me.post("/student/two/1/queries", part="By", question="Is it right?")
    assert (refused.status_code, "Correct" in refused.text, course("queries --json")) == (400, False, [])


def test_a_query_about_old_numbers_cannot_mark_the_new(site, course):
    course(f"assign {write('two.yaml', 'name: two', 'problems: [own.yaml]')}")
    site().as_student("00").post("/student/two/1/queries", part="By", question="Why?")
    course("redraw two 00")
    instructor = site().as_instructor()
    assert "new numbers" in instructor.get(QUEUE).text
    assert instructor.post(f"{QUEUE}/1", reply="Yes.", points="2").status_code == 400
    assert instructor.post(f"{QUEUE}/1", reply="Try the new ones.").status_code == 200


def test_both_sides_of_the_api(site, course):
    client, staff = site().client, {"Authorization": f"Bearer {course('token script').strip()}"}
    question = {"part": "m", "question": "I handed this in."}
    assert client.post("/api/assignments/hw/problems/1/queries", json=question, headers=bearer("00")).json()["id"] == 1
    assert client.get("/api/queries", headers=bearer("01")).json() == []
    assert [row["part"] for row in client.get("/api/queries", headers=staff).json()] == ["M"]
    reply = {"reply": "So you did.", "points": 2}
    statuses = [
        client.post("/api/queries/1/reply", json=reply, headers=who).status_code for who in (bearer("00"), staff, staff)
    ]
    assert (statuses, scores(course)[0]) == ([403, 200, 409], 2)
    assert [row["reply"] for row in client.get("/api/queries", headers=bearer("00")).json()] == ["So you did."]
    assert client.post(f"/api/queries/{10**30}/reply", json=reply, headers=staff).status_code == 404


def test_a_paper_exam_can_be_queried_once_released_without_showing_its_problems(site, course):
    course(f"assign {write('exam.yaml', 'name: exam', 'problems: [fixed.yaml]', 'online: false')}")
    me, path = site().as_student("00"), "/student/exam/1/queries"
    assert me.post(path, part="By", question="Why?").status_code == 400
    course("release exam")
    page = me.post(path, part="By", question="Why?").text
    assert ("Waiting for a reply" in page, "Part (a)" in page, "Reaction at B" in page) == (True, True, False)
