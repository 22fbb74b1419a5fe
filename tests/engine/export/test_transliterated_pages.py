"""The line of transliteration in handouts and lessons."""

import json
from html import unescape

import pytest
import regex

import engine
from engine.cli import main
from engine.pronunciation.spellings import AID

QURAN = engine.quran()
SOUNDS = regex.compile(r'<span class="sounds"[^>]*>([^<]*)</span>')


def page(verses, handout=None, **options):
    options = engine.ExportOptions("html", handout=handout, **options)
    return "".join(engine.export_pieces(QURAN, QURAN.select(verses), options))


def arabic_of(html):
    paragraphs = regex.findall(r'<p [^>]*lang="ar".*?</p>', SOUNDS.sub("", html))
    return [unescape(regex.sub("<[^>]*>", "", each)) for each in paragraphs]


def written(tmp_path, name, *arguments):
    assert main([*arguments, "-o", str(tmp_path / name)]) == 0
    return (tmp_path / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("target", engine.ENCODING_NAMES)
@pytest.mark.parametrize("layer", ["original", "plain"])
def test_the_line_leaves_the_text_as_it_is(layer, target):
    verses = "2:5, 2:26, 2:72, 19:1, 32:15, 75:27"
    with_line = page(verses, layer=layer, target=target, pronunciation=True)
    without = page(verses, layer=layer, target=target)
    assert arabic_of(with_line) == arabic_of(without) != []
    assert SOUNDS.findall(with_line)[2:5] == ["hudam", "mir", "rabbihim"]
    assert "kāf hā yā ʿayn ṣād" in SOUNDS.findall(with_line)
    assert (AID in with_line, AID in without, "sounds" in without) == (True, False, False)


def test_the_command_sets_it_under_both_layers_with_its_stops(tmp_path):
    arguments = "export 2:5 --format html --layer both --pronunciation --stop 2:5:4"
    assert SOUNDS.findall(written(tmp_path, "a.html", *arguments.split()))[3] == "min"


@pytest.mark.parametrize("kind", ["plain", "uncoloured"])
def test_a_worksheet_keeps_it_for_the_key(kind):
    html = page("2:5", engine.Handout(worksheet=kind, spelling="ipa"), pronunciation=True)
    _, task, key = html.split('<div class="part">')
    assert (SOUNDS.findall(task), AID in task) == ([], False)
    assert (SOUNDS.findall(key)[1], AID in key) == ("ʕalaː", True)


def test_an_unknown_spelling_is_refused():
    with pytest.raises(engine.UsageError, match="no spelling 'greek'"):
        engine.Handout(spelling="greek")


def test_a_lesson_has_it_in_its_examples_and_its_key(tmp_path):
    arguments = ("lesson", "iqlab", "--range", "78-90")
    html = written(tmp_path, "a.html", *arguments, "--pronunciation")
    examples, rest = html.split('<div class="exercises">')
    asked, key = rest.split('<section class="part">')
    assert [bool(SOUNDS.search(each)) for each in (examples, asked, key)] == [True, False, True]
    assert (AID in examples, AID in key) == (True, True)
    assert arabic_of(html) == arabic_of(written(tmp_path, "b.html", *arguments))


def test_a_lesson_in_json_places_each_word(tmp_path):
    arguments = ("lesson", "idgham-no-ghunnah", "--range", "2:5")
    lesson = json.loads(written(tmp_path, "a.json", *arguments, "--pronunciation"))
    (example,) = lesson["examples"]
    words = example["pronunciation"]
    assert [each["latin"] for each in words] == ["mir", "rabbihim"]
    assert [example["text"][e["start"] : e["end"]] for e in words] == example["text"].split(" ")
    assert lesson["aid"] == AID
    assert "pronunciation" not in written(tmp_path, "b.json", *arguments)
