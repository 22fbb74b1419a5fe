"""Verses with their hits: what the reader draws, the inspector explains and exports write."""
