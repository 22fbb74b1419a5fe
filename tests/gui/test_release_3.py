"""Drawing a reading that was added from release 3.0, in which a vowel may be one with its alif."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QRawFont

import engine
from engine.editions.font import Font
from tajweed_gui.arabic.fonts import quran_font
from tajweed_gui.arabic.shaping import Shaped
from tests.readings import font_named
from tests.release_3 import MADE_UP, made_up_folder, made_up_font
from tests.spelt import given


@pytest.fixture
def added(qapp, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    return engine.add_readings([made_up_folder(tmp_path / "files")])[0].reading


def test_colours_and_boxes_keep_to_their_letters(added):
    """Each of the first three words is drawn with a character less than it has."""
    words = [given("Aa↑lor~uwHu")] * 3 + [given("dar")]
    text = " ".join(words)
    shaped = Shaped(text, 40, reading=added)
    shaped.colour([(len(text) - 1, len(text), "red"), (1, 2, "blue")])
    glyphs = {each.colour: each.glyphs.glyphIndexes() for each in shaped.runs(0)}
    font = QRawFont.fromFont(quran_font(40, added))
    assert glyphs["blue"] == font.glyphIndexesForString("\u0871")
    assert glyphs["red"] == font.glyphIndexesForString(given("r"))
    (box,) = shaped.rects(len(text) - 3, len(text))
    assert box.width() == pytest.approx(Shaped(words[-1], 40, reading=added).width - 1, abs=1)
    assert shaped.rects(1, 2)[0].width() > 0


def test_a_font_takes_the_place_of_an_older_one_of_its_name(qapp, tmp_path):
    reading = engine.reading(MADE_UP)
    for name, data, has_it in (
        ("2", font_named("made_up_sousi"), False),
        ("3", made_up_font(), True),
    ):
        (tmp_path / name).write_bytes(data)
        font = quran_font(40, replace(reading, font=Font(tmp_path / name, None)))
        assert QRawFont.fromFont(font).supportsCharacter(0x871) == has_it
