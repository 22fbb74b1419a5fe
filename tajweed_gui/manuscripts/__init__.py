"""The Manuscripts tab: the library, and one question put to all of it."""
