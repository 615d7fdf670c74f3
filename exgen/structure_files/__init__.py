"""A structure as it is written in YAML, alone or inside a template, and the quantities asked of it."""
