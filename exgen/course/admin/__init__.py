"""Looking after a course: its students, who may come in, and its backups."""
