"""Marking paper: answer pages are printed, scanned, and reviewed where the machine cannot confirm them."""
