from tests.course.scans.invented import doubtful, page, scan
from tests.courses import issue_fixed, scores


def test_only_confident_right_readings_count_unreviewed(course):
    issue_fixed(course)
    receipt = scan(page("00", By="20", Ay=doubtful("40")), page("01", By="21", M="80"))
    assert [row.state for row in receipt.boxes] == ["accepted", "review", "blank", "review", "blank", "accepted"]
    assert scores(course) == [1, 2, 0]
