"""What a program can lean on: names, signatures, flags and JSON keys, as plain data.

Each folder beside this file holds that data for one release, and files that the release wrote.
"""

import argparse
import dataclasses
import inspect
import json
import os
import tempfile
from pathlib import Path

import engine
from engine.cli import main
from engine.cli.arguments import parser

DATA_FOLDER = Path(__file__).with_name("2235c1b") / "data"
"""It holds a made-up reading, which is no print: a few āyāt of each sūrah, and an empty font."""
STORED = "shubah"


def surface():
    return {"names": names(), "flags": flags(), "json": json_keys()}


def names():
    """The public names, and the records that their functions return without exporting them."""
    rules = engine.builtin_rules()
    warsh = engine.reading("warsh")
    compared = engine.compare_readings(engine.HAFS, engine.reading(STORED), "2:1")
    returned = {
        "Condition": rules["HU"].unless[0],
        "Variant": rules["HU"].variants[0],
        "Morphology": engine.explain("1:1:1")[0].morphology,
        "Excerpt": engine.excerpt(engine.quran(), engine.Place(0, 1, 1)),
        "Section": engine.count_hits({rule.id: [] for rule in rules}, rules).sections[0],
        "Encoding": engine.parse_document("").encoding,
        "Font": engine.HAFS.font,
        "Corpus": engine.HAFS.corpus,
        "Reading": warsh.reading,
        "Listed": warsh.reading.listed[0],
        "Beginning": engine.recite("1:1:1")[0].following,
        "Side": next(compared).ours,
    }
    found = {name: getattr(engine, name) for name in engine.__all__}
    found |= {f"({name})": type(each) for name, each in returned.items()}
    return {name: _describe(value) for name, value in found.items()}


def _describe(value):
    if inspect.isclass(value):
        return _describe_class(value)
    if isinstance(value, tuple | dict):
        return {"items": list(value)}
    return {"parameters": _parameters(value)} if inspect.isroutine(inspect.unwrap(value)) else {}


def _describe_class(kind):
    bases = [each for each in kind.__mro__ if each.__module__.startswith("engine")]
    members = {name: getattr(kind, name) for each in bases for name in vars(each)}
    if dataclasses.is_dataclass(kind):
        members |= dict.fromkeys(field.name for field in dataclasses.fields(kind))
    is_plain_error = issubclass(kind, Exception) and "__init__" not in members
    return {
        "parameters": [] if is_plain_error else _parameters(kind),
        "bases": [each.__name__ for each in kind.__mro__[1:-1]],
        "unpacks_to": list(getattr(kind, "_fields", ())),
        "members": {
            name: _parameters(member) if inspect.isfunction(member) else None
            for name, member in sorted(members.items())
            if not name.startswith("_")
        },
    }


def _parameters(function):
    return [
        f"{'*' * (each.kind == each.KEYWORD_ONLY)}{each.name}{_default(each.default)}"
        for each in inspect.signature(function).parameters.values()
    ]


def _default(value):
    if value is inspect.Parameter.empty:
        return ""
    is_short = isinstance(value, int | str | None) and len(repr(value)) < 30
    return f"={value!r}" if is_short else "=..."


def flags():
    (commands,) = [a for a in parser()._actions if isinstance(a, argparse._SubParsersAction)]
    return {
        name: {
            flag: list(action.choices or ())
            for action in command._actions
            for flag in action.option_strings or [action.metavar or action.dest]
        }
        for name, command in commands.choices.items()
    }


def json_keys():
    with tempfile.TemporaryDirectory() as folder:
        witness, rules, output = (Path(folder) / name for name in ("w.txt", "r.toml", "out"))
        witness.write_text(engine.quran().verse("113:2").plain, encoding="utf-8")
        rules.write_text('format = 1\ndisable = ["sakt-1"]', encoding="utf-8")
        leaf = engine.EXAMPLE_WITNESS
        commands = {
            "export": ["export", "112", "--only", "nun,sila"],
            "export --recitation": ["export", "112", "--recitation"],
            "export --reading": ["export", "112", "--reading", STORED],
            "explain": ["explain", "3:155"],
            "explain --across": ["explain", "2:1", "--across"],
            "explain --reading": ["explain", "112:1", "--reading", STORED],
            "rules": ["rules"],
            "rules --reading": ["rules", "--reading", "warsh"],
            "topics": ["topics"],
            "stats": ["stats"],
            "stats --recitation": ["stats", "--recitation", "--reading", STORED],
            "verify": ["verify", "--rules", rules],
            "verify --reading": ["verify", "--reading", STORED],
            "verify FILE": ["verify", witness],
            "collate": ["collate", witness],
            "collate MANUSCRIPT": ["collate", leaf],
            "collate FILE FILE": ["collate", leaf, witness],
            "collate --against": ["collate", "--against", STORED, "--range", "2:1"],
            "readings": ["readings"],
        }
        keys = {}
        for name, arguments in commands.items():
            output.unlink(missing_ok=True)
            main([*map(str, arguments), "--format", "json", "-o", str(output)])
            keys[name] = sorted(set(_paths(json.loads(output.read_text(encoding="utf-8")))))
        return keys


def _paths(value, path=""):
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _paths(each, f"{path}/{key}")
    elif isinstance(value, list):
        for each in value:
            yield from _paths(each, f"{path}[]")
    else:
        yield f"{path}: {type(value).__name__}"


if __name__ == "__main__":
    os.environ["TAJWEED_DATA"] = str(DATA_FOLDER)
    print(json.dumps(surface(), ensure_ascii=False, indent=1))
