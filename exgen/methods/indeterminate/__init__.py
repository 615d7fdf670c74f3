"""Structures that statics alone cannot solve."""
