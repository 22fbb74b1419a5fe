"""The four ways to read a word: begun on or joined to the one before, and stopped on or not.

A set of ways is a number with a bit for each.

>>> when(ALWAYS & ~HOLDS["stopping"])
'joining'
"""

from functools import cache


def way(starts: bool, stops: bool) -> int:
    return 1 << (2 * starts + stops)


HOLDS = {
    "joining": way(False, False) | way(True, False),
    "stopping": way(False, True) | way(True, True),
    "joined": way(False, False) | way(False, True),
    "starting": way(True, False) | way(True, True),
}
"""What a rule file may say under `holds`. "joined" is to the word before, "joining" to the next."""
ALWAYS = HOLDS["always"] = HOLDS["joining"] | HOLDS["stopping"]


@cache
def when(ways: int) -> str:
    """The name that users get, which is "joining" on either side."""
    if ways == ALWAYS:
        return "always"
    return next((name for name in ("stopping", "starting") if not ways & ~HOLDS[name]), "joining")
