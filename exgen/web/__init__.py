"""The checker service."""
