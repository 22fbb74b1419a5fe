"""Adding a reading, with a made-up one: the words of Ḥafṣ under the rules of al-Dūrī."""

import csv
import io
import json
import unicodedata
import zipfile

import pytest

import engine
from engine.editions import store
from tests.readings import MADE_UP, font_named, made_up_folder, made_up_records
from tests.spelt import spelt
from tests.texts import verses


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    return tmp_path / "data"


def kept(data):
    return {path.name: path.read_bytes() for path in data.rglob("*") if path.is_file()}


def test_an_older_release_in_a_zip(cli, tmp_path, made_up, monkeypatch, data):
    """Its text is a table, with digits for the numbers, among other members."""
    expected = made_up.corpus.verses
    monkeypatch.setenv("TAJWEED_DATA", str(data))
    records, table = made_up_records()[::-1], io.StringIO()
    for each in records:
        each["aya_text"] = each["aya_text"][:-1] + "\u0661\u0662"
    writer = csv.DictWriter(table, records[0].keys(), delimiter=";")
    writer.writeheader()
    writer.writerows(records)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("Data/b.csv", f"sep=;\r\n{table.getvalue()} \r\n".encode("utf-16"))
        archive.writestr("Data/cut.json", '[{"aya_text": ')
        archive.writestr("__MACOSX/._b.ttf", b"\0\1\0\0")
        archive.writestr("Font/other.ttf", font_named("made_up_warsh"))
        archive.writestr("Font/b.TTF", font_named("made_up_douri"))
    status, output, _ = cli("readings", "add", tmp_path / "a.zip")
    assert (
        status,
        "Added al-Dūrī (--reading duri) from a.zip/b.csv and a.zip/b.TTF" in output,
    ) == (0, True)
    assert engine.reading(MADE_UP).corpus.verses == expected
    listed = json.loads(cli("readings", "--format", "json")[1])["readings"]
    assert [each["id"] for each in listed if each["added"]] == ["hafs", MADE_UP]


def test_another_release_replaces_the_first_and_lists_its_words(cli, tmp_path, data):
    engine.add_readings([made_up_folder(tmp_path / "first")])
    records = made_up_records()
    record = next(each for each in records if (each["sura_no"], each["aya_no"]) == (113, 2))
    record["aya_text"] = record["aya_text"].replace(spelt("min "), spelt("mino "))
    folder = made_up_folder(tmp_path / "second", records)
    assert "113:2:1" in cli("readings", "add", folder / "font.ttf", folder / "text.json")[1]
    assert len(kept(data)) == 4
    assert "Shown as printed. This release" in cli("explain", "113:2:1", "--reading", MADE_UP)[1]
    assert engine.verify(reading=MADE_UP).passed


def changed(change):
    def make(folder):
        records = made_up_records()
        change(records)
        made_up_folder(folder, records)

    return make


def retyped(change):
    return changed(lambda records: records[9].update(aya_text=change(records[9]["aya_text"])))


def rewritten(name, change):
    def make(folder):
        path = made_up_folder(folder) / name
        path.write_bytes(change(path.read_bytes()))

    return make


def hafs(folder):
    numbers = {"jozz": 1, "page": 1}
    records = [
        {"sura_no": surah, "aya_no": ayah, "aya_text": text, **numbers}
        for surah, ayah, text in verses("all")
        if ayah
    ]
    made_up_folder(folder, records)


def layer_taken_off(records):
    for each in records[3000:]:
        each["aya_text"] = each["aya_text"].replace(spelt("^"), "")


FAULTS = {
    r"text.json is only a part of al-Dūrī: it lacks 2:3$": changed(lambda each: each.pop(9)),
    "text.json repeats the āyah 1:1": changed(lambda each: each.append(each[0])),
    "text.json is not numbered as al-Dūrī: it has 1:8": changed(
        lambda each: each.append(each[0] | {"aya_no": 8})
    ),
    "text.json, record 10: it has no aya_text": retyped(lambda _: None),
    "text.json is damaged at 2:3: it has a character": retyped(lambda each: "\ufffd" + each),
    "text.json is damaged at 2:3: words are missing": retyped(lambda each: each[40:]),
    "text.json was normalised": retyped(lambda each: unicodedata.normalize("NFC", each)),
    "text.json is not al-Dūrī as printed": changed(layer_taken_off),
    "text.json is damaged or cut short": rewritten(
        "text.json", lambda each: each[: each.index(b"{", 100_000)]
    ),
    "text.json is the reading of Ḥafṣ, which is built in": hafs,
    "font.ttf is a damaged font": rewritten("font.ttf", lambda each: each[:-5000]),
    "font.ttf is not the font of al-Dūrī": rewritten("font.ttf", lambda _: font_named("warsh")),
    "but its font is not with it": rewritten("font.ttf", lambda _: b""),
    "files has no text of a reading": rewritten("text.json", lambda _: b"[]"),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_fault_is_named_and_nothing_is_kept(tmp_path, data, message):
    FAULTS[message](tmp_path / "files")
    with pytest.raises(engine.InputError, match=message):
        engine.add_readings([tmp_path / "files"])
    assert kept(data) == {}


def test_a_failed_write_leaves_the_old_release_whole(data, monkeypatch):
    record = store.AyahRecord(1, 1, 1, 1, "a")
    store.keep(MADE_UP, [record], b"old", [])
    before = kept(data)

    def full(path, _):
        raise engine.InputError(f"cannot write {path}: No space left on device")

    monkeypatch.setattr(store, "write_text", full)
    with pytest.raises(engine.InputError):
        store.keep(MADE_UP, [record._replace(text="b")], b"old", [])
    assert kept(data) == before


def test_a_stored_file_that_was_changed_is_not_shown(data):
    store.keep(MADE_UP, [store.AyahRecord(1, 1, 1, 1, "a")], b"font", [])
    store.stored(MADE_UP).text.write_text('[[1, 1, 1, 1, "b"]]')
    with pytest.raises(engine.InputError, match="damaged; add the reading again"):
        engine.quran(reading=MADE_UP)
