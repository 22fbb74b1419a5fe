"""The parts of a `Session` that have a life of their own. No widgets."""
