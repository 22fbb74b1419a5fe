"""Hits land on the right letter of a word in another spelling, or are dropped and counted."""

from contextlib import nullcontext
from copy import deepcopy

import pytest

import engine
from engine.annotation import carried_text
from engine.annotation.carried_text import carry
from engine.annotation.hit_colours import carried_colours
from engine.annotation.to_json import hits_json
from engine.passages.colours import Colouring
from engine.script.alphabet import WORD, spell
from tests import texts
from tests.engine.annotation.spellings import INDOPAK_112, other


def carried(lines, stops=None):
    return carry(engine.parse_document("".join(f"{each}\n" for each in lines)), stops)


def with_word(reference, own):
    """The āyah of a word, as a numbered line with this in place of the word."""
    surah, ayah, number = reference.split(":")
    words = WORD.findall(texts.text(f"{surah}:{ayah}"))
    words[int(number) - 1] = own
    return f"{surah}|{ayah}|{' '.join(filter(None, words))}"


def letters_of(verse, topic, word):
    hits = (each for each in verse.recitation if (each.kind.topic, each.word) == (topic, word))
    return [verse.text[each.start : each.end] for each in hits]


@pytest.mark.parametrize(
    ("reference", "word", "topic", "letters"),
    [
        # A consonant and its dagger alif are two letters in modern spelling.
        ("1:6:2", "AlS~iraATa", "madd-tabii", ["A"]),
        ("1:6:2", "AlS~iraATa", "ra-heavy", ["ra"]),
        ("1:6:2", "AlSrAT", "madd-tabii", ["A"]),
        ("1:6:2", "AlSrAT", "lam-shamsiyyah", ["lS"]),
        ("2:3:5", "AlS~al`wpa", "madd-tabii", ["l`"]),
        ("2:3:5", "AlS~al`wpa", "silent", ["w"]),
        ("2:3:5", "AlS~alaApa", "madd-tabii", ["A"]),
        ("2:3:5", "AlS~alaApa", "silent", []),
        ("2:5:2", "Eal`P", "madd-tabii", ["l`"]),
        ("2:5:2", "EalaY", "madd-tabii", ["Y"]),
        ("2:9:4", "A`manuwoA", "madd-badal", ["A`"]),
        ("2:9:4", "A`manuwoA", "madd-tabii", ["A`", "wo"]),
        ("2:9:4", "A`manuwoA", "silent", ["A"]),
        ("2:9:4", "@manuwA", "madd-badal", ["@"]),
        ("2:275:3", "Alr~ib`wA", "madd-tabii", ["b`"]),
        ("2:275:3", "Alr~ibaA", "madd-tabii", ["A"]),
        ("2:275:3", "Alr~ibaA", "silent", []),
        ("2:21:1", "yaA Oay~uhaA", "madd-munfasil", ["A"]),
        ("2:21:1", "y`^Aay~uhaA", "madd-munfasil", ["y`^"]),
        ("2:2:1", "Vlk", "madd-tabii", []),
        ("112:4:3", "l~ah6", "silah-sughra", ["h6"]),
        ("112:4:3", "l~ahu", "silah-sughra", ["hu"]),
        ("112:4:3", "l~ahu", "madd-tabii", []),
        ("2:22:13", "bih!", "madd-tabii", ["h!"]),
        ("92:1:1", "waAll~ayoli", "lam-shamsiyyah", ["l~a"]),
        ("2:10:6", "maraDAF", "idgham-ghunnah", ["DAF"]),
        ("2:10:6", "maraDAF", "istila", ["D"]),
        ("10:59:14", "'`^All~`hu", "madd-lazim", ["'`^"]),
        ("17:7:12", "liyasuwo^'uwoA", "madd-muttasil", ["wo^"]),
    ],
)
def test_a_hit_lands_on_its_letter(reference, word, topic, letters):
    (verse,) = carried([with_word(reference, other(word))]).verses
    number = int(reference.rpartition(":")[2])
    assert letters_of(verse, topic, number) == [*map(other, letters)]


def test_the_turkish_long_kasrah_is_a_vowel():
    text = carried(["1|2|" + other("AaloHamodu lil~`hi rab~i AloEaAlam*yna")])
    assert text.document.reading.id == "hafs"
    assert letters_of(text.verses[0], "madd-arid", 4) == [other("y")]
    (verse,) = carried(["100|4|" + other("faAavarona bih* naqoEAF")]).verses
    assert letters_of(verse, "madd-tabii", 2) == [other("h*")]


def test_the_print_gets_its_own_hits_back():
    selection = "1,2:1-5,2:26,7:206,19:1,114"
    own = carry(engine.parse_document(texts.numbered(selection)))
    quran = engine.quran()
    for verse, recited in zip(own.verses, quran.recite_many(quran.select(selection)), strict=True):
        found = [(each.kind.rule, each.word, each.start, each.end) for each in verse.recitation]
        assert found == [(each.rule, each.word, each.start, each.end) for each in recited.hits]


@pytest.mark.parametrize("own", [other("Dar~i"), other("wacar~i"), other("caXr~i"), ""])
def test_a_wrong_or_missing_word_gets_no_hit_and_causes_none(own):
    text = carried([with_word("113:2:2", own)])
    (verse,) = text.verses
    assert {each.word for each in verse.annotations + verse.recitation} == {3, 4}
    assert text.dropped["ikhfa", "no-neighbour"] == 2
    assert text.dropped["ra-light", "word-differs"] == 1


def test_an_added_word_parts_a_hit_from_its_cause():
    first, *rest = texts.text("113:4").split()
    second = rest.pop(0)
    line = " ".join([first, texts.word("112:1:2"), second, *rest])
    assert carried([f"113|4|{line}"]).dropped["ikhfa", "no-neighbour"] == 2


def test_a_hit_between_verses_needs_the_other_verse():
    both = texts.numbered("111:3-4").splitlines()
    assert letters_of(carried(both, "none").verses[0], "idgham-ghunnah", 4)
    assert not letters_of(carried(both[:1], "none").verses[0], "idgham-ghunnah", 4)


def test_a_sign_is_carried_only_where_the_file_has_the_same():
    line, worse = texts.numbered("2:5").strip(), spell("PAUSE_WORSE")
    (verse,) = carried([line.replace(worse, f" {worse}")]).verses
    assert letters_of(verse, "wasl-awla", 5) == [worse]
    changed = carried([line.replace(worse, spell("PAUSE_EITHER"))])
    assert changed.dropped == {("wasl-awla", "no-sign"): 1}


def test_a_refused_spelling_has_all_its_hits_and_its_words_their_references():
    document = engine.parse_document("\n".join(INDOPAK_112))
    text = carry(document)
    assert [each.text for each in text.verses] == INDOPAK_112
    assert not text.dropped
    verse, corpus = text.verses[3], text.printed.reading.corpus
    assert [
        (str(corpus.reference_at(each.position)), verse.text[each.start : each.end])
        for each in verse.words
    ] == [(f"112:4:{n}", word) for n, word in enumerate(INDOPAK_112[3].split(), 1)]


def test_a_small_vowel_has_its_own_colour_and_a_sounded_letter_is_not_grey():
    text = carried(INDOPAK_112)
    verse = text.verses[3]
    spans = carried_colours(verse, Colouring("recitation"), text.printed.rules)
    shown = {(verse.text[start:end], colour.id) for start, end, colour in spans}
    assert {each for each in shown if each[1] in ("madd-2", "unread")} == {
        (other("6"), "madd-2"),
        (other("no"), "unread"),
    }


def test_two_processes_carry_what_one_does(monkeypatch):
    monkeypatch.setattr(carried_text, "_WORTH_A_PROCESS", 2)
    monkeypatch.setattr(carried_text, "can_fork", lambda: True)
    monkeypatch.setattr(
        carried_text, "meanwhile", lambda work: nullcontext(lambda: deepcopy(work()))
    )
    document = engine.parse_document(texts.numbered("104:1-3,104:5-9"))
    one, two = (carried_text.carry(document, "none", may_fork=each) for each in (False, True))
    assert one.dropped
    assert "".join(hits_json(two)) == "".join(hits_json(one))
