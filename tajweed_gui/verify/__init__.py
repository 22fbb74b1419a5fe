"""The round trip as a check, with the words that fail it."""
