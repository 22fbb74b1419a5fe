"""What a program can lean on: names, signatures, flags and JSON keys, as plain data.

Each folder beside this file holds that data for one release, and files that the release wrote.
"""

import argparse
import dataclasses
import inspect
import json
import tempfile
from pathlib import Path

import engine
from engine.cli import main
from engine.cli.arguments import parser


def surface():
    return {"names": names(), "flags": flags(), "json": json_keys()}


def names():
    """The public names, and the records that their functions return without exporting them."""
    rules = engine.builtin_rules()
    returned = (
        rules["HU"].unless[0],
        rules["HU"].variants[0],
        engine.explain("1:1:1")[0].morphology,
        engine.excerpt(engine.quran(), engine.Place(0, 1, 1)),
        engine.count_hits({rule.id: [] for rule in rules}, rules).sections[0],
        engine.parse_document("").encoding,
    )
    found = {name: getattr(engine, name) for name in engine.__all__}
    found |= {f"({type(each).__name__})": type(each) for each in returned}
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
            for flag in action.option_strings or [action.metavar]
        }
        for name, command in commands.choices.items()
    }


def json_keys():
    with tempfile.TemporaryDirectory() as folder:
        witness, rules, output = (Path(folder) / name for name in ("w.txt", "r.toml", "out"))
        witness.write_text(engine.quran().verse("113:2").plain, encoding="utf-8")
        rules.write_text('format = 1\ndisable = ["sakt-1"]', encoding="utf-8")
        commands = {
            "export": ["export", "112", "--only", "nun,sila"],
            "explain": ["explain", "3:155"],
            "rules": ["rules"],
            "stats": ["stats"],
            "verify": ["verify", "--rules", str(rules)],
            "collate": ["collate", str(witness)],
        }
        keys = {}
        for name, arguments in commands.items():
            main([*arguments, "--format", "json", "-o", str(output)])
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
    print(json.dumps(surface(), ensure_ascii=False, indent=1))
