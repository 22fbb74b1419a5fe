"""The words in which sound editions of one reading differ from each other."""

from functools import cache

import tomli

from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.paths import EDITIONS
from engine.script.patterns import compile_pattern, expand


def in_other_prints(reading: Reading, reference: Reference, printed: str) -> list[str]:
    """How other editions write these printed words, of which the first is at `reference`."""
    places = {"anywhere", str(reference)} | ({"basmala"} if not reference.ayah else set())
    forms = [printed]
    for known in _differences(reading.id):
        if not places.isdisjoint(known.get("at", ["anywhere"])):
            pattern, other = compile_pattern(str(known["printed"])), expand(str(known["other"]))
            forms += [pattern.sub(other, each) for each in forms]
    return forms


@cache
def _differences(reading: str) -> list[dict[str, str | list[str]]]:
    files = (EDITIONS / folder / "other-prints.toml" for folder in ("common", reading))
    return [
        each
        for file in files
        if file.is_file()
        for each in tomli.loads(file.read_text(encoding="utf-8"))["difference"]
    ]
