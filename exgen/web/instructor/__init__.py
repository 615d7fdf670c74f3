"""The pages that the instructor sees."""
