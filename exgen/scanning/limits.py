"""The most that a scan takes. A copier makes about 1 MB of a page at 300 dots an inch, in colour."""

MAX_FILE_BYTES = 1_000_000_000
MAX_PAGES = 5000
# Of one picture. A phone's largest photographs have about 50 million, and A4 at 600 dots an inch has 35 million.
MAX_PIXELS = 120_000_000
# A picture that is not in a PDF is read whole into memory.
MAX_PICTURE_BYTES = 100_000_000
