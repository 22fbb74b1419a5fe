"""A user's own text: opening, changing and saving it."""
