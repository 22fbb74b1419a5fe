"""Joins verses into the text that rules run over, and gives each hit back to its verse."""
