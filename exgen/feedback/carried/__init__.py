"""What follows by statics from a student's own wrong answer."""
