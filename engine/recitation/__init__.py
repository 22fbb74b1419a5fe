"""Finds the rules that are heard in a verse, and which of them hold with a choice of stops."""
