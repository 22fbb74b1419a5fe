"""A witness against the reference text: find its place, align its words, class what differs."""
