"""The portal and cantilever methods, for a rectangular frame under sideways loads."""
