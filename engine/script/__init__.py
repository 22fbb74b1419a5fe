"""Characters: their names, patterns over them, their encodings, and offsets through edits."""
