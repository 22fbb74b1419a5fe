"""Users' own texts: finding the verses in a file, and writing it back with only those changed."""
