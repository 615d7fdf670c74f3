"""Functions of position along a member."""
