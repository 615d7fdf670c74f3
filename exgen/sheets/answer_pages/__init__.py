"""Answer pages: what a student writes on when the paper is to be scanned."""
