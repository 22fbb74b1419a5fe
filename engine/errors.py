"""Every fault in what a user gave us. Each message is one line that names the cause."""


class TajweedError(ValueError):
    """Base of the errors that are meant to be shown to a user as they are."""


class UsageError(TajweedError):
    """A reference, range, family, encoding or option that does not exist."""


class InputError(TajweedError):
    """A file that cannot be read or written."""


class NoVerseError(InputError):
    """A file has Arabic, but no verse. It can be opened with `everything`."""


class UnreadKindError(InputError):
    """A file is of a kind that is not read, such as an image. Nothing need be wrong with it."""


class AmbiguousPassage(InputError):
    """A witness that fits the text in several `places`, each a reference to a first word."""

    def __init__(self, message: str, places: list[str]) -> None:
        super().__init__(message)
        self.places = places


class RuleError(TajweedError):
    """A rule file or a pattern that cannot be used."""
