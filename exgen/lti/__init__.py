"""The LTI 1.3 protocol: keys, tokens, claims and calls to a platform. It knows nothing of courses."""
