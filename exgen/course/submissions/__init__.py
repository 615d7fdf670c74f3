"""Taking answers in, from a table or from one student online."""
