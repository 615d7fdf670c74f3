"""The forces in the bars of a determinate truss."""
