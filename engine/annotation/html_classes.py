"""Our own markup for web pages: a class for each topic that has a colour, and their style sheet."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from engine.annotation.carried_verse import CarriedVerse
from engine.annotation.conventions import Marked, Tags
from engine.annotation.letter_map import Aspect
from engine.annotation.letters import letters_in
from engine.rules.model import RuleSet
from engine.script.offsets import Span
from engine.script.touched_letters import unread_part

HTML_TAGS = Tags("<span class={}>", "</span>")
"""Without quotes, a tag needs no escape in JSON, CSV, SQL or source code."""
PREFIX = "tj-"
# A tag takes in a whole letter, and one that is sounded must not be greyed for its tanwīn.
_OF_A_TANWIN, _DOTTED = "-tanwin", "underline dotted"


def marked_by_topic(
    verse: CarriedVerse, rules: RuleSet, left_out: Counter[str]
) -> Iterator[Marked]:
    """Hits that have no colour are counted in `left_out`."""
    text, topics = verse.text, rules.topics
    for hit in verse.recitation:
        kind, start = hit.kind, hit.start
        topic = topics.get(kind.topic)
        if topic and not topic.colour.is_ink:
            suffix, letters = _letters(text[start : hit.end], kind.aspect, topic.colour.silences)
            if letters:
                rank = 2 * topic.colour.rank + (topic.notability == "routine")
                own = [(start + first, start + last) for first, last in letters]
                yield Marked(rank, f"{PREFIX}{topic.id}{suffix}", own, len(own), topic.id)
                continue
        left_out[kind.topic or kind.rule.id] += 1


@lru_cache(maxsize=8192)
def _letters(text: str, aspect: Aspect, silences: bool) -> tuple[str, list[Span]]:
    """What ends the name of the class, and the letters of a hit that take it."""
    letters = letters_in(text, 0, len(text))
    if aspect == "length" or not silences:
        return "", letters[-1:] if aspect == "length" else letters
    unread = {each: part for each in letters if (part := unread_part(text, *each))}
    return "" if all(each == part for each, part in unread.items()) else _OF_A_TANWIN, [*unread]


def style_sheet(rules: RuleSet) -> str:
    lines = ["/* For a dark ground, give the class tj-dark to an element around the text. */"]
    for topic in rules.topics.values():
        if topic.colour.is_ink:
            continue
        name, light, dark = f".{PREFIX}{topic.id}", topic.colour.light, topic.colour.dark
        lines.append(f"{name} {{ color: {light}; }} .{PREFIX}dark {name} {{ color: {dark}; }}")
        if topic.colour.silences:
            lines.append(f"{name}{_OF_A_TANWIN} {{ text-decoration: {_DOTTED} {light}; }}")
    return "".join(f"{line}\n" for line in lines)
