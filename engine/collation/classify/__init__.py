"""Names the kind of difference between a printed word and a witness's, or another reading's."""
