"""Checks a file against the print: its marks, its words, its verses and their numbers."""
