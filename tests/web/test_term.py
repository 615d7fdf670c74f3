"""A whole term in Chromium. After `init` and `serve`, everything is done on the pages.

The steps are in tests/web/term, in the order of their files here. Each kind of page is inspected at both widths.
"""

from tests.web.term import closing, exams, homework, opening
from tests.web.term.people import People


def test_a_whole_term(exgen, server, new_device):
    exgen("init .")
    server.start()
    people = People(server.address, lecturer=new_device(), assistant=new_device(), phone=new_device())

    opening.sign_in_and_name_the_course(people)
    opening.upload_the_class_list(people)
    opening.take_on_an_assistant(people)
    opening.write_two_templates(people)

    homework.compose_a_draft(people)
    homework.try_the_draft_as_a_student(people)
    homework.issue_and_print(people)
    homework.take_in_a_latecomer(people)
    homework.type_on_a_phone_and_submit_on_a_laptop(people, laptop=new_device())
    homework.override_and_extend(people)
    homework.regrade_with_a_preview(people)
    homework.read_the_report(people)

    exams.set_a_quiz_with_extra_time(people)
    exams.run_out_of_time(people)
    exams.set_a_hidden_paper_exam(people)
    exams.upload_and_release_the_marks(people)
    exams.query_a_mark(people)

    closing.keep_a_second_course_apart(people)
    closing.weigh_the_term(people)
    closing.download_the_gradebooks(people)
    closing.read_who_did_what(people)
    closing.back_up(people)
    closing.copy_to_next_term(people)
