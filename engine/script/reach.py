"""How far a pattern can look, so that a part of the text can stand in for the whole.

>>> line_reach("{NUN}{SUKUN}"), line_reach("{NUN}(?={GAP}+{BA})"), line_reach("{NUN}[^{BA}]*")
(0, 1, None)
"""

from functools import lru_cache

import regex

from engine.script.alphabet import CHARACTERS
from engine.script.patterns import expand

# Only the syntax that is known to stay local. Anchors, flags and back references are not.
_TOKEN = regex.compile(
    r"(?:(?P<open>\((?:\?(?:[:>=!]|<[=!]|P?<\w+>)|(?![?*])))|\|"
    r"|(?:(?P<close>\))"
    r"|(?P<atom>\[\^?(?:\\.|[^\\\[\]])+\]|\\[pP]\{\w+\}|\\u\w{4}|\\[dDsSwWn\W]|[^\\\[\]()|^$?*+{}]))"
    r"(?:(?:\?|(?P<repeat>[*+]|\{[\d,]+\}))[?+]?)?)"
)
_WORD_CHARACTERS = "".join(CHARACTERS.values())


@lru_cache(maxsize=1024)
def line_reach(source: str) -> int | None:
    """The most line ends that a match or its lookarounds can cross; None if there is no bound.

    It holds for a text with a word in every line.
    """
    pattern = expand(source)
    crossings = [0]  # One count for each group that is open.
    at = 0
    while at < len(pattern):
        if not (token := _TOKEN.match(pattern, at)):
            return None
        at = token.end()
        if token["open"]:
            crossings.append(0)
        elif token["close"]:
            inside = crossings.pop()
            if inside and token["repeat"]:
                return None
            crossings[-1] += inside
        elif token["atom"] and regex.fullmatch(token["atom"], "\n"):
            if token["repeat"] and regex.search(token["atom"], _WORD_CHARACTERS):
                return None
            crossings[-1] += 1
    return crossings[0]
