"""A witness beside the reference text."""
