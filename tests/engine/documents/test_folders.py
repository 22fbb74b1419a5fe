"""Files are found, and those that are parts of one text are read as one."""

import os
import re
from pathlib import Path

import pytest

import engine
from engine.documents import folders
from engine.documents.folders import BrokenFile, GivenBytes, PassedOver, Text, read_texts
from engine.script.alphabet import spell
from tests.engine.documents.shapes import BINARIES, PRINTED, PROSE, TEXTS, by_surah, dumps, name
from tests.systems import needs_links
from tests.texts import verses

SURAHS = dict(by_surah(PRINTED))
NUMBERS = [verse[:2] for verse in PRINTED]
LATIN = {111: "masad", 112: "ikhlas", 113: "falaq"}
PNG = b"\x89PNG\r\n\x1a\n" + bytes(range(256))


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(files):
    for path, content in files.items():
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_bytes(content if isinstance(content, bytes) else content.encode())


def outcomes(kind, *paths, **options):
    found = read_texts(paths or ["."], None, engine.HAFS, **options)
    return [each for each in found if isinstance(each, kind)]


def groups(*paths):
    return [[each.name for each in text.files] for text in outcomes(Text, *paths)]


def errors(*paths, **options):
    return {each.file.name: str(each.error) for each in outcomes(BrokenFile, *paths, **options)}


def strings(some):
    return dumps([verse.text for verse in some])


def a_file_a_surah(pattern="{}.json", shape=strings):
    return {pattern.format(number): shape(some) for number, some in SURAHS.items()}


@pytest.mark.parametrize("shape", [*TEXTS, *BINARIES])
def test_a_file_for_each_surah_reads_as_the_whole_file_does(shape):
    make = TEXTS[shape] if shape in TEXTS else BINARIES[shape][0]
    write(a_file_a_surah("parts/{}" + Path(shape).suffix, make) | {shape: make(PRINTED)})
    (text,), whole = outcomes(Text, "parts"), engine.read_document(shape)
    assert len(text.files) == 3
    assert [each.text for each in text.document.verses] == [each.text for each in whole.verses]


@pytest.mark.parametrize(
    "files",
    [
        a_file_a_surah(),
        a_file_a_surah("{}/verses.json"),
        a_file_a_surah(shape=lambda vs: dumps({vs[0].surah: {v.ayah: v.text for v in vs}})),
        a_file_a_surah(shape=lambda vs: dumps({LATIN[vs[0].surah]: [v.text for v in vs]})),
        {f"{name(some[0])}.json": strings(some) for some in SURAHS.values()},
        {f"{LATIN[number]}.json": TEXTS["keyed.json"](some) for number, some in SURAHS.items()},
        {f"{v.surah:03}_{v.ayah:03}.json": dumps({"text": v.text}) for v in PRINTED},
        {f"{v.surah}/{v.ayah}.json": dumps({"text": v.text}) for v in PRINTED},
        {f"p{n}.json": TEXTS["rows.json"](PRINTED[n : n + 4]) for n in range(0, 14, 4)},
    ],
)
def test_the_numbers_may_be_in_the_paths(files):
    write(files)
    for paths in (["."], sorted(files, reverse=True)):
        (text,) = outcomes(Text, *paths)
        assert [verse[:2] for verse in text.document.verses] == NUMBERS
        assert len(text.document.fields) == 1


def test_one_file_has_its_surah_in_its_name_but_a_wrong_name_gives_no_numbers():
    write({"112.json": strings(SURAHS[112]), "7.json": strings(SURAHS[112])})
    assert [each[:2] for each in engine.read_document("112.json").verses] == NUMBERS[5:9]
    assert {each.surah for each in engine.read_document("7.json").verses} == {0}


def test_files_come_in_natural_order_or_else_in_that_of_the_print():
    write({f"a/{n}.txt": verses(f"{n}:3")[0].text for n in (9, 10, 100)})
    write({f"b/{LATIN[number]}.json": strings(some) for number, some in SURAHS.items()})
    assert groups() == [
        ["a/9.txt", "a/10.txt", "a/100.txt"],
        ["b/masad.json", "b/ikhlas.json", "b/falaq.json"],
    ]


@pytest.mark.parametrize("other", ["v2/{}.json", "v1/{}.copy.json", "v1/en/{}.json"])
def test_the_same_verses_again_are_another_text(other):
    first, second = a_file_a_surah("v1/{}.json"), a_file_a_surah(other)
    write(first | second)
    assert sorted(groups()) == sorted([list(first), list(second)])


def test_excerpts_with_unrelated_names_are_texts_of_their_own():
    write({"throne.json": strings(verses("2:255")), "light.json": strings(verses("24:35"))})
    assert groups() == [["light.json"], ["throne.json"]]


def test_one_file_that_repeats_another_stays_in_its_text_to_be_found_there():
    write(a_file_a_surah() | {"114.json": strings(SURAHS[112])})
    assert groups() == [["111.json", "112.json", "113.json", "114.json"]]


@pytest.mark.parametrize(
    "change",
    [
        lambda text: engine.convert(text, "tanzil"),
        lambda text: text.replace(spell("WASLA"), spell("ALIF")),
        lambda text: text.replace(spell("SUKUN"), ""),
        lambda text: re.sub("[\u064b-\u065f\u0670\u06d6-\u06ed]", "", text),
        lambda text: re.sub(f"{spell('WASLA')}(?={spell('LAM')})", "\u0627\u064e\u06ec", text),
        lambda text: text.replace(spell("MIM SUKUN"), spell("MIM DAMMA SMALL_WAW")),
        lambda text: dumps({"ayat": [{"words": text}]}),
    ],
    ids=["encoding", "spelling", "minimal", "unvowelled", "dotted waṣl", "long mīm", "shape"],
)
def test_a_file_of_another_edition_is_a_text_of_its_own(change):
    files = {f"{n}.json": strings(verses(f"{n}:1-12")) for n in (47, 49, 60)}
    write(files | {"49.json": change(files["49.json"])})
    assert groups() == [["47.json", "60.json"], ["49.json"]]


def test_a_slip_does_not_make_another_edition():
    files = {f"{n}.json": strings(verses(str(n))) for n in (96, 98, 101)}
    write(files | {"98.json": files["98.json"].replace(spell("SUKUN"), "\u0652", 2)})
    assert groups() == [list(files)]


def test_what_is_no_text_is_counted_and_what_is_not_the_users_is_not_seen():
    write(a_file_a_surah("data/{}.json"))
    write(dict.fromkeys((".git/1.json", "node_modules/q/1.json", "data/.1.json"), strings(PRINTED)))
    write({"icon.png": PNG, "1.mp3": b"ID3\x03\0\0\0\0" * 9, "__init__.py": "", "ar.txt": PROSE})
    write({"tsconfig.json": '{"a": 1, // a comment\n}', "data/index.json": dumps([PROSE])})
    os.truncate("1.mp3", 60_000_000)
    assert groups() == [list(a_file_a_surah("data/{}.json"))]
    assert not errors()
    assert {each.file.name: each.reason for each in outcomes(PassedOver)} == {
        **dict.fromkeys(("icon.png", "1.mp3"), folders.OTHER_KIND),
        **dict.fromkeys(("__init__.py", "tsconfig.json"), folders.NO_ARABIC),
        **dict.fromkeys(("ar.txt", "data/index.json"), folders.NO_VERSE),
    }


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (strings(verses("114"))[:-30], "broken JSON"),
        ('[{"name": "an-N', "broken JSON"),
        (strings(verses("114")).encode()[:9], "not valid UTF-8"),
        ("", "is empty"),
        ("[]", "has no verse"),
        (dumps({"name": PROSE}), "has no verse"),
        (bytes(100), "binary"),
        (PNG, "an image"),
        (strings(verses("114")).encode().decode("latin-1"), "read as Latin-1"),
    ],
    ids=range(9),
)
def test_a_broken_file_among_its_siblings_is_an_error(content, cause):
    write(a_file_a_surah() | {"114.json": content})
    assert groups() == [list(a_file_a_surah())]
    assert cause in errors()["114.json"]


def test_a_file_that_is_too_large_is_an_error():
    write({"large.txt": PRINTED[0].text * 99})
    os.truncate("large.txt", 50_000_001)
    assert "larger than the limit" in errors()["large.txt"]


@needs_links
def test_links_bring_no_file_twice_and_a_broken_one_is_an_error():
    write(a_file_a_surah("data/{}.json"))
    Path("data/loop").symlink_to("..")
    Path("again").symlink_to("data")
    assert (groups(), errors()) == ([list(a_file_a_surah("data/{}.json"))], {})
    Path("link.json").symlink_to("nowhere")
    assert "No such file" in errors()["link.json"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="Windows has no pipes among its files")
def test_a_pipe_is_passed_over():
    os.mkfifo("pipe")
    assert [(e.file.name, e.reason) for e in outcomes(PassedOver)] == [("pipe", folders.OTHER_KIND)]


def test_a_file_that_is_named_is_never_passed_over():
    write({"icon.png": PNG, "notes.txt": "Some words", ".hidden.json": strings(PRINTED)})
    paths = ("icon.png", "notes.txt", ".hidden.json", "absent.txt", ".")
    assert set(errors(*paths)) == {"icon.png", "absent.txt"}
    assert sorted(groups(*paths)) == [[".hidden.json"], ["notes.txt"]]


def test_a_field_is_asked_only_of_files_with_verses():
    write({"q.json": TEXTS["flat.json"](PRINTED), "ar.json": dumps({"greeting": PROSE})})
    assert outcomes(Text, field="text_imlaei")[0].document.field == "text_imlaei"
    assert set(errors(field="absent")) == {"q.json"}


def test_bytes_are_a_text_of_their_own_and_progress_reaches_its_end():
    write(a_file_a_surah())
    shares, given = [], GivenBytes("standard input", strings(verses("114")).encode())
    texts = outcomes(Text, ".", given, progress=shares.append)
    assert [each.document.name for each in texts] == ["standard input", "*.json"]
    assert shares == sorted(shares)
    assert shares[-1] == pytest.approx(1)


def test_files_that_were_not_kept_in_memory_are_opened_again(monkeypatch):
    monkeypatch.setattr(folders, "SIZE_LIMIT", 300)
    write(a_file_a_surah())
    assert outcomes(Text)[0].document.verses == PRINTED
