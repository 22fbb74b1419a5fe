"""A pattern in words, made from its tokens.

>>> pattern_in_words("{AFTER_VOWEL}{NUN}{SUKUN}?(?=[{LAM}{RA}])")
{'before': 'a vowel', 'match': 'nūn + perhaps sukūn', 'after': 'lām or rāʾ'}
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from engine.script.alphabet import LETTERS, MARKS, ROUND_SUKUN
from engine.script.pattern_tokens import PatternToken, pattern_fault, pattern_tokens
from engine.translation import Say, listed

_MOST_CHOICES = 4
_LETTERS_OF_A_WORD = 3
_DEEPEST = 30
# Ordinary fonts have these marks, and a word spelt with them reads better than their names.
_SPELLABLE = {
    *LETTERS.values(),
    *(MARKS[each] for each in ("FATHA", "DAMMA", "KASRA", "SHADDA", "SUKUN", "DAGGER", "MADD")),
}


@dataclass
class _Node:
    token: PatternToken
    choices: list[list["_Node"]] = field(default_factory=list)
    """For a bracket: what stands in it, split at each `|`."""
    count: str = ""


def pattern_in_words(source: str, say: Say = str) -> dict[str, str]:
    """Describes a pattern in words.

    Args:
        source: The pattern.
        say: Translates each phrase. By default they stay in English.

    Returns:
        A description under each of the keys `before`, `match` and `after` that the pattern has a
        part for. For a pattern with a fault, nothing.
    """
    choices = _choices(iter(pattern_tokens(source)), 0)
    if pattern_fault(source) or not any(choices):
        return {}
    if len(choices) > 1:
        return {"match": _either(choices, say)}
    (nodes,) = choices
    parts: dict[str, list[str]] = {"before": [], "match": [], "after": []}
    for node in nodes:
        if (role := node.token.role) != "match":
            looks_over = role == "before" and bool(parts["match"])
            parts[role].append(_condition(node, looks_over, say))
        else:
            parts[role] = [_sequence([each for each in nodes if each.token.role == role], say)]
    return {role: say("; ").join(texts) for role, texts in parts.items() if texts}


def _choices(tokens: Iterator[PatternToken], depth: int) -> list[list[_Node]]:
    choices: list[list[_Node]] = [[]]
    for token in tokens:
        is_bracket = token.kind in ("look", "group", "set")
        if is_bracket and token.text in ")]":
            break
        if token.kind == "or":
            choices.append([])
        elif token.kind == "count" and choices[-1]:
            choices[-1][-1].count = token.text
        elif token.kind != "comment":
            inside = _choices(tokens, depth + 1) if is_bracket and depth < _DEEPEST else []
            choices[-1].append(_Node(token, inside))
    return choices


def _condition(node: _Node, looks_over: bool, say: Say) -> str:
    """A look back from the end of the match passes over it: by dots, or by naming its letters."""
    if node.token.kind != "look":
        return _counted(node, say)
    choices = [_without_last_dots(each) for each in node.choices] if looks_over else node.choices
    text = _either(choices, say)
    if "!" in node.token.text:
        text = say("not {}").format(_grouped(text, say) if say("; or ") in text else text)
    has_match = looks_over and choices == node.choices
    return say("{}, up to and including what is found").format(text) if has_match else text


def _without_last_dots(nodes: list[_Node]) -> list[_Node]:
    kept = [number for number, each in enumerate(nodes, 1) if each.token.text != "."]
    return nodes[: kept[-1]] if kept else nodes


def _either(choices: Sequence[list[_Node]], say: Say) -> str:
    texts = [_sequence(each, say) for each in choices[:_MOST_CHOICES]]
    are_long = len(choices) > 1 and any(say(" + ") in each for each in texts)
    if len(choices) > _MOST_CHOICES:
        texts[-1] = say("{} others").format(len(choices) - _MOST_CHOICES + 1)
    return say("; or ").join(texts) if are_long else listed(texts, say("{} or {}"), say)


def _grouped(text: str, say: Say) -> str:
    """For one step of a sequence. What would need brackets within brackets is only counted."""
    if say("; or ") in text:
        if "(" in text:
            return say("one of several forms")
        return f"({text})"
    is_choice = say("{} or {}").format("", "") in text and text[0] != "("
    # A language that says "then" between the steps needs no brackets here.
    return say("({})").format(text) if is_choice else text


def _sequence(nodes: list[_Node], say: Say) -> str:
    texts = []
    for is_spellable, group in groupby(_flat(nodes), key=_is_spellable):
        run = list(group)
        if is_spellable and sum(each.token.kind == "letter" for each in run) >= _LETTERS_OF_A_WORD:
            word = "".join(each.token.letters for each in run if not each.count)
            word = (MARKS["TATWEEL"] if run[0].token.kind == "mark" else "") + word
            texts.append(f"«\u2067{word.replace(MARKS['SUKUN'], ROUND_SUKUN)}\u2069»")
        else:
            texts += [_counted(each, say) for each in run]
    if len(texts) > 1:
        texts = [_grouped(each, say) for each in texts]
    return say(" + ").join(texts) or say("nothing")


def _flat(nodes: list[_Node]) -> Iterator[_Node]:
    for node in nodes:
        if node.token.kind == "group" and len(node.choices) == 1 and not node.count:
            yield from _flat(node.choices[0])
        else:
            yield node


def _is_spellable(node: _Node) -> bool:
    is_one = node.token.kind in ("letter", "mark") and node.token.letters in _SPELLABLE
    return is_one and (not node.count or (node.count == "?" and node.token.kind == "mark"))


def _counted(node: _Node, say: Say) -> str:
    text, count = _single(node, say), node.count
    if node.token.text == "{GAP}":  # However many characters it has, it is one break.
        count = {"+": "", "*": "?"}.get(count, count)
    if not count:
        return text
    if say(" + ") in text:
        text = _grouped(text, say) if say("; or ") in text else f"({text})"
    forms = {"?": say("perhaps {}"), "*": say("{}, any number of times"), "+": say("{}, repeated")}
    if count[0] in forms:
        return forms[count[0]].format(text)
    least, comma, most = count.strip("{}?+").partition(",")
    return f"{text} × {least or 0}" + (f"–{most or '∞'}" if comma else "")


def _single(node: _Node, say: Say) -> str:
    token = node.token
    if token.kind == "look":
        forms = {
            "(?=": say("(before {})"),
            "(?!": say("(not before {})"),
            "(?<=": say("(after {})"),
            "(?<!": say("(not after {})"),
        }
        return forms[token.text].format(_either(node.choices, say))
    if token.kind == "set":
        return _set(node, say)
    if token.kind == "group":
        return _either(node.choices, say)
    if token.meaning:
        return say(token.meaning)
    return say("any character") if token.text == "." else f"“\u2066{token.text}\u2069”"


def _set(node: _Node, say: Say) -> str:
    texts: list[str] = []
    members = iter(node.choices[0] if node.choices else ())
    for member in members:
        if member.token.text == "-" and texts and (last := next(members, None)):
            texts[-1] = say("{} to {}").format(texts[-1], _single(last, say))
        else:
            texts.append(_single(member, say))
    text = listed(texts, say("{} or {}"), say)
    return say("anything but {}").format(text) if "^" in node.token.text else text
