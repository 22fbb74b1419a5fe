"""Running rules over a text, and recording where each one fired."""
