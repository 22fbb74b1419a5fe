"""Carries the hits of the print over to the letters of a file, in any spelling."""
