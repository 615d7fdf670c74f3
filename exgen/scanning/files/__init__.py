"""The files that paper comes in: a copier's PDF, a PDF filled in on a computer, or pictures."""
