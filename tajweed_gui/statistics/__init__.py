"""Counts along the text, as plots and as a table."""
