"""Individual, automatically marked exercises for structural analysis courses."""
