"""Cables under vertical loads, by free bodies."""
