"""Structures and diagrams as SVG."""
