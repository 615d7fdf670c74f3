"""The direct stiffness method: numbered freedoms, member matrices, assembly, solution and the forces that follow."""
