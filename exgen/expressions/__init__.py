"""The bounded expression grammar. Text is parsed to a tree and never run as code."""
