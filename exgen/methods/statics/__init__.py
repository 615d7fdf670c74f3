"""Equilibrium: reactions, internal forces and determinacy."""
