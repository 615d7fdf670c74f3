"""Influence lines of level beams by Müller-Breslau's principle: each is the shape of the released beam."""
