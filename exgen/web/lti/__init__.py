"""The routes that a learning platform and its users come to."""
