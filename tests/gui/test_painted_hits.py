"""Every hit shows its colour: at a line's end, in a ligature, and in each font."""

import pytest
from PySide6.QtGui import QPainterPath

import engine
from tajweed_gui.arabic.shaping import Shaped
from tests.readings import OTHERS, needs_real_files

# With lām-alif, the ligatures of Allāh and al-Raḥmān, and marks that a font merges.
VERSES = "1,2:4,2:39,2:72,2:253-255,3:9,7:196,109"
READINGS = ["hafs", *(pytest.param(name, marks=needs_real_files) for name in OTHERS)]


def ink_by_colour(shaped):
    found = {}
    for line in range(shaped.line_count):
        for colour, run, area in shaped.runs(line):
            for glyph, at in zip(run.glyphIndexes(), run.positions(), strict=True):
                ink = run.rawFont().pathForGlyph(glyph).translated(at)
                ink = ink if area is None else ink.intersected(area)
                found.setdefault(colour, QPainterPath()).addPath(ink)
    return found


def unpainted(passage, index, by, width):
    """The spans that have no ink of their own. Each gets a colour that no other has."""
    verse = passage.annotate(index)
    spans = engine.Colouring(by).spans(verse, passage.recite(index), passage.rules)
    on_top = {at: str(number) for number, each in enumerate(spans) for at in range(*each[:2])}
    shaped = Shaped(verse.text, 32, width, reading=passage.reading)
    shaped.colour((start, end, str(number)) for number, (start, end, _) in enumerate(spans))
    ink = ink_by_colour(shaped)
    sizes = {key: ink.get(key, QPainterPath()).boundingRect().size() for key in on_top.values()}
    return [
        (passage.label(index), spans[int(key)][:2])
        for key, size in sizes.items()
        if max(size.width(), size.height()) < 2
    ]


@pytest.mark.parametrize("name", READINGS)
def test_every_hit_is_painted(qapp, request, name):
    if name in OTHERS:
        request.getfixturevalue("real_readings")
    passage = engine.quran(reading=name)
    for width in (None, 700, 430, 140):
        for index in passage.select(VERSES):
            assert unpainted(passage, index, "written", width) == []
            assert unpainted(passage, index, "recitation", width) == []


def test_a_mark_that_is_one_glyph_with_its_word_is_coloured_alone(qapp):
    rahman = engine.reading("hafs").quran().verse("1:1").words[2]
    shaped, dagger = Shaped(rahman, 64), rahman.index("\u0670")
    shaped.colour([(dagger, dagger + 1, "red")])
    box = ink_by_colour(shaped)["red"].boundingRect()
    assert box.width() < 6 < box.height() < 20


def test_the_dots_of_a_letter_do_not_take_the_colour_of_its_madd(qapp):
    word = engine.reading("hafs").quran().verse("2:21").words[0]
    shaped, dagger = Shaped(word, 64), word.index("\u0670\u0653")
    shaped.colour([(dagger, dagger + 2, "red")])
    assert ink_by_colour(shaped)["red"].boundingRect().height() < 32
