"""What the engine says, in another language. The caller has the translations.

A function that makes a sentence takes `say`, which gives the translation of an English phrase.
Errors and warnings are plain English text, so they are translated afterwards:

>>> phrases = {"there is no page {}": "keine Seite {}", "{}: {}": "{} – {}"}
>>> message_in("a.txt: there is no page 9", list(phrases), lambda x: phrases.get(x, x))
'a.txt – keine Seite 9'
"""

from collections.abc import Callable, Sequence

Say = Callable[[str], str]

_DEEPEST = 4


def phrase(text: str) -> str:
    """Marks a phrase that is translated later, so that the catalogue lists it."""
    return text


def listed(items: Sequence[object], last: str, say: Say = str) -> str:
    """`last` is the translated pattern that joins the last two, as in "{} or {}"."""
    *others, final = map(str, items or [""])
    return last.format(say(", ").join(others), final) if others else final


def message_in(message: str, phrases: Sequence[str], say: Say, depth: int = _DEEPEST) -> str:
    """Translates a finished message of the engine, by the template that fits it best.

    Args:
        message: The English message.
        phrases: The templates, with `{}` for their values.
        say: Translates one template.
        depth: How deeply values may be translated as messages in their turn.

    Returns:
        The translation. If no template fits, the message as it is.
    """
    fits = ((each, parts) for each in phrases if (parts := _parts(each, message)) is not None)
    best = max(fits, key=lambda fit: len(fit[0].replace("{}", "")), default=None)
    if best is None or not best[1] or not depth:
        return say(message)
    return say(best[0]).format(*(message_in(each, phrases, say, depth - 1) for each in best[1]))


def _parts(template: str, message: str) -> list[str] | None:
    first, *others = template.split("{}")
    if not others:
        return [] if message == template else None
    rest = message.removeprefix(first)
    if not (message.startswith(first) and rest.endswith(others[-1])):
        return None
    rest, parts = rest.removesuffix(others[-1]), []
    for between in others[:-1]:
        part, found, rest = rest.partition(between) if between else ("", " ", rest)
        if not found:
            return None
        parts.append(part)
    return [*parts, rest]
