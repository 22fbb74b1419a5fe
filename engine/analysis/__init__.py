"""Questions put to the whole text: where, how often, and whether the rules hold."""
