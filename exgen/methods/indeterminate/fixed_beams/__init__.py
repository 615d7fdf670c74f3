"""Checks on the end moments of a beam that is fixed at both ends."""
