"""Hand methods. Each returns its steps as data, and never consults the reference solver."""
