"""Formulas in place of numbers. SymPy is imported only where a structure has symbols."""
