"""All that is known of one word: what the inspector and `tajweed explain` show."""
