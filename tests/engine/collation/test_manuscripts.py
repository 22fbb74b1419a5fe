"""What a witness says: its kinds of difference, lacunae, corrections, dividers and place."""

import random

import pytest

import engine
from engine.script.alphabet import WORD, spell
from engine.script.skeleton import letters_of
from tests import scribe
from tests.scribe import ALIF, FOREIGN, WAW, bare, collated, undotted, variants
from tests.texts import text, word

PASSAGES = ("2:1-110", "4:1-80", "9:1-90", "24", "7:1-120", "5:1-70")


def at(collation, reference):
    return next(each for each in collation.loci if str(each.ref) == reference and each.reference)


def changed(reference, new, selection=None):
    """A verse with one word written otherwise. `new` is given the word's letters."""
    verse, _, number = reference.rpartition(":")
    words = bare(verse).split()
    words[int(number) - 1] = new(words[int(number) - 1])
    return bare(selection or verse).replace(bare(verse), " ".join(words))


@pytest.mark.parametrize("write", [scribe.in_brackets, scribe.in_tei])
@pytest.mark.parametrize("seed", range(len(PASSAGES)))
def test_each_planted_kind_is_found_and_nothing_else(seed, write):
    chance = random.Random(seed)
    copy = scribe.copied(PASSAGES[seed], chance)
    assert {kind for _, kind in copy.planted} == set(scribe.PLANTS)
    collation = collated(write(scribe.events(copy, chance)))
    assert variants(collation) == copy.planted
    assert (collation.warnings, collation.divisions) == ([], [])
    assert {"unclear", "supplied", "lacuna"} <= {e for each in collation.loci for e in each.flags}


@pytest.mark.parametrize(
    "respace",
    [
        lambda words: words.replace(" ", ""),
        lambda words: "".join(each + " " * (each in spell("ALIF DAL RA WAW")) for each in words),
        lambda words: "\n".join(words[at : at + 17] for at in range(0, len(words), 17)),
        lambda words: words.replace(spell("LAM LAM"), "\u200d".join(spell("LAM LAM"))),
        lambda words: " ".join(map(undotted, words.split())),
    ],
)
def test_spacing_joiners_and_bare_letters_are_no_variants(respace):
    collation = collated(respace(bare("2:255-257")))
    assert variants(collation) == []
    assert len(collation.pairings) == len(WORD.findall(text("2:255-257")))


@pytest.mark.parametrize(
    ("reference", "new", "layer", "kind"),
    [
        ("114:5:1", lambda e: e[:-1] + "\u06d2", "vowels", "vowels-left-out"),
        ("114:5:1", lambda e: e[:-1] + spell("MAQSURA"), "vowels", "vowels-left-out"),
        ("113:1:4", lambda e: e[:-1] + "\u066f", "dots", "dots-left-out"),
        ("113:1:4", lambda e: e[:-1] + "\u06a1", "rasm", "letters"),
        ("113:1:4", lambda e: e[:2] + spell("QAF") + e[3:], "dots", "other-dots"),
        ("113:1:4", lambda e: e[:2] + "\u06a2" + e[3:], "vowels", "vowels-left-out"),
        ("7:137:13", lambda e: e[:-1] + spell("HA"), "rasm", "ta-marbuta-for-ta"),
        ("4:148:5", lambda e: e + ALIF, "rasm", "hamza-seat"),
        ("5:29:12", lambda e: e[:2] + ALIF + WAW, "rasm", "spellings"),
        ("2:255:9", lambda e: e[:-1] + spell("TA_MARBUTA"), "dots", "other-dots"),
    ],
)
def test_kinds_beside_the_planted(reference, new, layer, kind):
    locus = at(collated(changed(reference, new, reference.partition(":")[0])), reference)
    assert (locus.layer, locus.kind) == (layer, kind)


def test_a_vowelled_witness_tells_a_missing_vowel_from_another():
    first, fatha = word("67:1:1"), spell("FATHA")
    for new, kind in (("", "vowels-left-out"), (spell("DAMMA"), "other-vowels")):
        witness = text("67:1-2").replace(first, first.replace(fatha, new, 1))
        assert variants(collated(witness)) == [("67:1:1", kind)]


def test_brackets_and_line_breaks_in_a_vowelled_text_change_nothing():
    printed, third = text("67:1-2"), word("67:1:3")
    witness = printed.replace(third, f"[{third[:2]}]{third[2:4]}\n({third[4:]})")
    collation = collated(witness)
    assert (collation.differences, at(collation, "67:1:3").flags) == ([], ("unclear", "supplied"))


def test_two_words_in_one_are_one_difference():
    an, la = bare("11:14").split()[8:10]
    assert (an, la) == (spell("WAW ALIF NUN"), spell("LAM ALIF"))
    collation = collated(bare("11:14").replace(f"{an} {la}", an[:-1] + la))
    assert [(e.reference, e.kind) for e in collation.variants] == [(word("11:14:9", 2), "letters")]


def test_lost_text_is_no_omission():
    words = bare("67:1-5").split()
    kept = " ".join(words[:12]), " ".join(words[40:])
    assert {kind for _, kind in variants(collated(" ".join(kept)))} == {"word-omitted"}
    for lacuna in (" [...] ", " … ", "[\n]", "\n5 "):
        collation = collated(lacuna.join(kept))
        assert variants(collation) == []
        assert [each.status for each in collation.loci].count("lost") == 28


def test_a_lost_leaf_is_no_omission():
    collation = collated(f"f. 1v\n{bare('67:1-4')[:-3]}\nf. 3r\n{bare('67:9-12')[2:]}")
    assert variants(collation) == []
    assert at(collation, "67:9:1").flags == ("lacuna",)


def test_a_leaf_of_which_only_a_strip_is_left():
    whole = bare("2:255-258").replace(" ", "")
    strip = "\n".join(f"]{whole[at : at + 13]}[" for at in range(0, len(whole) - 13, 34))
    collation = collated(strip)
    assert (variants(collation), collation.warnings) == ([], [])
    assert [each.ref[:2] for each in collation.pairings[:: len(collation.pairings) - 1]] == [
        (2, 255),
        (2, 258),
    ]


def test_supplied_letters_are_no_evidence_either_way():
    for supplied in (bare("67:2").split()[2], FOREIGN):
        collation = collated(changed("67:2:3", lambda _, new=supplied: f"[{new}]", "67:1-2"))
        assert (variants(collation), at(collation, "67:2:3").status) == ([], "supplied")
        assert (67, 2, 3) not in [each.ref for each in collation.pairings]
    wrong = changed("67:2:3", lambda e: f"{e[:2]}[{spell('KAF')}]{e[-1]}", "67:1-2")
    assert variants(collated(wrong)) == []


def test_a_letter_that_is_missing_beside_supplied_ones_is_no_evidence():
    assert variants(collated(changed("2:30:2", lambda e: f"[{e[0]}]{e[2]}"))) == []
    assert variants(collated(changed("2:30:7", lambda e: f"{e[0]}[{e[2:]}]"))) == []


def test_only_a_variant_in_the_unclear_letters_is_doubtful():
    kaf = spell("KAF")
    for new, flags in (
        (lambda e: f"{e[:2]}({kaf}){e[3:]}", ("doubtful", "unclear")),
        (lambda e: f"{e[:2]}{kaf}\u0323{e[3:]}", ("doubtful", "unclear")),
        (lambda e: f"{e[:2]}{kaf}{e[3:-1]}({e[-1]})", ("unclear",)),
    ):
        assert [each.flags for each in collated(changed("67:2:3", new)).variants] == [flags]


@pytest.mark.parametrize(
    ("new", "layer", "kind", "first", "last"),
    [
        ("⟦{w}⟧{a}", "rasm", "mended", "{w}{a}", "{a}"),
        ("\\{w}/{a}", "rasm", "letters", "{a}", "{w}{a}"),
        ("\\{a}/", "omitted", "mended", "", "{a}"),
        ("⟦{a}⟧", "omitted", "word-omitted", "{a}", ""),
        ("⟦{f}⟧ \\{a}/", "rasm", "mended", "{f}", "{a}"),
        ("[[{a}]]\\{f}/", "rasm", "word", "{a}", "{f}"),
        ("{a} ⟦{f}⟧", "added", "mended", "{f}", ""),
    ],
)
def test_a_correction_gives_both_states(new, layer, kind, first, last):
    parts = {"w": WAW, "f": FOREIGN, "a": bare("67:2").split()[2]}
    (found,) = collated(changed("67:2:3", lambda _: new.format(**parts), "67:1-2")).variants
    assert (str(found.ref), found.layer, found.kind) == ("67:2:3", layer, kind)
    assert (found.before, found.witness) == (first.format(**parts), last.format(**parts))
    assert "corrected" in found.flags


def divisions(content):
    return [(str(each.ref), each.kind, *each.flags) for each in collated(content).divisions]


@pytest.mark.parametrize("mark", ["\u06dd", "\u06dd٣", "(3)", "\ufd3f٣\ufd3e"])
def test_verses_that_are_divided_otherwise(mark):
    one, two, three, four = (bare(f"67:{ayah}") for ayah in range(1, 5))
    split = two.replace(" ", f" {mark} ", 1)
    assert divisions(f"{one} {mark} {split} {three} {mark} {four}") == [
        ("67:2:1", "added"),
        ("67:2:11", "omitted"),
    ]


def test_dividers_that_are_no_evidence():
    verses = [bare(f"67:{ayah}") for ayah in range(1, 12)]
    assert divisions(" ".join(verses)) == []
    assert divisions(f"{' '.join(verses[:5])} \u06dd {' '.join(verses[5:])}") == []
    marked = " \u06dd ".join(verses)
    for unknown in ("[\u06dd]", "[...]"):
        assert divisions(marked.replace("\u06dd", unknown, 1)) == []
    assert divisions(marked.replace("\u06dd", "⟦\u06dd⟧", 1)) == [("67:1:9", "omitted", "erased")]


def test_numbered_verses_show_their_division_too():
    merged = f"2|1|{text('2:1')} {text('2:2')}\n2|2|{text('2:3')}\n2|3|{text('2:4')}\n"
    assert divisions(merged) == [("2:1:1", "omitted")]


def test_a_heading_is_no_addition():
    heading = f"{spell('SIN WAW RA HA')} {letters_of(engine.surahs()[112].arabic)}"
    collation = collated(f"{bare('112')}\n{heading}\n{bare('113')}")
    assert variants(collation) == []
    assert [each.status for each in collation.loci].count("heading") == 2


def test_a_repeated_line_is_an_addition():
    words = bare("67:1-6").split()
    collation = collated(" ".join(words[:30] + words[23:]))
    assert [kind for _, kind in variants(collation)] == ["word-added"] * 7


def test_at_is_honoured_at_any_length():
    for rest in ("", bare("2:1-60")):
        assert collated(f"{bare('55:16')}\n{rest}", at="55:16").pairings[0].ref == (55, 16, 1)
    assert collated(bare("55:16-78"), at="55:16").pairings[0].ref == (55, 16, 1)


@pytest.mark.parametrize("selection", ["67:1", "67:1-3", "2:1-100"])
def test_a_poor_fit_is_a_warning_and_no_list(selection):
    collation = collated(bare(selection), at="36:20")
    assert collation.pairings == []
    (warning,) = collation.warnings
    assert "does not fit at 36:20" in warning
    assert f"begins near {selection.partition('-')[0]}" in warning


def test_foreign_lines_are_named_and_the_rest_is_compared():
    chance = random.Random(1)
    foreign = " ".join(chance.sample(bare("4:1-30").split(), 60))
    collation = collated(f"f. 7r\n{bare('67:1-4')}\n{foreign}\n{bare('67:8-12')}")
    assert variants(collation) == []
    assert len(collation.warnings) == 1
    assert "do not fit the text near 67:" in collation.warnings[0]
    assert collation.pairings[-1].ref[:2] == (67, 12)


def test_the_marks_are_on_the_letters_that_differ():
    (found,) = collated(changed("2:3:5", lambda e: e.replace(WAW, ALIF), "2:2-4")).variants
    assert [found.reference[a:b] for a, b in found.reference_marks] == [spell("WAW DAGGER")]
    (segment,) = found.segments()
    assert [(name, segment.text[a:b]) for name, (a, b) in segment.marks] == [("differs", ALIF)]


def test_final_forms_inside_a_word_are_drawn_as_teeth():
    inside = changed("114:5:5", lambda e: e.replace(spell("NUN"), "\u06ba"), "114")
    assert at(collated(inside), "114:5:5").segments()[0].text == undotted(bare("114:5").split()[4])
