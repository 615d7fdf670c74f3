"""Reading an answer, judging it and scoring it. Pure functions."""
