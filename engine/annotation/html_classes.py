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
_OF_A_TANWIN = "-tanwin"
_DOTTED = "text-decoration:underline;text-decoration-style:dotted;text-decoration-color"


def marked_by_topic(
    verse: CarriedVerse, rules: RuleSet, left_out: Counter[str]
) -> Iterator[Marked]:
    """Hits that have no colour are counted in `left_out`."""
    text, topics = verse.text, rules.topics
    for kind, _, start, end, _, _, _ in verse.recitation:
        topic = topics.get(kind.topic)
        if topic and not topic.colour.is_ink:
            name, letters = _class_of(topic.id, topic.colour.silences, kind.aspect, text[start:end])
            if letters:
                rank = 2 * topic.colour.rank + (topic.notability == "routine")
                is_whole = letters[0] == (0, end - start)
                own = [(start, end)] if is_whole else [(start + a, start + b) for a, b in letters]
                yield Marked(rank, name, own, len(own), topic.id)
                continue
        left_out[kind.topic or kind.rule.id] += 1


@lru_cache(maxsize=16384)
def _class_of(topic: str, silences: bool, aspect: Aspect, text: str) -> tuple[str, list[Span]]:
    """Its name, and the letters of a hit that take it."""
    name, letters = PREFIX + topic, letters_in(text, 0, len(text))
    if aspect == "length" or not silences:
        return name, letters[-1:] if aspect == "length" else letters
    unread = {each: part for each in letters if (part := unread_part(text, *each))}
    is_whole = all(each == part for each, part in unread.items())
    return name if is_whole else name + _OF_A_TANWIN, [*unread]


def style_sheet(rules: RuleSet) -> str:
    lines = ["/* For a dark ground, give the class tj-dark to an element around the text. */"]
    for topic in rules.topics.values():
        if topic.colour.is_ink:
            continue
        name, light, dark = f".{PREFIX}{topic.id}", topic.colour.light, topic.colour.dark
        lines.append(f"{name} {{ color: {light}; }} .{PREFIX}dark {name} {{ color: {dark}; }}")
        if topic.colour.silences:
            lines.append(f"{name}{_OF_A_TANWIN} {{ {_DOTTED}: {light}; }}")
    return "".join(f"{line}\n" for line in lines)
