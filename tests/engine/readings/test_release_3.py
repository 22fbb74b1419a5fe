"""The Complex's release 3.0: its codes, users' files in it, and a reading added from it."""

import csv
import io
import json
import unicodedata

import pytest

import engine
from engine.editions import store
from engine.editions.ayah_records import without_number
from engine.editions.font import drawn_by
from engine.editions.later_releases import releases_of
from tests.readings import font_named, needs_real_files, real_texts
from tests.release_3 import (
    MADE_UP,
    made_up_folder,
    made_up_records,
    made_up_verses,
    release_2,
    release_3,
)
from tests.spelt import given, spelt

MAGHRIBI = "qalun warsh"
# The readings, a word, and how release 3.0 has it. U+0652 is written out, as the print has it.
SPELLINGS = [
    ("shubah susi bazzi qalun warsh", "Ealiym2", "Ealiym2"),
    (MAGHRIBI, "Aa↑ll~ahu", "\u0870↑ll~ahu"),
    (MAGHRIBI, "Au•Eobuduw", "\u0872\u0888E\u0652buduw"),
    (MAGHRIBI, "Ai↓hobiTuw", "\u0874↓h\u0652biTuw"),
    (MAGHRIBI, "Aa•doxulaA", "\u0878ad\u0652xulaA"),
    (MAGHRIBI + " bazzi", "A•alihap1", "\u0887aAlihap1"),
    ("susi", "A↑alihap1", "\u0887aAlihap1"),
    ("warsh", "A•um~ap1", "\u0878m~ap1"),
    ("qalun", "A•m~ap1", "\u0878m~ap1"),
    ("warsh", "A•nzila", "\u0873nzila"),
    ("warsh bazzi", "Oa•n~aA", "Oa\u0887n~aA"),
    ("qalun susi", "Oa`•n~aA", "Oa`\u0887n~aA"),
    ("qalun bazzi", "samaA^•", "samaA^\u0887"),
    (MAGHRIBI + " susi bazzi", "A↑an", "\u0876an"),
    (MAGHRIBI + " susi bazzi", "A↓laY", "\u0879laY"),
    ("warsh susi", "k↓`firiyna", "k↓_`firiyna"),
    (MAGHRIBI, "yuHo_Giya", "yuH\u0652\u06d1iya"),
    (MAGHRIBI, "rab~a`niy~iGna", "rab~a`niy~i\u06d1na"),
    (MAGHRIBI, "niJa", "ni\u08c9a"),
    (MAGHRIBI, "nuñjie", "nunjie"),
    (MAGHRIBI, "ciy#onaA", "ciQ\u0652naA"),
    (MAGHRIBI, "cayo#A1", "cay\u0652_#A1"),
    (MAGHRIBI, "bariy^#api", "bariy^_#api"),
    ("qalun", "yasota`#Vinu", "yas\u0652ta_#\u0652Vinu"),
    ("warsh", "A`^cofaqotumu", "\u0622^c\u0652faq\u0652tumu"),
    ("warsh", "huwa;", "huwa\u08cc"),
    ("qalun", "huwa;", "huwa;"),
    ("susi", "Aa•doxulaA", "\u0871\u0888doxulaA"),
    ("susi", "Ai↑ll~ahi", "\u0875↑ll~ahi"),
    ("susi", "waAall~ahu", "wa\u0871ll~ahu"),
    ("susi", "faAaSobiro", "faAaSobiro"),
    ("susi", "muws○y`", "muws\u06eaY`"),
    ("susi", "fatar↓y", "fatar↓y"),
    ("susi", "cayo'iµ", "cayo'iµ"),
]


@pytest.mark.parametrize(("names", "word", "spelling"), SPELLINGS, ids=range(len(SPELLINGS)))
def test_the_codes_of_a_word(names, word, spelling):
    for reading in map(release_3, names.split()):
        assert reading.encode(given(word)) == spelt(spelling)
        assert reading.decode(spelt(spelling)) == given(word)


def test_offsets_follow_letters_that_merge_and_part():
    text = given("Aa↑lok↓`firiyna A•alihap1")
    own = release_3("warsh").recode(text)
    assert [own.offset(at) for at in (0, 3, 5, 8, 16, 19, len(text))] == [0, 2, 4, 8, 16, 19, 25]
    colours = ["", "vowel", "dot", "", "", "", "tilt", ""] + [""] * (len(text) - 8)
    assert own.spread(colours)[:8] == ["vowel", "dot", "", "", "", "tilt", "tilt", ""]


def lines(reading, surah=67):
    """A made-up sūrah, in the codes of this release."""
    verses = [each for each in made_up_verses(reading.id) if each.surah == surah]
    return reading.encode("".join(f"{e.surah}|{e.ayah}|{e.text}\n" for e in verses))


def opened(text, name=MADE_UP):
    """The encoding is named, since a made-up text has the wording of no reading."""
    return engine.parse_document(text, "kfgqpc", reading=name)


@pytest.mark.parametrize("name", ["shubah", "susi", "bazzi"])
def test_a_file_keeps_its_release_both_ways(name):
    old, new = (lines(each(name)) for each in (release_2, release_3))
    plain = opened(new, name).removed().render()
    assert old != new
    assert plain == release_3(name).encode(
        release_2(name).decode(opened(old, name).removed().render())
    )
    assert not engine.proofread(opened(new, name)).faults
    for text in (old, new):
        model = opened(text, name)
        assert opened(plain, name).restored(like=model).render(like=model) == text


def test_a_model_of_the_other_release_is_followed_in_every_word():
    old, new = (opened(lines(each(MADE_UP))) for each in (release_2, release_3))
    assert old.render(like=new) == new.render()
    assert new.render(like=old) == old.render()


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_normalised_file_gives_the_same_words(form):
    text = lines(release_3(MADE_UP))
    plain = opened(unicodedata.normalize(form, text)).removed().render()
    expected = opened(text).removed().render()
    assert unicodedata.normalize("NFD", plain) == unicodedata.normalize("NFD", expected)


def test_a_word_in_the_older_codes_is_changed_with_its_neighbour():
    """Else the vowel that naql moved would go, and its hamza would not return."""
    warsh = release_3("warsh")
    text = warsh.encode(given("qula ")) + given("A`^ll~ahu") + warsh.encode(given(" Ealiym2;"))
    plain = opened(text, "warsh").removed().render()
    assert plain == opened(warsh.encode(warsh.decode(text)), "warsh").removed().render()
    assert spelt("'") in plain


def test_a_plain_file_shows_its_release_by_its_key_or_is_told_what_was_assumed():
    text = lines(release_3("shubah"), 109)
    rows = [each.split("|") for each in opened(text, "shubah").removed().render().splitlines()]

    def restored(key):
        records = [{"sura_no": surah, "aya_no": ayah, key: text} for surah, ayah, text in rows]
        document = opened(json.dumps(records, ensure_ascii=False), "shubah").restored()
        return spelt("2") in document.render(), " ".join(document.notes_on_writing())

    assert restored("aya_text_unicode") == (True, "")
    assert restored("aya_text") == (False, "")
    is_new, note = restored("text")
    assert not is_new
    assert "release 2 was assumed" in note


def test_a_word_with_an_unknown_code_is_left_alone_and_counted(cli, tmp_path):
    text = lines(release_3(MADE_UP))
    word = next(each for each in text.split() if each.startswith("\u0871") and spelt("~") in each)
    odd = "\u0877" + word[1:]
    (tmp_path / "in.txt").write_text(text.replace(word, odd, 1), encoding="utf-8")
    status, output, errors = cli("remove", tmp_path / "in.txt", "--reading", MADE_UP)
    assert (status, output.count(odd), "\u0871" in output) == (0, 1, False)
    assert "a character that is not understood: 1" in errors


def test_its_codes_tell_the_reading():
    text = lines(release_3(MADE_UP), 112)
    assert engine.parse_document(text).reading.id == MADE_UP
    with pytest.raises(engine.InputError, match="looks like the reading of al-Sūsī"):
        engine.reading("duri").remove(text)


@pytest.fixture(scope="module")
def _data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release-3")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TAJWEED_DATA", str(folder / "data"))
        engine.add_readings([made_up_folder(folder / "files")])
    return folder / "data"


@pytest.fixture
def added(_data, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(_data))
    return engine.reading(MADE_UP)


def test_an_added_text_is_given_back_in_its_codes_and_numbering(added):
    verses = [each for each in added.quran().verses if each.ayah]
    records = made_up_records()
    assert [each.text for each in verses] == [
        without_number(e["aya_text_unicode"]) for e in records
    ]
    assert [added.corpus.surahs[66].ayah_count, len(verses)] == [31, 6218]
    assert verses[0].words == verses[0].text.split()
    verse = added.quran().verse("113:3")
    assert added.restore(verse.plain) == verse.text != verse.plain


def test_every_offset_is_one_in_the_text_that_is_given(added):
    (verse,) = json.loads(added.export("2:33", "json", recitation=True))["verses"]
    hits = added.quran().verse("2:33").annotations
    shared = engine.quran(reading=MADE_UP).verse("2:33")
    assert len(verse["text"]) < len(shared.text)
    assert [(e["start"], e["end"]) for e in verse["annotations"]] == [
        (e.start, e.end) for e in hits
    ]
    for hit, source in zip(hits, shared.annotations, strict=True):
        letters = verse["text"][hit.start : hit.end]
        assert f"[{letters}]" in hit.context
        assert added.decode(verse["text"][: hit.start]) == shared.text[: source.start]
    rows = csv.DictReader(io.StringIO(added.export("2:33", "csv").lstrip("\ufeff")))
    assert [each["context"] for each in rows if each["rule"]] == [each.context for each in hits]


def test_a_word_is_explained_and_found_in_its_codes(added, cli):
    word = added.quran().verse("112:2").words[1]
    assert word.startswith("\u0872")
    assert "U+0872" in cli("explain", "112:2:2", "--reading", MADE_UP, "--code-points")[1]
    for mode in ("text", "original"):
        assert [(e.reference, e.text) for e in added.search(word, mode)] == [("112:2:2", word)]


def test_a_file_of_the_older_release_stays_so_beside_it(added):
    old = lines(release_2(MADE_UP))
    document = opened(old)
    assert opened(document.removed().render()).restored(like=document).render(like=document) == old
    drawn = [added.drawn(each.text) for each in document.verses]
    assert drawn == [each.split("|")[2] for each in lines(release_3(MADE_UP)).splitlines()]
    assert not any(map(added.font.undrawable, drawn))


def test_its_font_draws_the_sign_of_an_ayah(added):
    medallion = added.corpus.verses[1].medallion
    assert added.drawn(medallion) == medallion != release_2(MADE_UP).drawn(medallion)


def test_words_that_were_not_foreseen_are_kept_or_named(tmp_path, monkeypatch, cli):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    records = made_up_records()
    by_place = {(each["sura_no"], each["aya_no"]): each for each in records}
    # The first is the only place of its word. The second has its usual spelling elsewhere.
    for place, new, old in (((112, 2), " \u0872", " Au"), ((114, 2), "\u0875", "Ai")):
        record = by_place[place]
        record["aya_text_unicode"] = record["aya_text_unicode"].replace(new, spelt(old))
    output = cli("readings", "add", made_up_folder(tmp_path / "files", records))[1]
    assert "unusual codes, to check against the print: 114:2:2\n" in output
    given_back = engine.reading(MADE_UP).quran().verse("112:2").text
    assert given_back == without_number(by_place[112, 2]["aya_text_unicode"])


def test_the_font_of_the_older_release_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    (made_up_folder(tmp_path / "files") / "font.ttf").write_bytes(font_named("made_up_sousi"))
    with pytest.raises(engine.InputError, match=r"font\.ttf lacks characters that text\.json has"):
        engine.add_readings([tmp_path / "files"])


def test_a_text_of_an_unknown_release_counts_as_not_added(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))
    store.keep(MADE_UP, [store.AyahRecord(1, 1, 1, 1, "a")], b"font", [], "9.0")
    assert not engine.reading(MADE_UP).is_added


def test_what_a_font_draws_is_read_from_it():
    """The font of Ḥafṣ has a black disc for U+0622 and U+06DF, and ornaments for Latin digits."""
    runs = "20 A0 621 623-63A 640-657 65C 65E 660-669 66E 670-671 6D6-6DE 6E0-6E9 6EC-6ED 8F0-8F2"
    ends = [[int(each, 16) for each in run.split("-")] for run in runs.split()]
    assert engine.reading("hafs").font.ranges == tuple((each[0], each[-1]) for each in ends)
    assert 0x622 not in drawn_by(io.BytesIO(font_named("other")))


@needs_real_files
@pytest.mark.parametrize("name", [e.id for e in engine.readings() if releases_of(e.id)])
def test_a_whole_text_of_release_2_goes_to_3_and_back(name):
    if name not in real_texts():
        pytest.skip(f"the files of {name} are not at hand")
    records = json.loads(real_texts()[name].read_text(encoding="utf-8-sig"))
    text = "\n".join(without_number(each["aya_text"]) for each in records)
    old, new = release_2(name), release_3(name)
    later = new.encode(old.decode(text))
    assert new.decode(later) == old.decode(text)
    plain = new.decode(new.remove(later))
    assert new.encode(plain) == new.encode(old.decode(old.remove(text)))
