"""Brings `ar.ts` up to date with the code and the rules, and compiles it.

Run `python -m resources.translations.update`, translate what is new in `pyside6-linguist`, and run
it again.
"""

import ast
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import regex
import tomli

import engine
from engine.editions.morphology import PARTS_OF_SPEECH, Morphology
from engine.manuscripts.form_patterns import NEITHER
from engine.manuscripts.place_lists import PlaceList, load_place_list, place_list_names
from engine.paths import RESOURCES
from engine.pronunciation.sound_rules import sound_rules
from engine.script.encodings.habits import HABITS
from engine.script.pattern_names import IN_WORDS

_ROOT = Path(engine.__file__).parent.parent
# What these say does not reach the window.
_SILENT = (
    "__init__",
    "cli/",
    "checking/baseline",
    "checking/reports",
    "collation/reports/witnesses",
    "collation/reports/two_readings",
    "collation/reports/apparatus",
    "collation/reports/table",
    "manuscripts/reports/to_",
    "script/encodings/habits",
    "documents/credits",
    "export/to_c",
    "export/to_t",
    "export/html",
    "rules/unfinished",
)
_SENTENCE = regex.compile(
    r"(?![A-Z_]+ [A-Z_]+\b(?!:)|SELECT|PRAGMA|BEGIN|CREATE|DELETE|INSERT|iif|[ ,(])"
    r"(?=.*[\p{L}}],? \p{L}{2})[^\\<>|^*\n]+"
)
# What Python and `regex` say most often, and the ways in which the engine joins its messages.
_OF_OTHERS = (
    *("missing )", "unbalanced parenthesis", "unterminated character set", "nothing to repeat"),
    *("multiple repeat", "No such file or directory", "Permission denied", "Is a directory"),
    *("No space left on device", "{}: {}", "{}; {}", "rule {}", "pages", "aǧzāʾ"),
    *(f"{way} pattern" for way in ("remove", "restore", "match")),
    *(f"{way} replacement" for way in ("remove", "restore")),
)
# What Qt's own Arabic catalogue lacks, in the dialogs that we use.
_OF_QT = {
    "QFileDialog": ["&Look in:", "Files of &type:"],
    "QPrintDialog": ["All Pages", "Odd Pages", "Even Pages"],
    "QPrintSettingsOutput": [
        "Page &Set:",
        "Pages",
        "Off",
        "Long side binding",
        "Short side binding",
    ],
}


def phrases() -> dict[str, list[str]]:
    """What the engine and its rules can say in the window.

    Those of `Engine` are looked up whole. Those of `Message` are fitted to finished messages.
    """
    readings = engine.readings()
    readings += [each.with_way(way.id) for each in readings for way in each.ways]
    exact = [phrase for each in readings for phrase in _of_reading(each)]
    exact += [each.name for each in sound_rules().letters]
    exact += [each.name for each in sound_rules().changes]
    exact += [*IN_WORDS.values(), *engine.DIFFERENCE_LAYERS]
    exact += [*PARTS_OF_SPEECH.values(), Morphology("", "", "").part_of_speech]
    exact += [phrase for name in place_list_names() for phrase in _of_list(load_place_list(name))]
    others = tomli.loads((RESOURCES / "other-texts.toml").read_text(encoding="utf-8"))["text"]
    found = {"Engine": exact, "Message": [*_OF_OTHERS, *(each["name"] for each in others)]}
    for path in sorted((_ROOT / "engine").rglob("*.py")):
        if not path.relative_to(_ROOT / "engine").as_posix().startswith(_SILENT):
            for context, text in _of_code(ast.parse(path.read_bytes())):
                if context == "Engine" or text not in (*exact, *HABITS):
                    found[context].append(text)
    return {context: [*filter(None, dict.fromkeys(texts))] for context, texts in found.items()}


def _of_reading(reading: engine.Reading) -> Iterator[str]:
    rules = reading.rules
    yield from (each.name for each in reading.ways)
    yield from (each.reason for each in reading.declared.listed)
    yield from (each.name for each in (*rules.colours, *rules.written))
    yield from (each.name for each in rules.families.values())
    yield from (each.lesson for each in rules.topics.values())
    yield from (each.source for each in (*rules.topics.values(), *rules))
    for rule in rules:
        yield from (rule.name, rule.explanation, *(each.explanation for each in rule.variants))
        yield from (each.reason for each in rule.unless)


def _of_list(listed: PlaceList) -> Iterator[str]:
    yield from (listed.name, listed.about, *listed.sources, NEITHER)
    for place in listed.places:
        yield from (place.group, place.note, *(each.label for each in place.patterns))


def _of_code(node: ast.AST, caller: str = "") -> Iterator[tuple[str, str]]:
    """Texts that read as sentences, and those given to `say` or `phrase`. Values become `{}`."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return  # A docstring.
    if isinstance(node, ast.Constant | ast.JoinedStr):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = "".join(str(e.value) if isinstance(e, ast.Constant) else "{}" for e in parts)
        if caller in ("say", "phrase") or _SENTENCE.fullmatch(text):
            yield "Engine" if caller == "say" else "Message", text
        return
    called = ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""
    for child in ast.iter_child_nodes(node):
        yield from _of_code(child, called)


def update(catalogue: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        listed = Path(folder) / "phrases.py"
        lines = (
            f'QT_TRANSLATE_NOOP("{context}", {json.dumps(text, ensure_ascii=False)})\n'
            for context, texts in (phrases() | _OF_QT).items()
            for text in texts
        )
        listed.write_text("".join(lines), encoding="utf-8")
        sources = [*sorted((_ROOT / "tajweed_gui").rglob("*.py")), listed]
        options = ("-locations", "none", "-no-obsolete", "-target-language", "ar")
        _linguist("lupdate", *options, *sources, "-ts", catalogue)
    _linguist("lrelease", catalogue)


def _linguist(tool: str, *arguments: str | Path) -> None:
    code = f"from PySide6.scripts.pyside_tool import {tool}; {tool}()"
    subprocess.run([sys.executable, "-c", code, "-silent", *arguments], check=True)


if __name__ == "__main__":
    update(engine.TRANSLATIONS / "ar.ts")
