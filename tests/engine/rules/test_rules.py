"""Each rule where it fires, and in a near case where it must not."""

from pathlib import Path

import pytest
import regex

import engine
from engine.paths import table_lines
from engine.rules.toml_tables import check_patterns
from engine.script.alphabet import WORD
from engine.script.patterns import required_text
from tests.texts import ROOT, named, plain, text, word

RULES = engine.builtin_rules()
CASES = {
    rule: (fires, near)
    for line in table_lines(Path(__file__).with_name("rule_cases.tsv"))
    for rule, fires, near, _ in [line.split("\t")]
}
# The bundled font draws this small wāw by ligature. Other sources encode it.
ENCODED_ELSEWHERE = {
    "min-u-8": named(
        "LAM KASRA YA FATHA SIN DAMMA TATWEEL SMALL_WAW MADD "
        "TATWEEL HAMZA_ABOVE DAMMA WAW ALIF ZERO"
    )
}


def directions_fired(rule, reference):
    """In which directions a rule fires on a word."""
    if rule.family == "edge":
        return {hit.direction for hit in engine.trace(word(reference)).hits if hit.rule is rule}
    if rule.match:
        (found,) = engine.recite(reference)
        return {"match" for each in (*found.hits, *found.otherwise) if each.rule is rule}
    (explained,) = engine.explain(reference)
    place = engine.parse_reference(reference)
    own = [each for each in explained.fired if each.word == place.word]
    found = {each.hit.direction for each in own if each.rule is rule}
    index = engine.HAFS.corpus.index[place[:2]]
    lines = [verse.text for verse in engine.quran().plain_verses[index : index + 2]]
    trace = engine.trace("\n".join(lines), restoring=True)
    start, end = list(WORD.finditer(trace.plain))[place.word - 1].span()
    hits = (hit for hit in trace.hits if hit.rule is rule and start <= hit.plain_start < end)
    return found | {hit.direction for hit in hits}


def test_every_rule_has_both_cases():
    assert sorted(CASES) == sorted(rule.id for rule in RULES)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)
def test_rule(rule):
    check_patterns(rule)
    fires, near = CASES[rule.id]
    assert rule.example in (fires, "")
    assert rule.explanation
    assert directions_fired(rule, near) == set()
    if spelled := ENCODED_ELSEWHERE.get(rule.id):
        removal = engine.trace(spelled)
        assert rule in [hit.rule for hit in removal.hits]
        assert engine.restore(removal.plain) == spelled
    elif rule.topic == "waqf-mamnu":  # This edition does not use the sign.
        signed = engine.parse_document(word(near) + named("PAUSE_NEVER")).passage()
        assert rule in [each.rule for each in signed.recite(0).hits]
    else:
        assert directions_fired(rule, fires) == {direction for direction, _ in rule.rewrites()}


@pytest.mark.parametrize(
    ("pattern", "required"),
    [
        ("{START}{FA}{YA}(?={NUN})", "FA YA"),
        ("(?<={FA}){YA}+{NUN}", ""),
        ("(?<={FA}){YA}", "FA YA"),
        ("{FA}{YA}?{NUN}", "FA"),
        ("{FA}{VOWEL}{NUN}", "FA"),
        ("{FA}|{NUN}", ""),
        ("[{FA}{NUN}]", ""),
    ],
)
def test_a_pattern_is_skipped_only_for_letters_that_it_must_have(pattern, required):
    assert required_text(pattern) == named(required)


def test_aliases():
    assert RULES["SHMS"].id == "SHAMS"
    assert RULES["t-assim"].id == "MTJNS-Tt"


def test_no_rule_is_named_in_engine_code():
    """Docstrings teach by example, and are left out."""
    for path in (ROOT / "engine").rglob("*.py"):
        code = regex.sub(r'(?s)""".*?"""', "", path.read_text(encoding="utf-8"))
        assert not [rule.id for rule in RULES if f'"{rule.id}"' in code], path


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        ("113:2:1", "MIM KASRA NUN SUKUN"),
        ("2:27:5", "MIM KASRA NUN SUKUN"),
        ("2:5:4", "MIM KASRA NUN SUKUN"),
        ("2:2:6", "HA DAMMA DAL TANWIN_A MAQSURA"),
        ("2:18:1", "SAD DAMMA MIM SHADDA TANWIN_U"),
        ("1:1:2", "WASLA LAM SUKUN LAM FATHA HA KASRA"),
        ("1:2:2", "LAM KASRA LAM SHADDA FATHA HA KASRA"),
        ("2:1:1", "ALIF LAM MIM"),
        ("2:6:3", "KAF FATHA FA FATHA RA DAMMA WAW ALIF"),
        ("2:61:57", "AYN FATHA SAD FATHA WAW SUKUN ALIF"),
        ("2:258:21", "ALIF_HAMZA FATHA NUN FATHA ALIF"),
        ("2:124:3", "ALIF_HAMZA_BELOW KASRA BA SUKUN RA FATHA DAGGER HA KASRA MIM FATHA"),
    ],
)
def test_plain_forms(reference, expected):
    assert engine.explain(reference)[0].plain == named(expected)


@pytest.mark.parametrize(
    ("bare", "marked"),
    [
        # min baytin, qalamun ǧadīdun, aš-šuʿlatu and qalamuhu ʾaḥmaru are not in the Qurʾān.
        (
            "MIM KASRA NUN SUKUN / BA FATHA YA SUKUN TA TANWIN_I",
            "MIM KASRA NUN SMALL_MIM / BA FATHA YA SUKUN TA TANWIN_I",
        ),
        (
            "QAF FATHA LAM FATHA MIM TANWIN_U / JIM FATHA DAL KASRA YA DAL TANWIN_U",
            "QAF FATHA LAM FATHA MIM OPEN_U / JIM FATHA DAL KASRA YA DAL TANWIN_U",
        ),
        (
            "WASLA LAM SUKUN SHIN DAMMA AYN SUKUN LAM FATHA TA_MARBUTA DAMMA",
            "WASLA LAM SHIN SHADDA DAMMA AYN SUKUN LAM FATHA TA_MARBUTA DAMMA",
        ),
        (
            "QAF FATHA LAM FATHA MIM DAMMA HA DAMMA"
            " / ALIF_HAMZA FATHA HHA SUKUN MIM FATHA RA DAMMA",
            "QAF FATHA LAM FATHA MIM DAMMA HA DAMMA SMALL_WAW MADD"
            " / ALIF_HAMZA FATHA HHA SUKUN MIM FATHA RA DAMMA",
        ),
    ],
)
def test_phrases_from_outside_the_quran(bare, marked):
    assert engine.restore(named(bare)) == named(marked)
    assert engine.remove(named(marked)) == named(bare)


def test_an_opening_letter_takes_no_shadda_where_the_basmala_is_left_out():
    assert engine.restore(plain("67:30,68:1")).splitlines()[1] == text("68:1")


def test_a_cut_passage_is_clean_at_both_edges():
    assert engine.remove(text("97:0")) == plain("97:0")
    assert engine.remove(text("112:4")) == plain("112:4")
    assert engine.restore(plain("112:4")).endswith(named("TANWIN_U"))


def test_a_passage_by_reference_has_its_real_neighbours():
    assert engine.quran().verse("112:4").annotations[-1].rule.id == "N3.C"
