"""Adding another reading from the Complex's files."""
