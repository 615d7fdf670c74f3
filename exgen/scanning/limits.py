"""The most that is read from one file. A copier's stack of 300 students, scanned on both sides, is within it."""

MAX_FILE_BYTES = 1_000_000_000
MAX_PAGES = 3000
# Of one photograph, or of one picture inside a PDF.
MAX_PIXELS = 120_000_000
# Of the text in one form field.
MAX_TYPED_CHARACTERS = 2000
