"""A rigid bar that turns about a pin, and is held by two or more hangers, posts or springs."""
