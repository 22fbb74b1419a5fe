"""A library of collated manuscripts, and one question put to all of them."""
