"""Individual, automatically marked exercises for structural analysis courses.

The Python interface to the solver is `exgen.api`.
"""
