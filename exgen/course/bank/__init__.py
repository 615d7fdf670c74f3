"""The bank as a course uses it: searching it, and writing templates of its own."""
