"""The third stage: from a word and the rules that are heard in it to its sounds."""
