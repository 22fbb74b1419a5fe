"""Words that are missing, added or replaced, which show in any spelling."""

from rapidfuzz.distance import Indel

from engine.checking.slip import NO_SIGNS, Slip, as_in_file, reference_of, verses_label
from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.script.skeleton import loose, spelling_key
from engine.script.word_alignment import WordPair

_OF_WORDS = ("word", "word-missing", "word-added")
_FEWEST_WORDS_OF_ANOTHER_TEXT = 3


def is_another_word(found: str, expected: str) -> bool:
    """As against the same word with a wrong letter."""
    own, printed = spelling_key(found), spelling_key(expected)
    return Indel.distance(own, printed) > 2 and Indel.normalized_similarity(own, printed) < 0.6


def printed_text(verse: AlignedVerse, positions: range) -> str:
    return " ".join(verse.printed.words[positions.start : positions.stop]).translate(NO_SIGNS)


def unpaired(verse: AlignedVerse, pair: WordPair) -> Slip:
    """An added word has the reference of the word that it stands before, or else of the last."""
    ours, theirs = pair
    at = ours or range(min(ours.start, verse.span.stop - 1), 0)
    return Slip(
        "word-missing" if ours else "word-added",
        verse,
        theirs.start,
        reference_of(verse.printed.corpus, at),
        as_in_file(verse, theirs),
        printed_text(verse, ours),
        printed=ours,
    )


def is_abridged(verse: AlignedVerse, slips: list[Slip]) -> bool:
    """Whether it is a quotation that leaves words out, and shows that."""
    if verse.entry.surah or all(each.kind != "word-missing" for each in slips):
        return False
    cells = verse.source.opened.container.cells
    text = " ".join(cells[cell].text[start:end] for cell, start, end in verse.entry.pieces)
    return ".." in text or "…" in text


def gathered(verse: AlignedVerse, slips: list[Slip]) -> list[Slip]:
    """One finding for a run of wrong words, and one for a verse that has hardly a right word."""
    wrong = {each.word for each in slips if each.kind in (*_OF_WORDS, "letters") and each.found}
    count = len(verse.words)
    if count >= _FEWEST_WORDS_OF_ANOTHER_TEXT and 3 * len(wrong) > 2 * count:
        verses = verse.printed.verses_of(verse.window)
        label = verses_label(verse.printed.corpus, verses[0], verses[-1])
        found, expected = as_in_file(verse, range(count)), printed_text(verse, verse.window)
        return [Slip("verse", verse, 0, label, found, expected, printed=verse.window)]
    result: list[Slip] = []
    for each in _with_swaps_joined(slips):
        last = result[-1] if result else None
        if last and {last.kind, each.kind} <= set(_OF_WORDS) and _are_adjacent(last, each):
            result[-1] = _joined(last, each)
        else:
            result.append(each)
    return result


def _with_swaps_joined(slips: list[Slip]) -> list[Slip]:
    """Two words that changed places look like two wrong words, or a missing and an added one."""
    result: list[Slip] = []
    for each in slips:
        last = result[-1] if result else None
        is_near = last and each.word - last.word <= 2 and each.printed.start > last.printed.start
        if (
            last
            and is_near
            and _letters(last) == _letters(each)[::-1]
            and len({*_letters(each)}) > 1
        ):
            end = each.word + bool(each.found)
            printed = range(last.printed.start, each.printed.stop)
            result[-1] = _over(last, "word", as_in_file(last.verse, range(last.word, end)), printed)
        else:
            result.append(each)
    return result


def _letters(slip: Slip) -> tuple[str, str]:
    return loose(slip.found), loose(slip.expected)


def _are_adjacent(first: Slip, second: Slip) -> bool:
    return first.printed.stop == second.printed.start


def _joined(first: Slip, second: Slip) -> Slip:
    found = f"{first.found} {second.found}".strip()
    kind = first.kind if first.kind == second.kind else "word"
    return _over(first, kind, found, range(first.printed.start, second.printed.stop))


def _over(first: Slip, kind: str, found: str, printed: range) -> Slip:
    verse = first.verse
    reference = reference_of(verse.printed.corpus, printed) if printed else first.reference
    expected = printed_text(verse, printed)
    return Slip(kind, verse, first.word, reference, found, expected, printed=printed)
