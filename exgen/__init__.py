"""Individual, automatically marked exercises for structural analysis courses.

The Python interface is `exgen.api`.
"""
