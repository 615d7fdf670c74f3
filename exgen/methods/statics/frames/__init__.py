"""Determinate frames: the reactions, the forces that join the parts, and then N, V and M member by member."""
