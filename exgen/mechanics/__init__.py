"""The structure model and its reference solver. No files and no students."""
