import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.script.pattern_names import IN_WORDS
from engine.script.patterns import compile_pattern
from tests.texts import named

RULES, QURAN = engine.builtin_rules(), engine.quran()
PIECES = [
    "(",
    ")",
    "(?<=",
    "(?!",
    "[",
    "[^",
    "]",
    "|",
    "?",
    "{2,}",
    "{NUN}",
    "{END}",
    "\\",
    "-",
    "x",
]


def test_every_built_in_pattern_is_tokens_and_words():
    assert set(IN_WORDS) == set(engine.pattern_names())
    for _, pattern in (each for rule in RULES for each in rule.patterns):
        assert "".join(each.text for each in engine.pattern_tokens(pattern)) == pattern
        assert engine.pattern_fault(pattern) is None, pattern
        reading = " ".join(engine.pattern_in_words(pattern).values())
        assert reading, pattern
        assert "{" not in reading, pattern


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_a_half_typed_pattern_has_a_fault_only_if_it_cannot_be_used(pattern):
    assert "".join(each.text for each in engine.pattern_tokens(pattern)) == pattern
    engine.pattern_in_words(pattern)
    if engine.pattern_fault(pattern):
        with pytest.raises(engine.RuleError):
            compile_pattern(pattern)


def test_roles_kinds_and_letters():
    tokens = engine.pattern_tokens("{START}(?<!{FATHA})({SUN_LETTER})+(?={GAP}(?<=.))")
    assert [(each.text, each.kind, each.role) for each in tokens if each.text != ")"] == [
        ("{START}", "piece", "before"),
        ("(?<!", "look", "before"),
        ("{FATHA}", "mark", "before"),
        ("(", "group", "match"),
        ("{SUN_LETTER}", "class", "match"),
        ("+", "count", "match"),
        ("(?=", "look", "after"),
        ("{GAP}", "class", "after"),
        ("(?<=", "look", "after"),
        (".", "other", "after"),
    ]
    assert tokens[5].letters == named("TA THA DAL DHAL RA ZAY SIN SHIN SAD DAD TTA ZZA LAM NUN")


@pytest.mark.parametrize(
    ("pattern", "start"),
    [("a({NUN}", 1), ("{NUN})", 5), ("x{NOON}", 1), ("[{END}]", 1), ("{NUN}{BA}{2,1}x", 9)],
)
def test_the_place_of_a_fault(pattern, start):
    assert engine.pattern_fault(pattern).start == start


@pytest.mark.parametrize(
    ("pattern", "reading"),
    [
        ("[^{BA}-{DAL}]{2,3}", {"match": "anything but bāʾ to dāl × 2–3"}),
        ("{RA}(?<={KASRA}.)(?!{YA})", {"before": "kasrah", "match": "rāʾ", "after": "not yāʾ"}),
        ("{MIM}{SUKUN}|{BA}", {"match": "mīm + sukūn; or bāʾ"}),
        ("(?x) {BA} {GAP}* # why", {"match": "bāʾ + perhaps a word break"}),
    ],
)
def test_the_reading_in_words(pattern, reading):
    assert engine.pattern_in_words(pattern) == reading


@pytest.mark.parametrize(
    ("reference", "rule", "parts"),
    [
        ("2:5", "N2.2.A", ("MIM SHADDA KASRA", "NUN RA SHADDA FATHA", "")),
        ("2:8", "M1", ("", "MIM", "BA KASRA")),
        ("2:5", "Sil-3", ("ALIF_HAMZA DAMMA", "WAW ZERO", "LAM FATHA DAGGER MADD YA_HAMZA KASRA")),
        ("2:8", "N2.1.2.C", ("", "MIM OPEN_U", "WAW FATHA")),
    ],
)
def test_the_parts_of_a_hit_in_the_printed_text(reference, rule, parts):
    verse = QURAN.verse(reference)
    hit = next(each for each in verse.touching if each.rule.id == rule)
    found = engine.hit_parts(QURAN, verse.index, hit)
    shown = [found.text[start:end].replace(" ", "") for start, end in found.spans.values()]
    assert [engine.from_kfgqpc(each, "unicode") for each in shown] == [
        engine.from_kfgqpc(named(each), "unicode") for each in parts
    ]


def test_the_letters_of_a_rule_and_of_a_topic():
    assert RULES["N3.A"].letters == (named("NUN"), named("BA"))
    assert RULES["N4.A"].letters[1] == RULES.topics["ikhfa"].letters
    assert len(RULES.topics["ikhfa"].letters) == 15
    sun, moon = (set(RULES.topics[f"lam-{each}iyyah"].letters) for each in ("shams", "qamar"))
    assert (len(sun), len(moon), len(sun | moon)) == (14, 14, 28)
