"""What a course does with a learning platform, such as Moodle or Canvas."""
