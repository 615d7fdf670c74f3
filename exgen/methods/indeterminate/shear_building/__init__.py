"""Slope-deflection for a shear building of several bays, whose rigid girders stop every joint from turning."""
