"""The table of students' private links, for a mail merge."""

from exgen.course.course import Course
from exgen.exchange.workbooks import Cell
from exgen.sheets.sheet import private_link
from exgen.store import queries
from exgen.store.tables import printed_code


def links_table(course: Course, address: str) -> list[list[Cell]]:
    with course.database.reading() as session:
        students = [student for student in queries.students(session) if not student.left_at]
    table: list[list[Cell]] = [["Student ID", "Name", "Email", "Link", "Code"]]
    for student in students:
        code = printed_code(student.code)
        table.append([student.identifier, student.name, student.email, private_link(address, code), code])
    return table
