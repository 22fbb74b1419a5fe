"""`remove` and `restore` on a folder."""

from pathlib import Path

import pytest

import engine
from engine.cli import convert_folder
from engine.script.alphabet import spell
from tests.engine.documents.shapes import BINARIES, PLAIN, PRINTED, TEXTS, by_surah, each
from tests.engine.documents.test_folders import LATIN, PNG, a_file_a_surah, strings, write
from tests.readings import made_up_records
from tests.systems import held_open, needs_links, needs_modes, only_on_windows
from tests.texts import named, numbered, verses

# Vowelled, and the rules would change it, but it is no verse.
PHRASE = named("MIM KASRA NUN / TA FATHA FA SUKUN SIN KASRA YA RA KASRA KAF FATHA")


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def held(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def lines(some):
    return each("{v.text}\n", some, "")


@pytest.mark.parametrize("shape", ["wide.csv", "escaped.json", "rows.xml", "mysql.sql", "words.db"])
def test_each_file_gets_its_part_and_comes_back(cli, shape):
    make, seen = BINARIES.get(shape) or (lambda vs: TEXTS[shape](vs).encode(), bytes)
    write(a_file_a_surah(f"in/{{}} {shape}", make))
    assert cli("remove", "in", "-o", "plain")[0] == 0
    expected = {f"{number} {shape}": seen(make(some)) for number, some in by_surah(PLAIN)}
    assert {name: seen(data) for name, data in held("plain").items()} == expected
    assert cli("restore", "plain", "--like", "in", "-o", "again")[0] == 0
    assert {n: seen(d) for n, d in held("again").items()} == {
        n: seen(d) for n, d in held("in").items()
    }


@pytest.mark.parametrize(
    "flags", [(), ("--only", "madd"), ("--to", "unicode"), ("--like", "whole.txt")]
)
def test_rules_cross_from_one_file_into_the_next_as_in_one_file(cli, flags):
    """Sūrah 111 ends in a tanwīn that the basmala of the next changes."""
    write({f"in/{LATIN[n]}.txt": lines(some) for n, some in by_surah(PLAIN)})
    write({"plain.txt": lines(PLAIN), "whole.txt": engine.convert(lines(PRINTED), "tanzil")})
    assert cli("restore", "in", "-o", "out", *flags)[0] == 0
    whole = cli("restore", "plain.txt", *flags)[1].encode()
    assert b"".join(held("out")[f"{name}.txt"] for name in LATIN.values()) == whole
    assert whole != lines(PLAIN).encode()


def test_each_file_keeps_its_own_codec_and_label(cli):
    files = {f"in/{n}.txt": engine.HAFS.export(str(n), numbered=True) for n in (111, 112)}
    write(files | {"in/113.txt": numbered("113").encode("utf-16")})
    cli("remove", "in", "-o", "plain")
    assert [b"DETAJW" in data for _, data in sorted(held("plain").items())] == [True, True, False]
    assert held("plain")["113.txt"].decode("utf-16").endswith(f"{PLAIN[-1].text}\n")
    cli("restore", "plain", "--like", "in", "-o", "again")
    assert held("again") == held("in")


def test_each_edition_follows_its_own_model(cli):
    """Without the layer, these two encodings look alike."""
    for number, encoding in ((88, "kfgqpc"), (89, "kfgqpc-old"), (90, "kfgqpc")):
        write({f"in/{number}.txt": engine.convert(numbered(str(number)), encoding)})
    write({"in/tanzil/88.txt": engine.convert(numbered("88"), "tanzil")})
    cli("remove", "in", "-o", "plain")
    assert cli("restore", "plain", "--like", "in", "-o", "again")[0] == 0
    assert held("again") == held("in") != held("plain")


@pytest.mark.usefixtures("made_up")
def test_a_folder_may_be_in_another_reading(cli):
    for n in (88, 89):
        rows = (row["aya_text"] for row in made_up_records() if row["sura_no"] == n)
        write({f"in/{n}.txt": "\n".join(rows)})
    assert cli("remove", "in", "--reading", "duri", "-o", "plain")[0] == 0
    assert cli("restore", "plain", "--reading", "duri", "--like", "in", "-o", "again")[0] == 0
    assert held("again") == held("in") != held("plain")


def test_a_model_in_other_files_is_followed_if_it_is_one_text(cli):
    write(a_file_a_surah("model/{}.json", lambda vs: engine.convert(strings(vs), "tanzil")))
    write({"in/all.txt": lines(PLAIN)})
    expected = engine.convert(lines(PRINTED), "tanzil")
    cli("restore", "in", "--like", "model", "-o", "out")
    assert held("out") == {"all.txt": expected.encode()}
    assert cli("restore", "in/all.txt", "--like", "model")[1] == expected
    write({"model/other.txt": lines(PRINTED)})
    status, _, errors = cli("restore", "in", "--like", "model", "-o", "none")
    assert (status, "holds several texts" in errors, Path("none").exists()) == (1, True, False)


def test_all_else_is_copied_as_it_is(cli):
    others = {"a.png": PNG, "notes.txt": PHRASE.encode(), ".git/1.txt": lines(PRINTED).encode()}
    write(a_file_a_surah("in/{}.json") | {f"in/{name}": data for name, data in others.items()})
    Path("in/empty").mkdir()
    status, _, errors = cli("remove", "in", "-o", "out")
    assert (status, "files processed: 3; copied as they are: 3" in errors) == (0, True)
    assert others.items() < held("out").items()
    assert Path("out/empty").is_dir()
    cli("remove", "in", "-o", "all", "--everything")
    assert held("all")["notes.txt"] != others["notes.txt"]


@needs_modes
def test_a_changed_file_keeps_its_permissions(cli):
    write(a_file_a_surah("in/{}.json"))
    Path("in/111.json").chmod(0o640)
    cli("remove", "in", "-o", "out")
    assert Path("out/111.json").stat().st_mode & 0o777 == 0o640


@only_on_windows
def test_a_file_that_another_program_holds_is_named_and_left_out(cli):
    write(a_file_a_surah("in/{}.json") | {"in/.notes": "mine"})
    with held_open("in/.notes", may_be_read=False):
        status, _, errors = cli("remove", "in", "-o", "out")
    assert (status, set(held("out"))) == (1, set(a_file_a_surah()))
    assert "in/.notes: another program has it open" in errors


@needs_links
def test_a_link_that_cannot_be_made_is_named_and_left_out(cli, monkeypatch):
    def refuse(*_):
        raise OSError(1, "A privilege is lacking")

    write(a_file_a_surah("in/{}.json") | {"b.png": PNG})
    Path("in/b").symlink_to("../b.png")
    monkeypatch.setattr(Path, "symlink_to", refuse)
    status, _, errors = cli("remove", "in", "-o", "out")
    assert (status, set(held("out"))) == (1, set(a_file_a_surah()))
    assert "cannot copy the link in/b: A privilege" in errors


@needs_links
def test_links_lead_to_the_new_files_and_nothing_is_written_through_one(cli):
    write({"in/data/111.txt": numbered("111"), "elsewhere/112.txt": numbered("112")})
    write({"elsewhere/a.png": PNG, "b.png": PNG})
    links = {"same": Path("in/data").resolve(), "far": "../elsewhere", "b": "../b.png", "up": ".."}
    for name, target in links.items():
        Path("in", name).symlink_to(target)
    assert cli("remove", "in", "-o", "out")[0] == 0
    assert Path("out/same").readlink() == Path("data")
    assert Path("out/far/112.txt").read_text("utf-8").endswith(f"{PLAIN[8].text}\n")
    assert Path("elsewhere/112.txt").read_text("utf-8") == numbered("112")
    assert Path("out/far/a.png").read_bytes() == Path("out/b").read_bytes() == PNG


def test_a_refused_or_broken_file_is_named_and_left_out(cli):
    minimal = strings(verses("89")).replace(spell("SUKUN"), "").replace(spell("WASLA"), "\u0627")
    write(a_file_a_surah("in/{}.json") | {"in/114.json": '["', "in/89.json": minimal})
    status, _, errors = cli("remove", "in", "-o", "out")
    assert (status, set(held("out"))) == (1, set(a_file_a_surah()))
    assert "in/114.json is broken JSON" in errors
    assert "in/89.json fits no known spelling" in errors
    assert "files processed: 3; left out: 2" in errors


def test_a_dry_run_names_each_file_and_writes_nothing(cli):
    write(a_file_a_surah("in/{}.json") | {"whole.json": TEXTS["rows.json"](PRINTED)})
    status, listed, _ = cli("remove", "in", "--dry-run", "-o", "out")
    assert (status, Path("out").exists()) == (0, False)
    expected = cli("remove", "whole.json", "--dry-run")[1].splitlines()
    assert listed.splitlines() == [f"in/{line[:3]}.json\t{line}" for line in expected] != []


@pytest.mark.parametrize(
    ("flags", "status", "cause"),
    [
        ((), 2, "give -o"),
        (("-o", "in"), 2, "lie inside it"),
        pytest.param(("-o", "link/new"), 2, "lie inside it", marks=needs_links),
        (("-o", "."), 1, "is not empty"),
        (("-o", "old"), 1, "is not empty"),
        (("-o", "old/111.json"), 1, "a file has that name"),
        (("-o", "no/such"), 1, "No such file"),
        (("-o", "out", "--only", "nothing"), 2, "nothing"),
        (("-o", "out", "--like", "absent"), 1, "No such file"),
    ],
)
def test_nothing_that_exists_is_touched(cli, flags, status, cause):
    write(a_file_a_surah("in/{}.json") | {"old/111.json": "mine"})
    if "link/new" in flags:
        Path("link").symlink_to("in", target_is_directory=True)
    before = held("."), set(Path().iterdir())
    result = cli("remove", "in", *flags)
    assert (result[0], cause in result[2]) == (status, True)
    assert (held("."), set(Path().iterdir())) == before


def test_a_folder_without_a_verse_is_an_error(cli):
    write({"in/notes.txt": PHRASE})
    status, _, errors = cli("remove", "in", "-o", "out")
    assert (status, "no file in in has a verse" in errors, Path("out").exists()) == (1, True, False)


def test_an_interrupted_run_leaves_nothing(cli, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    write(a_file_a_surah("in/{}.json"))
    Path("in/111.json").chmod(0o444)
    monkeypatch.setattr(convert_folder.OutputFolder, "finish", interrupt)
    assert (cli("remove", "in", "-o", "out")[0], Path("out").exists()) == (130, False)
