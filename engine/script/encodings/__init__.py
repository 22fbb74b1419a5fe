"""The edge of the engine: other encodings into the working one, and back out."""
