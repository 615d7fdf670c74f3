"""Question banks for learning platforms. One module a format."""
