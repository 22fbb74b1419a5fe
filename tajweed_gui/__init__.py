"""The window. It draws what the engine finds, and forwards what the user asks."""
