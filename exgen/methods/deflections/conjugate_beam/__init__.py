"""The conjugate beam: loaded with M/EI, its shear is the real slope and its moment the real deflection."""
