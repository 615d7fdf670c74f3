"""Reading any YAML file into a checked model, with errors that give the line."""
