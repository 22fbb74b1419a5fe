"""One printed text with its numbering, pages, encoding, font, rules and credit."""
