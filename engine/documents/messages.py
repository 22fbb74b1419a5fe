"""What to tell a user about a file before it is written."""

from collections.abc import Sequence

from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.script.alphabet import from_bundled
from engine.script.encodings.model import OwnCodes, Spelling
from engine.script.encodings.substitution import substitute
from engine.script.patterns import compile_pattern


def writing_notes(
    opened: Sequence[Verse], verses: Sequence[Verse], spelling: Spelling, is_assumed: bool
) -> list[str]:
    """`is_assumed` is for a spelling that was found in the file, and not asked for."""

    def gains(pattern: str) -> bool:
        search = compile_pattern(pattern).search
        had, has = (any(search(from_bundled(each.text)) for each in v) for v in (opened, verses))
        return has and not had

    if not spelling.encoding.has_open_tanwin:
        advice = "to get it, give --to unicode, --to kfgqpc or --to tanzil-hints"
        assumed = ", and a plain text cannot show hints: none were assumed" if is_assumed else ""
        return [f"tanzil has no open tanwīn{assumed}; {advice}"]
    unshown = [
        name
        for name, pattern in (("open tanwīn", "{OPEN_TANWIN}"), ("the rounded zero", "{ZERO}"))
        if is_assumed and gains(pattern)
    ]
    if not unshown:
        return []
    return [
        f"the text does not show how it writes {' or '.join(unshown)}, so {spelling.name} was "
        "assumed; to choose, give --to or --like"
    ]


def notes_on_a_reading(
    opened: Sequence[Verse], verses: Sequence[Verse], reading: Reading
) -> list[str]:
    """Where restored verses of a reading with codes of its own are not as its print has them."""
    notes = []
    text = "\n".join(each.text for each in verses)
    count = len(compile_pattern("{START}{WASLA}").findall(text))
    if count and "wasl" in reading.rules.families:
        notes.append(f"alif waṣlah stays where the word before it is not here: {count:,} times")
    changed = {new[:2] for old, new in zip(opened, verses, strict=True) if old != new}
    places = [str(each.at) for each in reading.declared.listed if each.at[:2] in changed]
    said = f"the print departs from its own rules at {', '.join(places)}; the rules were followed"
    return notes + ([said] if places else [])


def notes_on_a_release(verses: Sequence[Verse], codes: OwnCodes) -> list[str]:
    """For restored verses whose file shows no release, if the releases write them differently."""
    older = substitute(from_bundled("\n".join(each.text for each in verses)), codes.writes)
    if not any(each.lead(older) for each in codes.later):
        return []
    name = codes.release.name if codes.release else "2"
    return [
        f"the text does not show which release of the Complex it is from, so release {name} was "
        "assumed; to choose, give --like"
    ]
