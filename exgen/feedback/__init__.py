"""What the structure can say about a wrong answer: whether it follows from an earlier one, and what went wrong."""
