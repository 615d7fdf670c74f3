"""The reference solver: equilibrium and compatibility of a plane frame, solved together."""
