"""Marks, worked out from what is stored, and an instructor's changes to them."""
