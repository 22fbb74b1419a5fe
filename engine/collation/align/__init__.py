"""Finds where a witness belongs in the print, and which of its letters stand for each word."""
