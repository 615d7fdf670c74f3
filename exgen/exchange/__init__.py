"""Rosters, answer tables, gradebooks and question exports."""
