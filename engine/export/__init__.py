"""Verses out: one module for each format, all fed the same rows."""
