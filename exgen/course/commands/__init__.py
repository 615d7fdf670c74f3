"""What each command does, as a method that returns data and prints nothing.

The command line and `exgen.api` both call these. Each method imports what it needs when it runs, so that both start
quickly.
"""
