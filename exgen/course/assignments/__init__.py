"""Setting an assignment: its file, each student's variants, and what is printed or exported."""
