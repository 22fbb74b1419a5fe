"""Each source is read as its editors mean it."""

import json

import pytest

import engine
from engine.script.alphabet import spell
from engine.script.skeleton import OTHER_DOTTINGS, letters_of, shapes
from tests.manuscripts import (
    DIVIDER,
    altered,
    extra,
    lacking,
    letters,
    lines,
    lost,
    transcription,
    without,
)
from tests.scribe import ALIF, FOREIGN, WAW, bare, collated, tei, variants


def found(selection, changes):
    collation = collated(transcription(selection, changes))
    return [(str(each.ref), each.kind, *each.flags) for each in collation.variants]


@pytest.mark.parametrize(
    ("reference", "at", "kind"),
    [
        ("21:4:1", 1, "alif-omitted"),
        ("16:120:2", 4, "letters"),
        ("7:141:2", 4, "letters"),
        ("42:30:5", 0, "letters"),
        ("40:26:13", 0, "letters"),
    ],
)
def test_a_letter_marked_illigible_is_written_and_the_next_is_not(reference, at, kind):
    verse = reference.rpartition(":")[0]
    assert found(verse, {reference: without(reference, at)}) == [(reference, kind)]


def test_a_letter_is_missing_beside_lost_ones_only_where_the_editors_say_so():
    qaf, _, lam = letters("21:4:1")
    assert found("21:3-4", {"21:4:1": qaf + lost(lam)}) == []
    assert found("21:3-4", {"21:4:1": lacking(qaf) + lost(lam)}) == [
        ("21:4:1", "alif-omitted", "supplied")
    ]


def test_a_word_is_missing_beside_lost_ones_only_where_the_editors_say_so():
    changes = {"57:24:10": "", "57:24:11": lost(letters("57:24:11"))}
    assert found("57:24", changes) == []
    changes["57:24:9"] = f"{letters('57:24:9')}</w><pc>{lacking(' ')}</pc><w>"
    assert found("57:24", changes) == [("57:24:10", "word-omitted")]


def test_an_addition_is_no_correction():
    assert found("19:88-90", {"19:90:1": extra(WAW) + letters("19:90:1")}) == [
        ("19:90:1", "letters")
    ]
    same = letters("19:89:2")
    assert found("19:88-90", {"19:89:2": same[0] + extra(same[1]) + same[2:]}) == []


@pytest.mark.parametrize(
    ("divider", "expected"),
    [
        (lacking("\u06dd٢"), [("113:2:4", "omitted")]),
        (lost("٢") + lacking("\u06dd"), [("113:2:4", "omitted")]),
        (lost("٢") + "\u06dd", []),
        (lost("\u06dd") + "٢", []),
    ],
)
def test_the_sign_decides_whether_a_divider_is_there_and_not_its_number(divider, expected):
    collation = collated(transcription("113", {"113:2": f'<w n="000-000-000">{divider}</w>'}))
    assert [(str(each.ref), each.kind) for each in collation.divisions] == expected


def test_dividers_that_are_marked_as_absent_are_reported_however_many():
    changes = {f"113:{ayah}": "<w>{}</w>".format(lacking("\u06dd")) for ayah in range(1, 6)}
    assert len(collated(transcription("113", changes)).divisions) == 5


def test_no_way_of_dotting_is_another_letter():
    words = bare("2:255-286").split()
    for dotted in (*OTHER_DOTTINGS, "\u06a2", "\u06a7"):
        assert len(shapes(dotted)) == 1
    by_shape = {shapes(e): e for e in OTHER_DOTTINGS if shapes(e) not in spell("LAM MIM")}
    for dottings in (by_shape, by_shape | {shapes(spell("FA")): "\u06a2"}):
        redotted = ("".join(dottings.get(shapes(e), e) for e in each) for each in words)
        collation = collated("f. 1r\n" + " ".join(redotted))
        assert (variants(collation), collation.witness.warnings) == ([], ())
        assert len(collation.pairings) == len(words)


def test_a_final_look_alike_counts_only_if_these_editors_mark_it():
    stem, tooth = letters("113:2:1")[:-1], "\u066e"
    assert found("113", {"113:2:1": stem + tooth}) == []
    assert found("113", {"113:2:1": stem + extra(tooth)}) == [("113:2:1", "letters")]


def words_of(text, mark=altered):
    return "".join(f"<w>{mark(each)}</w>" for each in text.split())


NINETY, VERSES = spell("TA SIN AYN WAW NUN"), spell("ALIF YA ALIF TA")
MARYAM = letters_of(engine.surahs()[18].arabic)


@pytest.mark.parametrize(
    "heading",
    [
        words_of(f"{MARYAM} {NINETY} {VERSES}"),
        words_of(f"{MARYAM} {NINETY}", extra),
        words_of(f"{MARYAM} {FOREIGN}", str),
        words_of(spell("SIN WAW RA HA") + MARYAM + NINETY, str),
        # The first has the letters of the basmala's first word but one.
        words_of(f"{spell('TA SIN AYN')} {NINETY} {VERSES}") + "</l><l>",
    ],
)
def test_a_heading_is_no_text(heading):
    assert found("18:110-19:4", {"18:110": DIVIDER + heading}) == []


def test_a_word_that_the_scribe_adds_at_the_end_of_a_surah_is_one():
    changes = {"18:110:24": f"{letters('18:110:24')}</w><w>{extra(FOREIGN)}"}
    assert found("18:110-19:4", changes) == [("18:110:24", "word-added")]


@pytest.mark.parametrize("mark", ["HA", "RETURNING_YA", "KAF", "FA", "AYN SHIN RA"])
def test_a_mark_that_counts_verses_is_no_text(mark):
    assert found("87:4-7", {"87:5": DIVIDER + words_of(spell(mark))}) == []


def test_a_rewritten_waw_before_a_verse_is_text():
    assert found("87:4-7", {"87:5": DIVIDER + words_of(WAW)}) == [("87:6:1", "letters", "altered")]


@pytest.mark.parametrize(
    ("markup", "status", "in_apparatus"),
    [
        (lambda word: altered(word[0]) + word[1:], "altered, as printed", "altered"),
        (lambda word: f"<unclear>{word}</unclear>", "unclear, as printed", "unclear"),
    ],
)
def test_a_rewritten_or_unclear_word_is_never_plain_agreement(markup, status, in_apparatus):
    weak = collated(transcription("7:43", {"7:43:17": markup(letters("7:43:17"))}))
    both = [weak, collated(transcription("7:43", {"7:43:17": letters("7:43:17")[1:]}))]
    (place,) = json.loads("".join(engine.witnesses_report(both, "json")))["places"]
    assert place["witnesses"]["A"]["status"] == status
    apparatus = "".join(engine.witnesses_report(both, "tei"))
    assert f'<lem wit="#print">{both[1].variants[0].reference}</lem>' in apparatus
    assert f'<rdg wit="#A" type="{in_apparatus}"' in apparatus
    alone = json.loads("".join(engine.collation_report(weak, "json")))
    assert alone["uncertain"] == [{"from": "7:43:17", "to": "7:43:17", "status": status}]


def test_a_line_with_a_negative_number_loses_no_lines():
    content = transcription("113").replace('<l n="3">', '<l n="-1">')
    assert collated(content).witness._text.gaps == frozenset()


def test_the_licence_goes_with_the_source_and_not_with_its_markup():
    own = engine.parse_witness(transcription("113", publisher="Corpus Coranicum"))
    others = engine.parse_witness(transcription("113", publisher="Nobody"))
    assert (own.description, others.description) == ("Corpus Coranicum",) * 2
    assert ("CC BY-SA 4.0" in own.credit, others.credit) == (True, "Nobody")


def test_the_raw_files():
    changes = {
        "7:43:17": f'<hi rend="4_-_multiple_modification">{WAW}</hi>{bare("7:43").split()[16][1:]}'
    }
    body = lines("7:43-44", changes).replace("<note/>", f"<note>{bare('1:5')}</note>")
    collation = collated(f'<doc src="a.docx" ms="1">{body}</doc>')
    assert (variants(collation), len(collation.pairings)) == ([], len(bare("7:43-44").split()))
    assert collation.loci[16].flags == ("altered",)
    assert "CC BY-SA 4.0" in collation.source


def test_another_file_with_the_root_doc_is_no_transcription():
    verses = "".join(f"<verse>{each.text}</verse>" for each in engine.quran().verses[:7])
    assert not engine.parse_witness(f"<doc>{verses}</doc>").is_transcription


def intersame(variant):
    """As its converter writes: # between words, and each run of letters on a line of its own."""
    first, *others = bare("21:4-5").split()
    text = (
        f"{first[0]}\n <app>\n <lem>{ALIF}</lem>\n {variant}</app>\n {first[2]}#{'#'.join(others)}"
    )
    text = text.replace(letters("21:4:10"), f'{letters("21:4:10")}#\n<pc unit="fasila">1DS03</pc>')
    return tei(f'<div type="surah"><ab type="ayah"><lb n="1"/>{text}</ab></div>')


def test_intersame_has_the_manuscript_in_the_first_reading():
    collation = collated(intersame('<rdg type="cd">\n∅\n</rdg>'))
    assert (variants(collation), collation.divisions) == ([("21:4:1", "alif-omitted")], [])
    assert collation.variants[0].transcription == letters("21:4:1").replace(ALIF, "")
    assert collation.loci[9].has_divider
    later = f'<rdg type="cd">∅</rdg><rdg type="cd" change="#secondstage"><corr>{ALIF}</corr></rdg>'
    assert variants(collated(intersame(later))) == [("21:4:1", "mended")]


def test_a_profile_can_be_chosen_or_written(tmp_path):
    (leaf := tmp_path / "leaf.xml").write_text(intersame('<rdg type="cd"/>'), encoding="utf-8")
    ordinary = engine.read_witness(leaf, profile="tei")
    assert variants(engine.collate(ordinary)) == []
    assert "only the lem of each app is read" in ordinary.warnings[0]
    own = 'name = "Ours"\nextends = "tei"\n[[markup]]\nelement = "red"\nmeans = "not-text"'
    (tmp_path / "ours.toml").write_text(own, encoding="utf-8")
    leaf.write_text(f"<leaf>{bare('67:1')} <red>{FOREIGN}</red> {bare('67:2')}</leaf>", "utf-8")
    witness = engine.read_witness(leaf, profile=tmp_path / "ours.toml")
    assert (witness.description, variants(engine.collate(witness))) == ("Ours", [])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('name = "a"\n[[markup]]\nelement = "b"\nmeans = "red"', "there is no meaning 'red'"),
        ('name = "a"\n[[markup]]\nmeans = "text"', "the key 'element' is missing"),
        ('name = "a"\nroot = "b"', "there is no key 'root'"),
        ('name = "a"\nextends = "b"', "there is no profile 'b'"),
        ('format = 2\nname = "a"', "it has format 2"),
        ("name = ", "is not valid TOML"),
    ],
)
def test_a_faulty_profile_names_its_fault(tmp_path, content, cause):
    (tmp_path / "p.toml").write_text(content, encoding="utf-8")
    with pytest.raises(engine.TajweedError, match=cause):
        engine.read_witness(engine.EXAMPLE_WITNESS, profile=tmp_path / "p.toml")


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ("<origDate>-750</origDate>", ("-750", None, 750)),
        ("<origDate>c. 660–800 CE</origDate>", ("c. 660–800 CE", 660, 800)),
        (
            '<origDate notBefore="0650-01" notAfter="0700">1st c. AH</origDate>',
            ("1st c. AH", 650, 700),
        ),
        ('<origDate when="1198"/>', ("1198-1198", 1198, 1198)),
        ('<origDate calendar="#Hijri">391</origDate>', ("391", None, None)),
        ("<origDate>before 700</origDate>", ("before 700", None, 700)),
        ("<origDate>391 AH</origDate>", ("391 AH", None, None)),
    ],
)
def test_only_years_of_the_common_era_date_a_manuscript(markup, expected):
    assert engine.parse_witness(tei(bare("113"), markup))._catalogue.date == expected


def test_text_leaves_out_what_an_unvowelled_witness_leaves_out(cli):
    def listed(*flags):
        output = cli("collate", engine.EXAMPLE_WITNESS, *flags)[1]
        return [line for line in output.splitlines() if line[0] != "#"], output

    rows, output = listed()
    everything = json.loads(listed("--format", "json")[1])["differences"]
    assert len(rows) == 6
    assert f"# Not listed: {len(everything) - 6} words" in output
    assert len(listed("--layers", ",".join(engine.DIFFERENCE_LAYERS))[0]) == len(everything)


def test_the_command_takes_a_folder_and_a_range(cli, tmp_path):
    for name, selection in (("a", "35:3"), ("b", "35:2-3"), ("empty", "")):
        (tmp_path / f"{name}.xml").write_text(transcription(selection), encoding="utf-8")
    status, output, errors = cli("collate", tmp_path, "--range", "35:2:19-3:1")
    rows = [line.split("\t") for line in output.splitlines() if line[0] != "#"]
    assert [(row[0], *row[2:]) for row in rows] == [
        ("35:2:19", "not extant", "agrees"),
        ("35:3:1", "agrees", "agrees"),
    ]
    assert (status, "skipped: " in errors) == (0, True)


def test_a_page_that_has_another_text_than_its_numbers_say_is_named():
    assert collated(transcription("113")).warnings == []
    (warning,) = collated(transcription("113").replace('n="113-', 'n="021-')).warnings
    assert "numbers f.1r as sūrah 21, but it has the text of 113:0:1 to 113:5:5" in warning
