"""Ways to reach a place: the sūrah list, search, and bookmarks."""
