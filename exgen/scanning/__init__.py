"""Paper read back: from a scan or a photograph to what is written in each box. Nothing here knows a key."""
