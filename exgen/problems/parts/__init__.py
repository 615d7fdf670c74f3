"""One module a kind of part. Each makes the key, and can make it again from other values of the quantities."""
