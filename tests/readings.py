"""The Complex's files where they are at hand, and a made-up reading for any machine."""

import io
import json
import os
from functools import cache
from pathlib import Path

import pytest
import regex
from fontTools.ttLib import TTFont

import engine
from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.script.alphabet import to_bundled
from tests.spelt import spelt

OTHERS = [each.id for each in engine.readings() if each.base]
REAL_FOLDERS = [each for each in os.environ.get("TAJWEED_READINGS", "").split(os.pathsep) if each]
needs_real_files = pytest.mark.skipif(
    not REAL_FOLDERS, reason="TAJWEED_READINGS names no folder of the Complex's files"
)
MADE_UP = "duri"


@cache
def real_texts():
    """The path of each reading's JSON file."""
    found = {}
    for path in (each for folder in REAL_FOLDERS for each in Path(folder).rglob("*.json")):
        first = json.loads(path.read_text(encoding="utf-8-sig"))[:400]
        document = engine.parse_document("\n".join(each["aya_text"] for each in first))
        found[document.edition.id] = path
    return found


@cache
def _made_up_records():
    """The words of Ḥafṣ, with the numbering, the layer and one word of al-Dūrī."""
    edition = engine.reading(MADE_UP)
    verses = edition.outline.verses
    plain = result_of(
        pass_lists.removal(engine.builtin_rules()),
        "\n".join(each.text for each in verses).replace("\u0652", spelt("0")),
    )
    plain = regex.sub(spelt("(?<=[wf]ah)(?:u(wa)|i(ya))"), spelt("o") + r"\1\2", plain)
    written = to_bundled(result_of(pass_lists.restoration(edition.rules), plain)).split("\n")
    numbered = [(verse, text) for verse, text in zip(verses, written, strict=True) if verse.ayah]
    return [
        {
            "sura_no": verse.surah,
            "aya_no": verse.ayah,
            "jozz": 1 + 30 * number // len(numbered),
            "page": str(1 + 604 * number // len(numbered)),
            "aya_text": f"{edition.encode(text)}\u00a0{chr(0xFC00 + verse.ayah - 1)}",
        }
        for number, (verse, text) in enumerate(numbered)
    ]


def made_up_records():
    return [dict(each) for each in _made_up_records()]


@cache
def font_named(family):
    font, data = TTFont(engine.FONT_FILE), io.BytesIO()
    for record in font["name"].names:
        if record.nameID in (1, 4, 6, 16):
            record.string = family
    # It has a black disc for two dots of the other readings.
    for table in (each for each in font["cmap"].tables if each.isUnicode()):
        table.cmap |= {0x6DF: table.cmap[0x6EC], 0x6EA: table.cmap[0x65C]}
    font.save(data)
    return data.getvalue()


def made_up_folder(folder, records=None):
    folder.mkdir(parents=True, exist_ok=True)
    text = json.dumps(made_up_records() if records is None else records, ensure_ascii=False)
    (folder / "text.json").write_text(text, encoding="utf-8")
    (folder / "font.ttf").write_bytes(font_named("made_up_douri"))
    return folder
