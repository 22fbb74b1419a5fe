"""The kinds of file: each gives its texts as cells, and writes itself with some of them edited."""
