"""The steps by which `folders` finds files, and sorts them into texts."""
