"""Slopes and deflections."""
