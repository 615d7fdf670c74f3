"""Hardy Cross's moment distribution, for continuous beams and rigid frames. Clockwise end moments are positive."""
