"""Editing rules, and seeing what they would do."""
