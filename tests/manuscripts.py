"""Made-up transcriptions in the markup of Corpus Coranicum, and its real ones where they are."""

import os
import re
import zipfile
from pathlib import Path

import pytest

from engine.manuscripts.answers import answer
from engine.manuscripts.questions import Filters, question
from engine.script.skeleton import letters_of
from tests.scribe import bare
from tests.texts import verses, word

REAL_CORPUS = os.environ.get("TAJWEED_MANUSCRIPTS")
needs_real_corpus = pytest.mark.skipif(
    not REAL_CORPUS, reason="TAJWEED_MANUSCRIPTS names no copy of Corpus Coranicum's transcriptions"
)
DIVIDER = '<w n="000-000-000">\u06dd</w>'


def real_files():
    """The content of each file in a folder or a zip, by its id."""
    if Path(REAL_CORPUS).is_dir():
        return {each.stem: each.read_bytes() for each in Path(REAL_CORPUS).rglob("*.xml")}
    with zipfile.ZipFile(REAL_CORPUS) as archive:
        names = (each for each in archive.namelist() if each.endswith(".xml"))
        return {Path(each).stem: archive.read(each) for each in names}


def letters(reference):
    return letters_of(word(reference))


def lacking(text):
    """After these letters the print has more."""
    return f'<supplied reason="illigible" source="#cairo_rasm">{text}</supplied>'


def lost(text):
    return f'<supplied reason="omitted-in-original" source="#cairo_rasm">{text}</supplied>'


def extra(text):
    return f'<add type="rasm">{text}</add>'


def altered(text):
    return f'<mod rend="4_-_multiple_modification">{text}</mod>'


def without(reference, at):
    """A word that lacks one letter, marked as the editors mark it."""
    whole = letters(reference)
    if at == 0:
        return lacking(whole[1]) + whole[2:]
    return whole[: at - 1] + lacking(whole[at - 1]) + whole[at + 1 :]


def lines(selection, changes=None):
    """An āyah on each line. `changes` has markup for words, and for dividers by their āyah."""
    changes, result = changes or {}, []
    for number, verse in enumerate(verses(selection), 1):
        cells = []
        for at, each in enumerate(bare(verse.label).split(), 1):
            if written := changes.get(f"{verse.label}:{at}", each):
                cells.append(f'<w n="{verse.surah:03}-{verse.ayah:03}-{at:03}">{written}</w>')
        cells.append(changes.get(verse.label, DIVIDER if verse.ayah else ""))
        result.append(f'<l n="{number}"><note/>{"<pc> </pc>".join(cells)}</l>')
    return '<pb xml:id="f.1r"/>' + "\n".join(result)


def transcription(selection, changes=None, *, name="A leaf", date="", script="", publisher=""):
    header = (
        f"<fileDesc><titleStmt><title>{name}</title></titleStmt>"
        f"<publicationStmt><publisher>{publisher}</publisher></publicationStmt><sourceDesc><msDesc>"
        f"<scriptNote>{script}</scriptNote><history><origin><origDate>{date}</origDate></origin>"
        "<provenance>Nowhere</provenance></history></msDesc></sourceDesc></fileDesc>"
    )
    body = lines(selection, changes) if selection else ""
    return (
        f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader>{header}</teiHeader>'
        f"<text><body>{body}</body></text></TEI>"
    )


def made_up_leaves(folder):
    """Three leaves of 7:141-142, which differ at 7:141:2, and one of 35:3."""
    whole = letters("7:141:2")
    contents = {
        "syrian": transcription(
            "7:141-142",
            {"7:141:2": without("7:141:2", 4), "7:141:5": lost(letters("7:141:5"))},
            name="The &lt;b&gt; leaf",
            date="660-700",
            script="ḥiǧāzī II",
            publisher="Corpus Coranicum",
        ),
        "plain": transcription("7:141-142", name="=Plain", date="750-900", script="kūfī B.Ib"),
        "rewritten": transcription(
            "7:141", {"7:141:2": whole[:3] + altered(whole[3:5]) + whole[5:]}, date="-750"
        ),
        "other": transcription("35:3", script="ḥiǧāzī I"),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in contents.items():
        (folder / f"{name}.xml").write_text(content, encoding="utf-8")
    return folder


def asked(text, kind="places", **filters):
    return answer(question(kind, text), Filters(**filters))


def number_of(manuscript):
    return int(re.sub(r"\D", "", manuscript.id))
