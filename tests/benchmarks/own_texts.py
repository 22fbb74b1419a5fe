"""`check` and `annotate` on whole texts, against `collate` in the release before them."""

import json
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.figures import Figure
from tests.benchmarks.processes import in_turns, run, tree_at
from tests.engine.documents.shapes import by_surah, each
from tests.texts import ROOT, TANZIL_MODERN, TANZIL_UTHMANI, verses

RELEASE = "2235c1b"
_COMMANDS = ("check", "annotate --format json", "annotate --markup html")
_SHAPES = {
    "txt": partial(each, "{v.surah}|{v.ayah}|{v.text}\n", glue=""),
    "json": lambda some: json.dumps(
        [{"surah": v.surah, "ayah": v.ayah, "text": v.text} for v in some], ensure_ascii=False
    ),
}


def own_texts(runs, _, more=()):
    """`more` are the paths of other whole texts."""
    ayat = [verse for verse in verses("all") if verse.ayah]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        release, output = tree_at(RELEASE, folder / "release"), folder / "output"
        for suffix, shape in _SHAPES.items():
            (folder / f"whole.{suffix}").write_text(shape(ayat), encoding="utf-8")
            (folder / suffix).mkdir()
            for number, some in by_surah(ayat):
                (folder / suffix / f"{number}.{suffix}").write_text(shape(some), encoding="utf-8")
        texts = {
            "our text": folder / "whole.txt",
            "Tanzil's ʿUṯmānī text": TANZIL_UTHMANI,
            "Tanzil's modern-spelling text": TANZIL_MODERN,
            **{path.name: path.resolve() for path in more},
        }
        for title, path in texts.items():
            works = [_work(command, path, output) for command in _COMMANDS]
            *times, (before,) = in_turns(runs, [*works, _work("collate", path, output, release)])
            yield Figure(f"`tajweed collate` of {RELEASE} on {title}", before, "s")
            for command, (took,) in zip(_COMMANDS, times, strict=True):
                yield Figure(f"… `tajweed {command}`, over that", took / before, "×")
        for suffix in _SHAPES:
            paths = (folder / f"whole.{suffix}", folder / suffix)
            (one,), (many,) = in_turns(runs, [_work("check", path, output) for path in paths])
            yield Figure(f"`tajweed check` on one .{suffix} file", one, "s")
            yield Figure("… on 114 files with the same text, over that", many / one, "×")


def _work(command, path, output, tree=ROOT):
    def seconds():
        output.unlink(missing_ok=True)
        # Findings give the exit code 1 too, but only they are written to the output.
        arguments = ("-m", "engine", *command.split(), path, "-o", output)
        return run(*arguments, tree=tree, may_fail=output.exists)[:1]

    return seconds
