"""The stress test of a template, which `exgen bank check` runs."""
