"""One reader for each way in which a table is saved. All give rows of text."""
