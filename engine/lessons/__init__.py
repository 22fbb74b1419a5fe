"""Chooses what a lesson and a round of practice hold, and writes a lesson."""
