"""The tables that spell sounds. A user's that cannot be read must not stop the window."""

from functools import cached_property

from engine import internal


class SpellingTables:
    """They are read on first use, so a new one of these sees the files as they are now."""

    def named(self, name: str) -> internal.SoundSpelling:
        return self._read[0][name]

    @property
    def fault(self) -> str:
        """Why the built-in tables stand in for the user's. Empty if they do not."""
        return self._read[1]

    @cached_property
    def _read(self) -> tuple[dict[str, internal.SoundSpelling], str]:
        try:
            return internal.spellings(), ""
        except internal.TajweedError as error:
            paths = {name: internal.built_in_spelling(name) for name in internal.SPELLINGS}
            return {name: internal.load_spelling(path) for name, path in paths.items()}, str(error)
