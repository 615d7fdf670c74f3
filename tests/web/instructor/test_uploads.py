import re

from tests.courses import scores


def test_a_mistyped_student_is_matched_and_an_uncounted_attempt_is_shown(course, site):
    instructor = site().as_instructor()

    def upload(**fields):
        table = {"file": ("a.csv", "student,1.By\nada@example.com,20\n01,1\n01,2\n01,20")}
        data = {"token": instructor.token(), **fields}
        return instructor.client.post("/instructor/assignments/hw/answers", data=data, files=table).text

    refused = upload(match="bo=02")
    assert ("Nothing was stored" in refused, "bo=02</textarea>" in refused) == (True, True)
    assert 'class="message warning"' in upload(skip_unmatched="on")
    upload(match="ada@example.com=00")
    assert "attempt not counted" in instructor.get("/instructor/assignments/hw").text
    assert scores(course) == [1, 0, 0]
    assert "Attempt 3, not counted" in instructor.get("/instructor/assignments/hw/students/2").text


def test_an_import_is_taken_back_once_however_often_the_button_is_pressed(each_database, course, site):
    instructor, path = site().as_instructor(), "/instructor/assignments/hw/answers"
    for row in ("00,20", "01,20"):
        table = {"file": ("a.csv", f"student,1.By\n{row}")}
        shown = instructor.client.post(path, data={"token": instructor.token()}, files=table).text
    stamp = re.search(r'name="stamp" value="([^"]+)"', shown)[1]
    said = [instructor.post(f"{path}/undo", source="a.csv", stamp=stamp).text for _ in range(2)]
    assert ("no longer count" in said[0], "nothing was changed" in said[1]) == (True, True)
    assert scores(course) == [1, 0, 0]
