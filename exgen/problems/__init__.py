"""Structure files, problem templates, variants and the bank."""
