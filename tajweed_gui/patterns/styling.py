"""How a token looks and what it says of itself, wherever a pattern is shown."""

from html import escape
from unicodedata import category

from PySide6.QtCore import QCoreApplication

from engine import internal
from tajweed_gui.arabic.fonts import quran_font, typeface
from tajweed_gui.language import say
from tajweed_gui.theme import Colours

_JOINING_STROKE = "\u0640"


def ink_of(token: internal.PatternToken, colours: Colours) -> str:
    return {
        "letter": colours.ink,
        "mark": colours.syntax_mark,
        "class": colours.syntax_class,
        "piece": colours.syntax_class,
        "count": colours.syntax_operator,
        "or": colours.syntax_operator,
        "unknown": colours.error,
    }.get(token.kind, colours.muted)


def hint_of(token: internal.PatternToken) -> str:
    """Rich text: a name in words with its very letters, or what a piece of syntax does."""
    if not token.meaning:
        return f"<p>{escape(meaning)}</p>" if (meaning := _syntax(token.text)) else ""
    letters = "" if typeface().undrawable(token.letters) else typeface().drawn(token.letters)
    shown = " ".join(
        _JOINING_STROKE * 2 + each if category(each) == "Mn" else each for each in letters
    )
    style = f"font-family: '{quran_font(1).family()}'; font-size: 28px"
    drawn = f'<p dir="rtl" align="center" style="{style}">{shown}</p>' if shown else ""
    return f'<p align="center">{escape(say(token.meaning))}</p>{drawn}'


def reading_of(pattern: str, colours: Colours, rewrites: bool) -> str:
    """Rich text. The captions carry the three tints, and so are their key."""
    captions = {
        "before": QCoreApplication.translate("Pattern", "Preceded by"),
        "match": QCoreApplication.translate("Pattern", "Rewritten")
        if rewrites
        else QCoreApplication.translate("Pattern", "Found"),
        "after": QCoreApplication.translate("Pattern", "Followed by"),
    }
    return " ".join(
        f'<b style="background: {colours.tint(role)}; white-space: pre"> {captions[role]} </b>'
        f"&nbsp;{escape(words)}."
        for role, words in internal.pattern_in_words(pattern, say).items()
    )


def _syntax(text: str) -> str:
    if text[:1] == "\\" and text[1:].isdecimal():
        return QCoreApplication.translate("Pattern", "What group {} found").format(text[1:])
    return {
        "(?<=": QCoreApplication.translate("Pattern", "This must come before"),
        "(?<!": QCoreApplication.translate("Pattern", "This must not come before"),
        "(?=": QCoreApplication.translate("Pattern", "This must follow"),
        "(?!": QCoreApplication.translate("Pattern", "This must not follow"),
        "(?P<cause>": QCoreApplication.translate("Pattern", "The letter that causes the rule"),
        "(": QCoreApplication.translate("Pattern", "A group, which can be written back"),
        "(?:": QCoreApplication.translate("Pattern", "A group"),
        "[": QCoreApplication.translate("Pattern", "Any one of these"),
        "[^": QCoreApplication.translate("Pattern", "Anything but these"),
        "|": QCoreApplication.translate("Pattern", "Or"),
        "?": QCoreApplication.translate("Pattern", "It may be missing"),
        "*": QCoreApplication.translate("Pattern", "Any number of times, or none"),
        "+": QCoreApplication.translate("Pattern", "Once or more"),
        ".": QCoreApplication.translate("Pattern", "Any one character"),
    }.get(text, "")
