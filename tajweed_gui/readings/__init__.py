"""Choosing a reading, and adding one."""
