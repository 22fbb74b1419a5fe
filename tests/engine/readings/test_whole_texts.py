"""The Complex's own texts, from end to end."""

import json
import unicodedata
from collections import Counter
from functools import cache

import pytest

import engine
from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.documents.recognition.detect_reading import traits_of
from engine.editions.ayah_records import without_number
from engine.passages.irregular_words import regularised
from engine.script.alphabet import WORD, from_bundled
from engine.verses.stream import stream
from tests.readings import OTHERS, needs_real_files, real_texts
from tests.spelt import given, spelt
from tests.texts import every_spelling

pytestmark = needs_real_files

LISTED = {
    "shubah": [],
    "qalun": ["17:62:1", "17:80:1", "20:134:11", "42:37:1"],
    "warsh": ["5:43:34", "7:1:3", "43:58:10"],
    "duri": ["6:144:10", "8:47:9", "43:78:1"],
    "susi": [
        *("2:177:8", "6:144:10", "14:38:5", "14:38:6", "20:22:4"),
        *("24:23:10", "27:20:6", "32:27:7", "36:26:3"),
    ],
    "bazzi": ["6:20:19", "84:12:1"],
    "qunbul": ["6:20:19", "13:35:1", "13:36:1", "67:17:1"],
}
# Against its sister: hamza, vowels, letters, words.
WORDING = {
    "shubah": [48, 420, 80, 0],
    "qalun": [180, 1003, 110, 1],
    "warsh": [1094, 314, 0, 0],
    "duri": [105, 1103, 127, 0],
    "susi": [1122, 7, 0, 0],
    "bazzi": [181, 763, 140, 1],
    "qunbul": [46, 35, 51, 0],
}
MARKS_OF_THE_LAYER = set(spelt("123MµUJGñß§08↓↑•○"))


@pytest.fixture(params=OTHERS)
def edition(request, real_readings):
    return engine.reading(request.param)


@cache
def report_of(edition):
    return engine.verify(edition=edition)


@cache
def differences(first, second):
    return list(engine.compare_readings(first, second))


def test_these_releases_have_no_unlisted_word(real_readings):
    assert real_readings == {e: [] for e in OTHERS}


def test_decoding_then_encoding_is_exact(edition):
    records = json.loads(real_texts()[edition.id].read_text(encoding="utf-8-sig"))
    ours = [edition.encode(verse.text) for verse in edition.corpus.verses if verse.ayah]
    assert ours == [without_number(each["aya_text"]) for each in records]


def test_every_word_comes_back_but_those_listed(edition):
    report = report_of(edition)
    assert (report.passed, list(map(str, report.listed))) == (True, LISTED[edition.id])
    assert [rule for rule, count in report.hits.items() if not count] == []


def test_no_mark_stays(edition):
    plain = from_bundled(" ".join(verse.text for verse in engine.quran(None, edition).plain_verses))
    assert MARKS_OF_THE_LAYER.isdisjoint(plain)
    assert spelt("^") not in plain.replace(spelt("O^"), "")


def test_the_plain_text_differs_from_its_sisters_in_named_classes(edition):
    sister = engine.reading(edition.reading.sister)
    kinds = Counter(each.kind for each in differences(edition, sister))
    assert [kinds[each] for each in ("hamza", "vowels", "letters", "words")] == WORDING[edition.id]


def test_each_family_comes_off_and_goes_on_alone(edition):
    verses, rules = regularised(edition.corpus.verses, edition), edition.rules
    printed = stream(verses, edition).text
    assert result_of(pass_lists.restoration(rules), printed) == printed
    for family in rules.layer_families:
        partial = result_of(pass_lists.removal(rules, [family]), printed)
        assert result_of(pass_lists.restoration(rules, [family], partial), partial) == printed, (
            family
        )


def test_the_complex_file_goes_round(edition, tmp_path):
    """The rules have had the whole text above. Here are the sūrahs with listed words, and some."""
    records = json.loads(real_texts()[edition.id].read_text(encoding="utf-8-sig"))
    surahs = {int(each.split(":")[0]) for each in LISTED[edition.id]}
    surahs = {1, 11, *surahs, *(each - 1 for each in surahs), *range(78, 115)}
    some = [each for each in records if int(each["sura_no"]) in surahs]
    (tmp_path / "some.json").write_text(json.dumps(some, ensure_ascii=False), encoding="utf-8")
    document = engine.read_document(tmp_path / "some.json")
    assert document.edition is edition
    removed = document.removed()
    plain = engine.parse_document(removed.render(), name="plain.json")
    assert plain.edition is edition
    words = (each.render().split() for each in (document, plain.restored(like=document)))
    changed = sum(before != after for before, after in zip(*words, strict=True))
    listed = report_of(edition).listed.values()
    # A listed word with a stray character is left as it is.
    assert changed + len(removed._left) == sum(each.printed != each.regular for each in listed)


def test_a_normalised_file_has_no_other_faults(edition):
    text = edition.export(every_spelling(edition), numbered=True)
    faults = engine.proofread(engine.parse_document(unicodedata.normalize("NFC", text))).faults
    assert {each.reference for each in faults} <= set(LISTED[edition.id])


def test_a_traced_word_is_the_plain_word(edition):
    """A vowel that moves to the word before must not take its letter along."""
    passage = engine.quran(None, edition)
    for verse in passage.annotate_many(passage.select("2-3,21,26,94-114")):
        words = [verse.word(n + 1, plain=True) for n in range(len(verse.words))]
        assert words == WORD.findall(passage.plain_verses[verse.index].text)


def test_naql_on_the_article_gives_the_right_hamza(real_readings):
    found = differences(engine.reading("warsh"), engine.reading("qalun"))
    long_a = Counter(spelt("O^") in e.ours.plain for e in found if spelt("loO^") in e.theirs.plain)
    assert long_a[True] > 200
    assert long_a[False] == 0


def test_a_listed_word_stays_as_printed_under_a_users_rules(real_readings):
    edition = engine.reading("qalun")
    rules = engine.RuleFile(base=edition.rules).with_disabled("MADD-alana").applied()
    assert len(engine.preview_rules(rules, edition=edition).changes) == 2
    assert engine.explain("17:80:1", rules, edition)[0].word == given("waqulo")


def test_a_hit_of_warsh_reaches_past_the_basmala(real_readings):
    passage = engine.quran(reading="warsh")
    verse = passage.verse("96:20")
    (naql,) = [each for each in verse.annotations if each.rule.id == "NAQL-i"]
    reached = [passage.label(index) for index in passage.spans_of(naql, verse.index)]
    assert reached == ["96:20", "97:1"]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_no_surah_is_taken_for_another_reading(edition, form):
    corpus = edition.corpus
    for number in (2, 7, 11, 20, 36, 53, 87):
        text = edition.encode(" ".join(corpus.verses[n].text for n in corpus.surah_at(number)))
        assert (
            edition
            in traits_of(Counter(unicodedata.normalize(form, text).split())).possible_readings
        )
