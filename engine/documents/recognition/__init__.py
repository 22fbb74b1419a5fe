"""The evidence on which a text is changed: that it is verses, in a spelling that we know."""
