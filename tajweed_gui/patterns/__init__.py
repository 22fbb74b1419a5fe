"""A regex for people who do not program: in colours, with its letters, and in words."""
