import pytest
import regex

import engine
from engine import Colouring, ExportOptions, Handout, Sheet
from tests.engine.export.test_export import HOSTILE, Page
from tests.texts import plain, text, word

QURAN = engine.quran()


def sheet(verses, passage=QURAN, stops=None, **choices):
    options = ExportOptions("html", stops=stops, handout=Handout(**choices))
    return Sheet(passage, QURAN.select(verses), options)


def html(verses, **choices):
    return engine.export_verses(verses, ExportOptions("html", handout=Handout(**choices)))


def test_the_legend_has_only_what_occurs():
    assert [each.id for each in sheet("113:2").legend] == ["ikhfa"]
    heard = Colouring("recitation")
    assert "qalqalah" in [each.id for each in sheet("113:2", colouring=heard).legend]
    assert "qalqalah" not in [e.id for e in sheet("113:2", stops="none", colouring=heard).legend]
    assert sheet("113:2", colouring=Colouring("none")).legend == []


def test_qalqalah_alone_with_its_words_and_lesson():
    only = Colouring("recitation").showing({"qalqalah"}, QURAN.rules)
    made = sheet("112", colouring=only, table=True)
    (lesson,) = made.lessons
    assert [each.id for each in made.legend] == [lesson.id] == ["qalqalah"]
    assert (lesson.count, lesson.words[0]) == (5, ("112:1", word("112:1:4")))
    assert lesson.text == QURAN.rules.topics["qalqalah"].lesson


def test_families_to_remove_take_no_colour_away():
    assert sheet("2:2-5", QURAN.with_only(["madd"])).legend == sheet("2:2-5").legend
    assert engine.export_verses("2:2-5", ExportOptions("html"), only=["madd"]) == html("2:2-5")


@pytest.mark.parametrize("verses", ["113:1-114:6", "113-114", "113:0-114:6"])
def test_a_basmala_is_no_verse_wherever_it_stands(verses):
    content = html(verses)
    assert Page(content).verses == text("113-114").splitlines()
    body = content.partition("</style>")[2]
    assert not regex.search(r"\d:0", body + sheet(verses).title)
    assert (body.count("\u06dd"), body.count("<h2>"), body.count("verse basmala")) == (11, 2, 2)
    assert sheet(verses).title == "113:1-114:6"


def test_a_basmala_alone_and_surahs_that_have_none():
    assert sheet("114:0").title == "Basmala of 114"
    assert sheet("9:1,1:1,2:2").indexes == QURAN.select("9:1,1:1,2:2")


@pytest.mark.parametrize(("kind", "first"), [("plain", plain), ("uncoloured", text)])
def test_a_worksheet_gives_nothing_away_before_its_key(kind, first):
    content = html("112:2-4", worksheet=kind, table=True, colouring=Colouring("none"))
    _, task, key = content.split('<div class="part">')
    assert Page(task).verses == first("112:2-4").splitlines()
    assert not regex.search("as-|title=", task)
    assert ("DETAJWĪDISED" in task, "DETAJWĪDISED" in key) == (kind == "plain", False)
    assert Page(key).verses == text("112:2-4").splitlines()
    assert all(each in key for each in ("Answer key", "as-iqlab", 'id="iqlab"'))


def test_the_title_stays_text_and_wrong_choices_are_named():
    content = html("112", title=HOSTILE, size=30)
    assert "script" not in [tag for tag, _ in Page(content).tags]
    assert "--size: 30pt" in content
    for wrong in ({"size": 3}, {"worksheet": "x"}):
        with pytest.raises(engine.UsageError):
            Handout(**wrong)
