import json
import math
import os
import subprocess
import sys
import tempfile
import threading
import time
import zipfile
from collections import defaultdict
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from statistics import median

import psutil
import pytest

import engine
from engine.manuscripts.library import Entry, Library
from tests.benchmarks.figures import Figure
from tests.engine.documents import shapes
from tests.manuscripts import REAL_CORPUS, real_files
from tests.texts import ROOT, TANZIL_MODERN, TANZIL_UTHMANI, text, verses
from tests.xml_judge import compare_with_library

# An installed program has its bytecode, so the first run may write it and is not counted.
_ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
_PHONEMIZE = """
from quranic_phonemizer import Phonemizer

peer = Phonemizer()
for surah in range(1, 115):
    peer.analyse(str(surah), stop_signs=("verse",))
"""


def run(*arguments, watch_memory=False, with_children=False, tree=ROOT, may_fail=bool):
    """The seconds, the peak resident megabytes and the output of a Python process.

    `may_fail` is asked afterwards whether an exit code of 1 is a result.
    """
    peak, ended = 0, threading.Event()

    def watch():
        nonlocal peak
        # Listing the children takes long enough to slow them down.
        while not ended.wait(0.1 if with_children else 0.01):
            with suppress(psutil.Error):
                family = (
                    (process, *process.children(recursive=True)) if with_children else (process,)
                )
                peak = max(peak, sum(each.memory_info().rss for each in family))

    start = time.perf_counter()
    command = [sys.executable, *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    process = psutil.Popen(command, cwd=tree, env=_ENVIRONMENT | {"PYTHONPATH": str(tree)}, **pipes)
    if watch_memory:
        threading.Thread(target=watch).start()
    output, errors = process.communicate()
    took = time.perf_counter() - start
    ended.set()
    if process.returncode and not (process.returncode == 1 and may_fail()):
        raise RuntimeError(errors.decode())
    return took, peak / 1e6, output


def tree_at(commit, folder):
    archive = folder.with_suffix(".zip")
    subprocess.run(["git", "archive", "-o", archive, commit], cwd=ROOT, check=True)
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder)
    return folder


def _tajweed(runs, *arguments, tree=ROOT):
    """The median seconds and megabytes of a command."""
    command = ("-m", "engine", *arguments)
    results = [run(*command, watch_memory=True, tree=tree)[:2] for _ in range(runs)]
    return [median(each) for each in zip(*results, strict=True)]


def in_turns(runs, works):
    """For each work, the medians of its figures. A slow spell falls on all of them alike."""
    rounds = [[work() for work in works] for _ in range(runs + 1)][1:]
    return [[*map(median, zip(*each, strict=True))] for each in zip(*rounds, strict=True)]


def _seconds(command, tree):
    return lambda: run("-m", "engine", *command.split(), tree=tree)[:1]


def _compared(name, unit, values):
    return Figure(name, values[0], unit, *values[1:])


def commands(runs, trees):
    for command in ("verify", "explain 2:255:1"):
        times = in_turns(runs, [_seconds(command, tree) for tree in trees])
        yield _compared(f"`tajweed {command}`, whole process", "s", [each[0] for each in times])


def readings(runs, _):
    if not (files := os.environ.get("TAJWEED_READINGS")):
        return
    with tempfile.TemporaryDirectory() as folder:
        _ENVIRONMENT["TAJWEED_DATA"] = folder
        try:
            folders = [Path(each).resolve() for each in files.split(os.pathsep)]
            took = run("-m", "engine", "readings", "add", *folders)[0]
            yield Figure("`tajweed readings add`, all seven (one run)", took, "s")
            editions = engine.readings()
            works = [_seconds(f"verify --reading {each.id}", ROOT) for each in editions]
            (first,), *others = in_turns(runs, works)
            for edition, (took,) in zip(editions[1:], others, strict=True):
                yield Figure(f"`tajweed verify` of {edition.name}, over Ḥafṣ", took / first, "×")
            command = "collate --reading warsh --against hafs"
            took, peak = _tajweed(min(runs, 3), *command.split())
            yield Figure(f"`tajweed {command}`", took, "s")
            yield Figure("… its peak memory", peak, "MB")
        finally:
            del _ENVIRONMENT["TAJWEED_DATA"]


def exports(runs, _):
    for flag in ((), ("--recitation",)):
        took, _ = _tajweed(min(runs, 3), "export", "all", "--format", "json", *flag)
        yield Figure(f"`tajweed {' '.join(('export all --format json', *flag))}`", took, "s")
    took, _ = _tajweed(min(runs, 3), "lesson", "ikhfa", "--range", "juz 30")
    yield Figure('`tajweed lesson ikhfa --range "juz 30"`', took, "s")


def pronunciation(runs, _):
    """The phonemizer takes minutes, so ours runs just before and just after each run of it."""
    command = "export all --format json --recitation --pronunciation"
    with tempfile.TemporaryDirectory() as folder:
        ours = partial(run, "-m", "engine", *command.split(), "-o", Path(folder) / "all.json")
        peak = ours(watch_memory=True, with_children=True)[1]
        times, theirs = [ours()[0] for _ in range(3)], []
        for _ in range(min(runs, 3) if find_spec("quranic_phonemizer") else 0):
            theirs.append(run("-c", _PHONEMIZE)[0])
            times += [ours()[0] for _ in range(3)]
    yield Figure(f"`tajweed {command}`", median(times), "s")
    yield Figure("… its peak memory, in both its processes together", peak, "MB")
    if theirs:
        yield Figure("… `quranic-phonemizer` on the whole text, whole process", median(theirs), "s")
        yield Figure("… its time over ours", median(theirs) / median(times), "×")


def rule_files(runs, trees):
    def previews(tree):
        return [*map(float, run(Path(__file__).with_name("preview.py"), tree=tree)[2].split())]

    first, later = zip(*in_turns(min(runs, 3), [partial(previews, t) for t in trees]), strict=True)
    yield _compared("`preview_rules` of the shipped example, the first time", "s", first)
    yield _compared("… after an edit", "ms", [1000 * each for each in later])
    for command in ("explain 2:51:7", "export 2", "export 112 --format json"):
        ratios = in_turns(runs, [partial(_cost_of_rules, command, tree) for tree in trees])
        name = f"`tajweed {command}` with `--rules`, over without"
        yield _compared(name, "×", [each[0] for each in ratios])


def _cost_of_rules(command, tree):
    """One straight after the other, so that both meet the machine in the same mood."""
    ruled = f"{command} --rules resources/examples/dhal-into-ta.toml"
    return [_seconds(ruled, tree)()[0] / _seconds(command, tree)()[0]]


def scaling(runs, _):
    endless, results = "".join(text("all").split()), []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.txt"
        for times in (1, 10):
            path.write_text(endless * times, encoding="utf-8")
            results.append(_tajweed(min(runs, 3), "restore", path))
    (took, peak), (ten_took, ten_peak) = results
    yield Figure("`tajweed restore` on one endless word", took, "s")
    yield Figure("… its peak memory", peak, "MB")
    yield Figure("… ten times as long: time", ten_took / took, "×")
    yield Figure("… ten times as long: memory", ten_peak / peak, "×")


def _find_a_screen():
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(_ENVIRONMENT.get, screens)):
        print("There is no display, so the window is measured offscreen.", file=sys.stderr)
        _ENVIRONMENT["QT_QPA_PLATFORM"] = "offscreen"


def window(runs, trees):
    _find_a_screen()

    def life(tree):
        _, peak, output = run(
            "-m", "tests.benchmarks.window", time.time(), watch_memory=True, tree=tree
        )
        figures = json.loads(output)
        keys = ("surah", "toggle", "both", "click", "turn", "skim", "page toggle", "page click")
        keys += ("first click", "point", "sounds", "sounds click", "sounds surah")
        actions = (1000 * figures.get(key, math.nan) for key in keys)
        return figures["launch"], figures.get("inspected", figures["launch"]), *actions, peak

    rows = (
        ("launch to text on screen", "s"),
        ("… and to its first word in the inspector", "s"),
        ("open sūrah 2", "ms"),
        ("toggle the layer", "ms"),
        ("show both layers", "ms"),
        ("click to inspector", "ms"),
        ("turn a page", "ms"),
        ("… straight after another turn", "ms"),
        ("toggle the layer on a page", "ms"),
        ("click on a page to inspector", "ms"),
        ("the first click after the launch", "ms"),
        ("point at a sound", "ms"),
        ("show the transliteration", "ms"),
        ("… click to inspector with it", "ms"),
        ("… open sūrah 2 with it", "ms"),
        ("peak memory, after all that and scrolling through sūrah 2", "MB"),
    )
    columns = in_turns(runs, [partial(life, tree) for tree in trees])
    for (name, unit), *values in zip(rows, *columns, strict=True):
        yield _compared(f"Window: {name}", unit, values)


def collation(runs, _):
    files = {
        "Tanzil's ʿUṯmānī text": TANZIL_UTHMANI,
        "Tanzil's modern-spelling text": TANZIL_MODERN,
    }
    for name, path in files.items():
        took, peak = _tajweed(min(runs, 3), "collate", path, "--format", "json")
        yield Figure(f"`tajweed collate` on {name}", took, "s")
        yield Figure("… its peak memory", peak, "MB")


def manuscripts(runs, trees):
    """TAJWEED_MANUSCRIPTS names Corpus Coranicum's transcriptions, which do not ship."""
    if not REAL_CORPUS:
        return
    with tempfile.TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        contents, library = real_files(), Path(folder) / "data"
        patch.setenv("TAJWEED_DATA", str(library))
        patch.setitem(_ENVIRONMENT, "TAJWEED_DATA", str(library))
        paths = [Path(folder) / f"{name}.xml" for name in contents]
        for path, content in zip(paths, contents.values(), strict=True):
            path.write_bytes(content)
        table = ("collate", *paths, "-o", Path(folder) / "table.txt")
        times, peaks = zip(*(_tajweed(1, *table, tree=tree) for tree in trees), strict=True)
        yield _compared(f"`tajweed collate` on all {len(paths)} (one run)", "s", times)
        yield _compared("… its peak memory", "MB", peaks)
        add = ("-m", "engine", "manuscripts", "add", *paths)
        took, peak, _ = run(*add, watch_memory=True, with_children=True)
        yield Figure("`tajweed manuscripts add` on the same (one run)", took, "s")
        yield Figure("… its peak memory, in all its processes together", peak, "MB")
        yield Figure("… again, with nothing changed", run(*add)[0], "s")
        yield Figure(
            "`tajweed manuscripts at regional`",
            _tajweed(runs, "manuscripts", "at", "regional")[0],
            "s",
        )
        for name, count in sorted(compare_with_library(contents).items()):
            yield Figure(f"Judged from the XML: {name}", count, "")
        _find_a_screen()
        for copies in (1, 10):
            _multiply(Library(), copies)
            figures = json.loads(run("-m", "tests.benchmarks.word_answer")[2])
            for name, value in figures.items():
                yield Figure(
                    f"Window, {copies * len(paths):,} manuscripts: {name}", 1000 * value, "ms"
                )


def _multiply(library, copies):
    """Under other ids. Collating the same files again would give the same rows."""
    extents, words = library.extents(), defaultdict(list)
    for owner, word in library.words_at([range(engine.HAFS.corpus.word_starts[-1])]):
        words[owner].append(word)
    for each, own in words.items():
        for copy in range(1, copies):
            renamed, file = each._replace(id=f"{each.id}-{copy}"), library.file_of(each.id)
            library.keep(Entry(renamed, "", extents[each.id], file, own))


def files(runs, trees):
    """The plain text, and files in the shapes of two that are much used, made from the text."""
    ayat = [verse for verse in verses("all") if verse.ayah]

    def spelt(encoding):
        return [v._replace(text=engine.from_kfgqpc(v.text, encoding)) for v in ayat]

    makers = {
        "the text": lambda n: ((text("all") + "\n") * n).encode(),
        "the Complex's CSV": lambda n: shapes.TEXTS["wide.csv"](spelt("kfgqpc-old") * n).encode(),
        "SQLite with a row a word": lambda n: shapes.database(spelt("tanzil-hints"), copies=n),
    }
    with tempfile.TemporaryDirectory() as folder:
        original, bare, back = (Path(folder) / name for name in ("original", "bare", "back"))
        commands = {
            "remove": ("remove", original, "-o", bare),
            "restore": ("restore", bare, "-o", back),
            "restore --like": ("restore", bare, "--like", original, "-o", back),
            "verify": ("verify", original),
        }
        for name, make in makers.items():
            original.write_bytes(make(1))
            once = {}
            for key, command in commands.items():
                columns = in_turns(runs, [partial(_tajweed, 1, *command, tree=t) for t in trees])
                times, peaks = zip(*columns, strict=True)
                yield _compared(f"`tajweed {key}` on {name}", "s", times)
                yield _compared("… its peak memory", "MB", peaks)
                once[key] = columns[0]
            original.write_bytes(make(4))  # Five times a row a word is beyond the limits.
            four = {key: _tajweed(1, *each) for key, each in commands.items()}
            for at, what in enumerate(("time", "memory")):
                worst = max(four[key][at] / once[key][at] for key in commands)
                yield Figure(f"… four times the text, the worst of the four: {what}", worst, "×")
