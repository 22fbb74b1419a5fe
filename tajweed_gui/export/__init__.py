"""Verses out: the dialog, the formats that are drawn, and the clipboard."""
