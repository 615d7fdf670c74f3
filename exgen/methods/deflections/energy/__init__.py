"""Virtual work, Castigliano's theorem and strain energy. The force method builds on the same integrals.

    unit = unit_for_displacement(real, displacement, sign=-1)
    segments = segments_of(real, unit)
    real_state = work_out(real, segments)
    unit_state = work_out(unit, segments)
    movement = find_work("Δ_{B}", real_state, unit_state, A_LENGTH)

| For | See |
|---|---|
| A unit load, at a displacement or as a redundant | `unit_loads` |
| The intervals that several loadings share | `segments` |
| The internal forces of one loading on them | `states` |
| EI, EA and GA, as symbols or as numbers | `rigidity` |
| The integral of one state against another | `virtual_work` |
| The work of a unit load on changes of temperature and misfits | `strain_work` |
| Every displacement, or every energy, that is asked | `unit_load.find_displacements`, `strain_energy.find_energy` |
"""
