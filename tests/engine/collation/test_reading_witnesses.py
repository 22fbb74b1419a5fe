"""TEI and the plain notation."""

import docx
import pytest

import engine
from engine.script.alphabet import spell
from tests.scribe import FOREIGN, bare, collated, tei, variants
from tests.texts import plain, text

WORDS = bare("67:1-2").split()
FIRST, THIRD, REST = " ".join(WORDS[:2]), WORDS[2], " ".join(WORDS[3:])
HEAD, TAIL = THIRD[:2], THIRD[2:]
HEADER = """<fileDesc><titleStmt><title>Codex &lt;A&gt;</title><respStmt><resp>Transcribed by</resp>
<name>a model</name></respStmt></titleStmt><publicationStmt><publisher>Nobody</publisher>
<availability><licence target="urn:x">Free</licence></availability></publicationStmt></fileDesc>"""


def third(markup):
    collation = collated(tei(f"{FIRST} {markup} {REST}"))
    assert len(collation.loci) == len(WORDS)
    return collation.loci[2]


@pytest.mark.parametrize(
    ("markup", "transcription"),
    [
        (f'{HEAD}\n  <lb break="no"/>{TAIL}', f"{HEAD}|{TAIL}"),
        (f"{HEAD}<gap reason='lost'><desc>{FOREIGN}</desc></gap>", f"{HEAD}[...]"),
        (f"<choice> <corr>{FOREIGN}</corr> <sic>{THIRD}</sic> </choice>", THIRD),
        (f"<choice><unclear>{THIRD}</unclear><unclear>{FOREIGN}</unclear></choice>", f"({THIRD})"),
        (f"<app><rdg>{FOREIGN}</rdg><lem>{THIRD}</lem></app>", THIRD),
        (
            f"{HEAD}<subst>\n <del>{FOREIGN}</del>\n <add>{TAIL}</add>\n</subst>",
            f"{HEAD}⟦{FOREIGN}⟧\\{TAIL}/",
        ),
        (f"{HEAD}<del><gap/></del>{TAIL}", THIRD),
        (f"<restore><del>{THIRD}</del></restore>", THIRD),
        (f"<add><unclear>{HEAD}</unclear>{TAIL}</add>", f"\\({HEAD}){TAIL}/"),
        (f"{HEAD}<note>{FOREIGN} 12</note><!-- {FOREIGN} -->{TAIL}<fw>{FOREIGN}</fw>", THIRD),
        (f"<w>{HEAD}\n    <supplied>{TAIL}</supplied>\n  </w>", f"{HEAD}[{TAIL}]"),
        (f'<w type="unclear">{THIRD}</w>', f"({THIRD})"),
        (f"<mod>{HEAD}</mod>{TAIL}", f"⌈{HEAD}⌉{TAIL}"),
        (f"{THIRD[:-1]}\ufee9", THIRD),
    ],
)
def test_tei_says_the_same_as_the_notation(markup, transcription):
    locus = third(markup)
    assert locus.transcription == transcription
    again = collated(f"# Witness: B\n{FIRST} {transcription} {REST}").loci[2]
    assert (again.transcription, again.flags, again.kind) == (
        transcription,
        locus.flags,
        locus.kind,
    )


def test_lines_of_numbered_words():
    def line(number, words):
        cells = "<pc> </pc>".join(f'\n<w n="001-001-099">{each}\n</w>' for each in words)
        return f'<l n="{number}"><note>{FOREIGN}</note>{cells}</l>'

    divider = "\u06dd\n<supplied>١</supplied>"
    body = (
        f'<pb xml:id="f.3r"/>{line(1, [*WORDS[:2], HEAD])}{line(2, ["****"])}'
        f'<pb xml:id="f.3v"/>{line(1, [TAIL, *WORDS[3:9], divider])}{line(2, WORDS[9:])}'
    )
    collation = collated(tei(body, HEADER))
    assert (variants(collation), collation.divisions) == ([], [])
    assert [collation.loci[at].line for at in (2, 3, 9)] == [("f.3r", 1), ("f.3v", 1), ("f.3v", 2)]
    assert collation.loci[8].has_divider
    credit = "Transcribed by: a model; Nobody; Free urn:x"
    assert (collation.witness.name, collation.witness.credit) == ("Codex <A>", credit)
    assert collation.source.endswith(f"Witness: Codex <A>. {credit}")


@pytest.mark.parametrize(
    "marks",
    [
        ("f. 2r\n7 ", "\n8 "),
        ("Fol. 2r\n7. ", "\n"),
        ("[2r]\n(7) ", "\n(8) "),
        ("2r:7 ", " | "),
        ("# f. 2r\n٧\t", "\n\n# a remark\n٨\t"),
        ("[f. 2r] l. 7 ", "\nsee the plate\n"),
    ],
)
def test_folio_and_line_marks(marks):
    collation = collated(f"{marks[0]}{FIRST}{marks[1]}{THIRD} {REST}")
    assert [collation.loci[at].line for at in (1, 2)] == [("2r", 7), ("2r", 8)]
    assert (variants(collation), collation.divisions) == ([], [])


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("name", ["leaf.txt", "leaf", "leaf.xml"])
def test_however_it_was_saved(tmp_path, codec, line_end, name):
    content = engine.EXAMPLE_WITNESS.read_text(encoding="utf-8")
    if name.endswith("xml"):
        content = '<?xml version="1.0" encoding="UTF-8"?>\n' + tei(f"{FIRST}\n{FOREIGN} {REST}")
    (tmp_path / name).write_bytes(content.replace("\n", line_end).encode(codec))
    expected = collated(content).loci
    assert engine.collate(engine.read_witness(tmp_path / name)).loci == expected
    assert engine.collate(engine.read_document(tmp_path / name)).loci == expected


def test_no_break_spaces_hide_no_credit():
    content = engine.EXAMPLE_WITNESS.read_text(encoding="utf-8")
    assert collated(content.replace(" ", "\u00a0")) == collated(content)


def test_a_transcription_in_a_word_document(tmp_path):
    lines = engine.EXAMPLE_WITNESS.read_text(encoding="utf-8").splitlines()
    document = docx.Document()
    for line in lines:
        document.add_paragraph(line)
    document.save(tmp_path / "leaf.docx")
    collation = engine.collate(engine.read_witness(tmp_path / "leaf.docx"))
    assert collation.loci == collated("\n".join(lines)).loci


def test_brackets_at_the_start_are_not_taken_for_json():
    assert collated(f"[[{FOREIGN}]]{FIRST} [{THIRD}] {REST}").loci[0].before == FOREIGN + WORDS[0]


def test_a_bracket_without_a_partner_is_named():
    witness = engine.parse_witness(f"f. 2r\n{FIRST} ({THIRD}\n{REST}")
    assert witness.warnings == ("line 2r:1 has a bracket with no partner",)
    assert ["unclear" in each.flags for each in engine.collate(witness).loci[2:4]] == [True, False]


def test_a_letter_that_is_not_known_is_named_and_not_dropped():
    witness = engine.parse_witness(f"f. 2r\n{FIRST} {HEAD}\u08ac{TAIL[1:]} {REST}")
    assert "U+08AC" in witness.warnings[0]
    assert engine.collate(witness).loci[2].flags == ("lacuna",)


def test_a_lesson_is_no_transcription():
    assert not engine.parse_witness(f"[h:4[{text('67:1')[:2]}]{text('67:1')[2:]}").is_transcription
    name = engine.surahs()[66].arabic
    assert not engine.parse_witness(f"{text('67:1')} [{name}] (1)").is_transcription
    assert engine.parse_witness(text("67:1").replace(" ", " [", 1) + "]").is_transcription


def test_our_own_tei_export_keeps_its_numbers():
    exported = engine.export_verses("55:16", engine.ExportOptions("tei", "plain"))
    assert not engine.parse_witness(exported).is_transcription


def test_a_document_is_collated_as_it_stands_now():
    document = engine.parse_document(f"f. 1r\n{text('67:1-2')}").removed()
    assert engine.collate(document).pairings == collated(plain("67:1-2")).pairings


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (tei(FIRST)[:-5], "broken XML"),
        (tei("nothing"), "no Arabic"),
        ('<!DOCTYPE TEI [<!ENTITY a "b">]>' + tei("&a;"), "entities"),
        (tei("<hi>" * 2000 + FIRST + "</hi>" * 2000), "nested"),
        (f"<teiCorpus>{tei(FIRST) * 2}</teiCorpus>", "several TEI texts"),
        (f"f. 1r\n⟦{FIRST}⟧ {spell('HAMZA')}", "no Arabic"),
    ],
)
def test_bad_files_are_named(content, cause):
    with pytest.raises(engine.InputError, match=cause):
        collated(content)
