"""The round trip and the published counts."""

from dataclasses import replace

import pytest

import engine
from engine.analysis.verification import verify_on_two_cores
from engine.script.alphabet import spell
from tests.texts import named, plain, tajweed, text, verses, word

FAMILIES = {
    "nun": 12392, "mim": 1331, "lam": 5619, "idgham": 225, "madd": 5360, "sila": 2156,
    "small-waw": 28, "small-ya": 67, "silent": 3988, "pausal": 66, "sakt": 7, "hapax": 5,
}  # fmt: skip
NUN = {
    "N2.1.1": (286, 406, 428, 443),
    "N2.1.2": (736, 1265, 630, 674),
    "N2.2": (338, 357, 279, 176),
    "N3": (270, 106, 134, 99),
    "N4": (3780, 873, 470, 642),
}
RULES = {
    f"{stem}.{letter}": count
    for stem, counts in NUN.items()
    for letter, count in zip("ABCD", counts, strict=True)
} | {
    "M1": 498, "M2": 833, "SHAMS": 5619, "HU": 1228, "HI": 928,
    "MITHL-bb": 9, "MITHL-dd": 1, "MITHL-kk": 1, "MITHL-ll": 98, "MITHL-yy": 1, "MITHL-hh": 2,
    "MITHL-ww": 23, "MITHL-tt": 8, "MITHL-rr": 3, "MITHL-ðð": 1, "MITHL-ff": 1, "MITHL-33": 2,
    "MTJNS-dt": 45, "MTJNS-td": 2, "MTJNS-tT": 7, "MTJNS-ṯð": 1, "MTJNS-lr": 12, "MTJNS-ðṮ": 2,
    "MTJNS-qk": 1, "MTJNS-bm": 1, "MTJNS-Tt": 4, "MADD-hmz": 4699, "MADD-hmz-A-sil": 522,
}  # fmt: skip


@pytest.fixture(scope="module")
def report():
    return engine.verify()


def test_restoring_in_a_new_process_gives_every_code_point_back():
    removed = tajweed("remove", stdin=text("all")).stdout
    assert removed == plain("all") != text("all")
    assert tajweed("restore", stdin=removed).stdout == text("all")


def test_verification_passes_with_the_published_counts(report):
    assert report.passed
    assert report.words == 77880
    assert report.families == FAMILIES
    assert {rule: report.hits[rule] for rule in RULES} == RULES


@pytest.mark.parametrize(
    ("prefixes", "count"),
    [(("MADD-lzm", "MADD-shdd"), 104), (("MADD-hmz-sp",), 6), (("MADD-sp",), 29)],
)
def test_groups_of_madd_rules(report, prefixes, count):
    assert sum(n for rule, n in report.hits.items() if rule.startswith(prefixes)) == count


def test_two_cores_report_what_one_does(report):
    assert verify_on_two_cores(engine.HAFS) == report


def test_the_trace_in_batches_agrees_with_the_single_run(report, places):
    assert {rule: len(places[rule]) for rule in report.hits} == report.hits
    assert not any(found for rule, found in places.items() if rule.startswith("EDGE"))


@pytest.mark.parametrize(("rule", "count"), [("N3.A", 71), ("N4.A", 2059), ("MADD-hmz", 2187)])
def test_hits_inside_a_word(places, rule, count):
    assert sum(place.word == place.last_word for place in places[rule]) == count


def test_marks_of_the_plain_text():
    names = ("SUKUN", "SHADDA", "TANWIN_A", "TANWIN_U", "TANWIN_I")
    whole = plain("all")
    assert [whole.count(spell(name)) for name in names] == [49957, 13630, 3741, 2519, 2633]
    gone = "OPEN_A OPEN_U OPEN_I SMALL_MIM LOW_MIM SMALL_WAW SMALL_YA HIGH_YA SMALL_NUN SMALL_SIN"
    assert not set(whole) & set(named(f"{gone} LOW_SIN ZERO UPRIGHT_ZERO LOW_DOT HIGH_DOT"))
    assert whole.count(spell("MADD")) == whole.count(spell("ALIF_HAMZA MADD")) == 277


def test_restoring_the_printed_text_doubles_nothing():
    assert engine.restore(text("all")) == text("all")


@pytest.mark.parametrize(("rule", "first"), [("N3.B", "2:95:3"), ("M1", "2:8:10")])
def test_verification_fails_without_a_rule(rule, first):
    report = engine.verify(engine.RuleFile().with_disabled(rule).applied(), verses("2"))
    assert not report.passed
    assert str(report.traces[0].reference) == first


def test_verification_names_a_damaged_word():
    damaged = verses("113")
    damaged[2] = damaged[2]._replace(text=plain("113:2"))
    report = engine.verify(verses=damaged)
    assert not report.passed
    assert [(str(each.reference), each.after) for each in report.mismatches] == [
        ("113:2:1", word("113:2:1"))
    ]
    assert report.unequal["N4.A"][0] + 1 == report.unequal["N4.A"][1]


def test_verification_fails_when_a_rule_forgets_its_condition():
    careless = replace(engine.builtin_rules()["SHAMS"], unless=())
    report = engine.verify(engine.RuleFile().with_rule(careless).applied())
    assert len(report.mismatches) == 10
    assert str(report.mismatches[0].reference) == "3:13:7"
