"""Writes differences as text, CSV, JSON or TEI."""
