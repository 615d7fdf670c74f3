"""Influence lines, and the worst position of a load."""
