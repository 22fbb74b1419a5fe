"""What is heard, in each way of reading."""

import json
import random
from collections import Counter
from pathlib import Path

import pytest

import engine
from engine.paths import table_lines
from engine.script.alphabet import WORD
from engine.script.skeleton import bare_letters
from tests.texts import named, numbered, plain, text, verses, word

QURAN = engine.quran()
ALL = QURAN.select("all")
WEIGHTS = ("ra-heavy", "ra-light", "lam-heavy", "lam-light")


@pytest.fixture(scope="module")
def recited():
    return list(QURAN.recite_many(ALL))


def topics(reference, stops=None, rules=None):
    (found,) = engine.recite(reference, stops, rules)
    return {each.topic: (each.when, each.counts) for each in found.hits}


def test_the_count_of_each_rule(recited):
    rows = map(str.split, table_lines(Path(__file__).with_name("recited_counts.tsv")))
    possible = Counter(each.rule.id for verse in recited for each in verse.possible if each.word)
    heard = Counter(each.rule.id for verse in recited for each in verse.hits)
    assert {rule: (int(a), int(b)) for rule, a, b in rows} == {
        rule.id: (possible[rule.id], heard[rule.id]) for rule in QURAN.rules if rule.match
    }


def test_topics_have_the_counts_of_an_independent_program():
    """Those of `quranic-phonemizer` 3.0.5, which stops at āyah ends only and has no basmalas."""
    stops = ",".join(("none", *(verse.label for verse in QURAN.verses)))
    ayat = [index for index in ALL if QURAN.verses[index].ayah]
    counts = Counter(each.topic for verse in QURAN.recite_many(ayat, stops) for each in verse.hits)
    expected = {
        "madd-lin": 8, "madd-iwad": 911, "madd-shortened": 2670, "madd-muttasil": 1950,
        "madd-lazim": 148, "ta-marbutah": 122, "silah-dropped": 28, "wasl-silent": 13252,
        "istila": 16635, "ra-light": 2786, "ra-heavy": 9614, "lam-heavy": 1990, "ikhfa": 5305,
        "iqlab": 562, "ghunnah-heavy": 879, "idgham-ghunnah": 3935, "idgham-shafawi": 840,
    }  # fmt: skip
    assert {topic: counts[topic] for topic in expected} == expected
    assert counts["madd-munfasil"] + counts["silah-kubra"] == 3220
    assert counts["silah-sughra"] + counts["silah-kubra"] == 2135


def test_few_words_have_nothing_to_show(recited):
    shown = sum(len({each.word for each in verse.hits}) for verse in recited)
    assert QURAN.edition.corpus.word_starts[-1] - shown < 5000


def test_no_letter_has_two_lengths_or_two_weights(recited):
    for verse in recited:
        for way in ((False, False), (False, True), (True, False), (True, True)):
            hits = [each for each in verse.possible if each.word and each.holds(*way)]
            lengths = {(each.end, each.counts) for each in hits if each.counts}
            weights = [each.start for each in hits if each.topic in WEIGHTS]
            assert len(lengths) == len(dict(lengths)), (QURAN.label(verse.index), way)
            assert len(weights) == len(set(weights)), (QURAN.label(verse.index), way)


@pytest.mark.parametrize(
    ("reference", "stops", "has", "lacks"),
    [
        ("112:4:5", None, {"qalqalah": ("stopping", ())}, "iqlab"),
        ("112:4:5", "none", {"iqlab": ("joining", ())}, "qalqalah"),
        ("94:8:3", None, {"qalqalah": ("stopping", ())}, "idgham-mithlayn"),
        ("96:19:5", None, {"qalqalah": ("stopping", ())}, "idgham-mithlayn"),
        ("2:26:28", None, {"madd-iwad": ("stopping", (2,))}, "idgham-ghunnah"),
        ("2:26:28", "~2:26:28", {"idgham-ghunnah": ("joining", ())}, "madd-iwad"),
        ("1:2:4", None, {"madd-arid": ("stopping", (2, 4, 6))}, "madd-lin"),
        ("2:13:12", None, {"madd-muttasil": ("joining", (4, 5))}, "madd-arid"),
        ("2:13:12", "signs", {"madd-muttasil": ("stopping", (4, 5, 6))}, "madd-arid"),
        ("2:4:3", "2:4:3", {"madd-tabii": ("stopping", (2,))}, "madd-munfasil"),
        ("2:21:1", "2:21:1", {"madd-munfasil": ("always", (4, 5))}, "madd-shortened"),
        ("17:7:12", None, {"madd-muttasil": ("always", (4, 5))}, "madd-lazim"),
        ("42:2:1", None, {"ikhfa": ("always", ())}, "madd-tabii"),
        ("3:1:1", "none", {"madd-lazim": ("joining", (2, 6))}, "izhar-shafawi"),
        ("3:2:1", "none", {"lam-heavy": ("always", ())}, "lam-light"),
        ("1:1:2", None, {"lam-light": ("joining", ())}, "lam-heavy"),
        ("1:1:2", "1:1:1", {"lam-heavy": ("starting", ())}, "wasl-silent"),
        ("2:20:25", "none", {"ra-heavy": ("joining", ())}, "ra-light"),
        ("2:20:25", None, {"ra-light": ("stopping", ())}, "ra-heavy"),
        ("33:10:16", "none", {"pausal-alif": ("joining", ())}, "madd-arid"),
        ("2:2:4", "signs", {"madd-lin": ("stopping", (2, 4, 6))}, "lin-letter"),
        ("2:2:5", "signs", {"madd-tabii": ("joining", (2,))}, "madd-arid"),
        ("114:6:3", "none", {"madd-arid": ("stopping", (2, 4, 6))}, "madd-tabii"),
    ],
)
def test_ways_of_reading(reference, stops, has, lacks):
    found = topics(reference, stops)
    assert {topic: found.get(topic) for topic in has} == has
    assert lacks not in found


@pytest.mark.parametrize(
    ("reference", "title"),
    [
        ("1:7:9", "madd lāzim kalimī muṯaqqal"),
        ("10:51:7", "madd lāzim kalimī muḫaffaf"),
        ("2:1:1", "madd lāzim ḥarfī muṯaqqal"),
        ("50:1:1", "madd lāzim ḥarfī muḫaffaf"),
        ("19:1:1", "madd līn lāzim"),
        ("112:1:1", "lām al-fiʿl"),
        ("88:1:1", "lām al-ḥarf"),
        ("22:29:4", "lām al-amr"),
        ("37:130:3", "iẓhār al-lām"),
        ("1:7:7", "ašadd al-iẓhār aš-šafawī"),
    ],
)
def test_kinds(reference, title):
    assert title in [each.title for each in engine.recite(reference)[0].hits]


@pytest.mark.parametrize(
    ("reference", "ending"),
    [
        ("112:4:5", "ALIF_HAMZA FATHA HHA FATHA DAL SUKUN"),
        ("111:1:5", "BA SHADDA SUKUN"),
        ("101:1:1", "AYN FATHA HA SUKUN"),
        ("2:218:12", "MIM FATHA TA SUKUN"),
        ("2:80:16", "DAL FATHA HA SUKUN"),
        ("2:95:3", "DAL FATHA ALIF"),
        ("56:35:3", "HAMZA FATHA ALIF"),
        ("2:29:1", "HA DAMMA WAW"),
        ("2:27:5", "MIM KASRA NUN SUKUN"),
        ("2:4:3", "MIM FATHA ALIF"),
        ("2:61:57", "WAW SUKUN ALIF ZERO"),
        ("33:10:16", "NUN FATHA ALIF"),
        ("76:16:1", "RA SUKUN ALIF ZERO"),
        ("69:28:4", "YA FATHA HA SUKUN"),
    ],
)
def test_a_word_at_a_stop(reference, ending):
    assert engine.recite(reference)[0].at_stop.endswith(named(ending))


@pytest.mark.parametrize(
    ("references", "beginning"),
    [
        ("1:2:1 49:11:30 26:176:3 38:13:5", "ALIF_HAMZA FATHA LAM"),
        ("4:50:1 2:166:4 14:26:6", "ALIF_HAMZA DAMMA"),
        ("1:6:1 2:278:4 6:118:4 3:45:13 4:176:8 3:13:7 3:155:6 38:6:5", "ALIF_HAMZA_BELOW KASRA"),
        ("46:4:18 20:64:4 9:49:4", "ALIF_HAMZA_BELOW KASRA YA"),
        ("2:283:16", "ALIF_HAMZA DAMMA WAW TA"),
        ("2:2:7 22:29:2", "LAM KASRA"),
    ],
)
def test_a_word_at_a_start(references, beginning):
    for each in references.split():
        assert engine.recite(each)[0].at_start.startswith(named(beginning)), each


def test_a_stop_shows_how_the_next_word_is_begun():
    (found,) = engine.recite("2:255:5", "2:255:5")
    assert (found.stops, found.following.reference) == (True, "2:255:6")
    assert [each.rule.id for each in found.following.hits] == ["R-start-a"]
    assert engine.recite("114:6:3")[0].following is None


def test_a_verse_alone_is_recited_as_in_the_whole(recited):
    def facts(verse):
        return [(e.rule.id, e.word, e.start, e.end, e.reach, e.when) for e in verse.possible]

    for index in random.Random(5).sample(ALL, 60):
        assert facts(QURAN.recite(index)) == facts(recited[index])


def test_own_rules_and_those_of_the_word_before():
    (found,) = engine.recite("112:4:5", "none")
    assert [each.topic for each in found.caused] == ["izhar"]
    assert [each.topic for each in found.hits] == ["iqlab"]


@pytest.mark.parametrize(
    ("stops", "cause"),
    [("x", "cannot stop at 'x'"), ("2", "cannot stop"), ("2:1:9", "has 1 word"), ("", "cannot"),
     ("none,signs", "one way")],
)  # fmt: skip
def test_bad_stops(cli, stops, cause):
    status, _, errors = cli("explain", "1:1", "--stop", stops)
    assert (status, cause in errors) == (2, True)


def summary(passage, indexes):
    return [
        sorted((each.word, each.topic, each.when, each.counts) for each in verse.hits)
        for verse in passage.recite_many(indexes)
    ]


@pytest.mark.parametrize("encoding", engine.ENCODING_NAMES)
@pytest.mark.parametrize("is_plain", [False, True])
def test_a_users_text_is_recited_like_the_printed_one(encoding, is_plain):
    document = engine.parse_document(numbered("2:1-26,19:1-5"))
    own = engine.parse_document((document.removed() if is_plain else document).render(encoding))
    passage = own.passage()
    assert summary(passage, passage.select("all")) == summary(QURAN, QURAN.select("2:1-26,19:1-5"))


def test_offsets_are_those_of_the_users_text():
    passage = engine.parse_document(plain("112:4")).passage()
    hits = {each.topic: each for each in passage.recite(0).hits}
    letters = {topic: plain("112:4")[each.start : each.end] for topic, each in hits.items()}
    assert letters["silah-sughra"] == named("HA DAMMA")
    assert letters["qalqalah"] == named("DAL TANWIN_U")


def test_nothing_is_said_of_words_in_doubt():
    bare = " ".join(map(bare_letters, WORD.findall(text("1:6"))))
    passage = engine.parse_document(f"1|5|{text('1:5')}\n1|6|{bare}").passage()
    first, second = passage.recite_many([0, 1])
    assert (first.hits[0].word, first.doubtful) == (1, set())
    assert (second.hits, second.doubtful) == ([], {1, 2, 3})
    assert engine.recite_word(passage, 1, 2).is_doubtful


def test_a_plain_alif_shortens_the_vowel_before_it():
    content = word("2:11:6", 2).replace(named("WASLA"), named("ALIF"))
    (verse,) = engine.parse_document(f"2|11|{content}").passage().recite_many([0])
    assert [each.topic for each in verse.hits if each.word == 1] == ["madd-shortened"]


def test_a_gap_in_a_text_is_a_stop():
    passage = engine.parse_document(numbered("112:1,112:4")).passage()
    found = engine.recite_word(passage, 0, 4, "none")
    assert (found.stops, found.can_join, found.otherwise) == (True, False, [])


OWN_RULE = """format = 1
[[rule]]
id = "mine"
family = "recited"
match = '{HHA}{FATHA}'
%s
"""


def test_a_users_rule_of_recitation(tmp_path):
    keys = 'holds = "stopping"\ncounts = [3]\nspoken = "{HA}{FATHA}"\ntopic = "note"'
    (tmp_path / "r.toml").write_text(OWN_RULE % keys, encoding="utf-8")
    file = engine.read_rule_file(tmp_path / "r.toml")
    assert topics("112:4:5", None, file.applied())["note"] == ("stopping", (3,))
    assert "note" not in topics("112:4:5", "none", file.applied())
    (found,) = engine.recite("112:4:5", None, file.applied())
    assert found.at_stop == named("ALIF_HAMZA FATHA HA FATHA DAL SUKUN")
    assert engine.read_rule_file(file.save(tmp_path / "s.toml") and tmp_path / "s.toml") == file


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ('holds = "never"', "'holds' must be one of"),
        ('counts = ["2"]', "whole numbers"),
        ("counts = 2", "must be a list"),
        ('overrides = ["x"]', "no topic 'x'"),
        ("spoken = '\\1'", "spoken: the pattern has no group 1"),
        ("heard = false", "only in a rule of the layer"),
    ],
)
def test_bad_keys(tmp_path, keys, cause):
    (tmp_path / "r.toml").write_text(OWN_RULE % keys, encoding="utf-8")
    with pytest.raises(engine.RuleError, match=cause):
        engine.load_rules(tmp_path / "r.toml")


def test_explain_gives_both_ways_and_labels_the_pronounced_form(cli):
    output = cli("explain", "112:4:5")[1]
    assert "iqlāb  (when joining)" in output
    assert "qalqalah kubrā  (when stopping)" in output
    assert output.index("As pronounced, not as printed") < output.index(named("DAL SUKUN"))
    (found,) = json.loads(cli("explain", "1:1:1", "--stop", "1:1:1", "--format", "json")[1])[
        "words"
    ]
    assert found["pronounced"]["stopping"] == named("BA KASRA SIN SUKUN MIM SUKUN")
    assert found["pronounced"]["next"]["starting"].startswith(named("ALIF_HAMZA FATHA"))


@pytest.mark.parametrize("reference", ["3:1:1", "2:255:1", "2:8:1", "2:255:7", "112:4:5", "2:26:1"])
def test_contexts_quote_the_printed_text(cli, reference):
    (found,) = json.loads(cli("explain", reference, "--format", "json")[1])["words"]
    whole = " ".join(verse.text for verse in verses("all"))
    for hit in (*found["fired"], *found["recitation"], *found["otherwise"], *found["blocked"]):
        assert hit["context"].replace("[", "").replace("]", "") in whole
        assert not any(f"{bracket}\u06da" in hit["context"] for bracket in "[]")


def test_only_letters_with_a_madd_sign_are_coloured():
    verse = QURAN.verse("19:1")
    letters = [verse.text[start:end] for start, end, *_ in verse.tints(QURAN.families)]
    assert letters == [named(f"{each} MADD") for each in ("KAF", "AYN", "SAD")]
    assert word("19:1:1").startswith(letters[0])


def test_a_long_vowel_does_not_merge():
    blocked = (each for verse in QURAN.blocked(range(len(ALL))) for each in verse if each.word)
    counts = Counter(each.rule.id for each in blocked if "never merges" in each.hit.blocked)
    assert counts == {"MITHL-ww": 325, "MITHL-yy": 79}


@pytest.mark.parametrize(
    ("reference", "letters", "colour"),
    [
        ("112:1", "LAM SHADDA FATHA", "heavy"),
        ("112:4", "NUN", "unread"),
        ("113:1", "QAF KASRA", "qalqalah"),
    ],
)
def test_the_colour_that_shows(reference, letters, colour):
    verse = QURAN.recite(QURAN.select(reference)[0])
    shown = {verse.text[start:end]: each.id for start, end, each in verse.colours()}
    assert shown[named(letters)] == colour
