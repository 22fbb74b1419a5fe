"""Texts in the codes of release 3.0. They are made here, and none is the Complex's."""

import io
import json
from functools import cache

import regex
from fontTools.ttLib import TTFont

import engine
from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.editions.registry import in_release
from engine.script.alphabet import from_bundled, to_bundled
from tests.readings import font_named
from tests.spelt import spelt

MADE_UP = "susi"
NEW_CHARACTERS = "\u0871\u0872\u0875\u0876\u0879\u0887\u0888"
# What tells al-Sūsī from Ḥafṣ and from al-Dūrī.
_WORDING = (
    (spelt("(?<=[wf]ah)(?:u(?=wa)|i(?=ya))"), spelt("o")),
    (spelt("uWo"), spelt("uw")),
    (spelt("aOo(?=[tkx])"), spelt("aA")),
)


def release_3(name):
    return in_release(engine.reading(name), "3.0")


def release_2(name):
    return in_release(engine.reading(name), "")


@cache
def made_up_verses(name=MADE_UP):
    """The words of Ḥafṣ with this reading's numbering and layer, in the shared encoding."""
    reading = release_3(name)
    verses = reading.outline.verses
    text = from_bundled("\n".join(each.text for each in verses))
    plain = result_of(pass_lists.removal(engine.builtin_rules()), text)
    for pattern, replacement in _WORDING:
        plain = regex.sub(pattern, replacement, plain)
    written = to_bundled(result_of(pass_lists.restoration(reading.rules), plain)).split("\n")
    return [v._replace(text=text) for v, text in zip(verses, written, strict=True) if v.ayah]


def made_up_records():
    verses = made_up_verses()
    texts = release_3(MADE_UP).encode("\n".join(each.text for each in verses)).split("\n")
    return [
        {
            "sura_no": verse.surah,
            "aya_no": verse.ayah,
            "jozz": 1 + 30 * number // len(verses),
            "page": 1 + 604 * number // len(verses),
            "aya_text_unicode": text + verse.medallion,
        }
        for number, (verse, text) in enumerate(zip(verses, texts, strict=True))
    ]


@cache
def made_up_font():
    """The font of Ḥafṣ, with a digit's glyph for each new character."""
    font, data = TTFont(io.BytesIO(font_named("made_up_sousi"))), io.BytesIO()
    for table in (each for each in font["cmap"].tables if each.isUnicode()):
        table.cmap |= {ord(each): table.cmap[0x661 + n] for n, each in enumerate(NEW_CHARACTERS)}
    font.save(data)
    return data.getvalue()


def made_up_folder(folder, records=None):
    folder.mkdir(parents=True, exist_ok=True)
    text = json.dumps(records or made_up_records(), ensure_ascii=False)
    (folder / "text.json").write_text(text, encoding="utf-8")
    (folder / "font.ttf").write_bytes(made_up_font())
    return folder
