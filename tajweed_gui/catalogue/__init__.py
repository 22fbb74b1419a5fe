"""Every rule by topic, with its letters and its places."""
