"""Aligns the verses of a file with the print, word by word, in any spelling."""
