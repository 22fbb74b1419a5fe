"""What a scholar has transcribed: letters with their state, folios, lines, gaps and dividers."""
