"""Ways to reach a place: the sūrah list, search, and the catalogue of rules."""
