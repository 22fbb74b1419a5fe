"""Rules as data: the records, their pattern language, and the files that hold them."""
