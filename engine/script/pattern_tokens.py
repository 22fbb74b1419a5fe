"""A pattern as tokens to colour. It need not be valid, since it may be half typed.

>>> [(each.text, each.role) for each in pattern_tokens("{NUN}(?={BA})")]
[('{NUN}', 'match'), ('(?=', 'after'), ('{BA}', 'after'), (')', 'after')]
"""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import regex

from engine.errors import RuleError
from engine.script.alphabet import CHARACTERS, CLASSES, FRAGMENTS, LETTERS, to_bundled
from engine.script.pattern_names import IN_WORDS, letters_of
from engine.script.patterns import expand

_SHARED = r"(?P<name>\{[A-Za-z_]+\})|(?P<other>\\[pPN]\{[^}]*\}|\\u\w{4}|\\g<\w+>|\\.)"
_OUTSIDE = regex.compile(
    _SHARED + r"|(?P<comment>\(\?#[^)]*\)|\(\?[a-zV\d-]+\))|(?P<look>\(\?<?[=!])"
    r"|(?P<group>\((?:\?(?:P?<\w+>|[a-z-]*:|[>|]))?|\))|(?P<set>\[\^?)"
    r"|(?P<count>(?:[?*+]|\{\d*,?\d*\})[?+]?)|(?P<or>\|)|(?P<other>.)",
    regex.DOTALL,
)
_IN_SET = regex.compile(
    _SHARED + r"|(?P<other>\[:\^?\w+:\])|(?P<set>\])|(?P<other>.)", regex.DOTALL
)
_VERBOSE = regex.compile(r"\(\?[a-z]*x")
_BLANK = regex.compile(r"(?P<comment>\s+|#[^\n]*)")


@dataclass(frozen=True, slots=True)
class PatternToken:
    """One piece of a pattern, from `pattern_tokens`.

    Attributes:
        text: As it is typed.
        start: Its offset in the pattern.
    """

    text: str
    start: int
    kind: str
    """letter, mark, class or piece for a name, and unknown for a wrong one; else set, group,
    look, count, or, comment or other."""
    role: str
    """before, match or after: where in the text this part of the pattern looks."""

    @property
    def end(self) -> int:
        """The offset after it."""
        return self.start + len(self.text)

    @property
    def meaning(self) -> str:
        """A name in words. Empty for syntax."""
        return IN_WORDS.get(self._name, "")

    @property
    def letters(self) -> str:
        """The characters that a name stands for, in KFGQPC encoding."""
        return to_bundled(letters_of(self._name)) if self.meaning else ""

    @property
    def _name(self) -> str:
        return self.text[1:-1] if self.text[0] == "{" else ""


@lru_cache(maxsize=512)
def pattern_tokens(source: str) -> tuple[PatternToken, ...]:
    """Cuts a pattern into names, brackets and other syntax, for highlighting.

    Args:
        source: The pattern. It need not be valid.

    Returns:
        The tokens, whose texts add up to `source`.
    """
    tokens: list[PatternToken] = []
    opened: list[PatternToken] = []
    at, in_set, is_verbose = 0, False, _VERBOSE.match(source)
    while at < len(source):
        blank = _BLANK.match(source, at) if is_verbose and not in_set else None
        found = blank or (_IN_SET if in_set else _OUTSIDE).match(source, at)
        assert found is not None
        text, kind = found[0], str(found.lastgroup)
        role = next((each.role for each in opened if each.kind == "look"), "")
        if kind == "name":
            kind = _kind_of(text[1:-1])
        elif kind == "set" and in_set and tokens[-1].kind == "set":  # `[]` holds a bracket.
            kind = "other"
        elif kind == "set":
            in_set = not in_set
        elif kind == "count" and tokens:
            role = tokens[-1].role
        elif kind == "group" and text == ")" and opened:
            kind = opened.pop().kind
        token = PatternToken(text, at, kind, role or _role_of(text, kind))
        if kind in ("look", "group") and text != ")":
            opened.append(token)
        tokens.append(token)
        at = token.end
    return tuple(tokens)


def pattern_fault(source: str) -> PatternToken | None:
    """Finds where a pattern's syntax goes wrong.

    Args:
        source: The pattern.

    Returns:
        The token at fault, or None.
    """
    tokens = pattern_tokens(source)
    opened: list[PatternToken] = []
    for token in tokens:
        is_in_set = bool(opened) and opened[-1].kind == "set"
        if token.kind == "unknown" or (token.kind == "piece" and is_in_set):
            return token
        if token.kind in ("look", "group", "set") and token.text[0] in "([":
            opened.append(token)
        elif token.kind in ("look", "group", "set"):
            if not opened:
                return token
            opened.pop()
    if opened:
        return opened[-1]
    with suppress(RuleError, RecursionError, OverflowError, ValueError, KeyError):
        return _refused(source, tokens)
    return None


def _refused(source: str, tokens: tuple[PatternToken, ...]) -> PatternToken | None:
    pattern = expand(source)
    try:
        # The stray end stops `regex` after parsing: compiling a user's pattern could take long.
        regex.compile(pattern + "\n\\", cache_pattern=False)
    except regex.error as error:
        at = getattr(error, "pos", None)
        if at is not None and at <= len(pattern):
            return next(each for each in tokens if len(expand(source[: each.end])) >= at)
    return tokens[-1] if tokens and tokens[-1].text == "\\" else None


def _kind_of(name: str) -> str:
    kinds = (("letter", LETTERS), ("mark", CHARACTERS), ("class", CLASSES), ("piece", FRAGMENTS))
    return next((kind for kind, names in kinds if name in names), "unknown")


def _role_of(text: str, kind: str) -> str:
    if kind == "look":
        return "before" if "<" in text else "after"
    if kind == "piece":
        roles = {each.role for each in pattern_tokens(FRAGMENTS[text[1:-1]])}
        return roles.pop() if len(roles) == 1 else "match"
    return "match"
