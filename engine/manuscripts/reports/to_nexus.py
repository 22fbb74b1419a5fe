"""An answer as a NEXUS matrix: a row for each manuscript, and a character for each place."""

from collections import defaultdict
from collections.abc import Iterator
from string import ascii_uppercase, digits

from engine.export.apparatus_frame import PRINT
from engine.manuscripts.answers import Answer, AnsweredPlace
from engine.manuscripts.reports.characters import Character, character_of, sigla_of

_SYMBOLS = digits + ascii_uppercase
_MISSING = "?"
_KEY = (
    "0 is the form of the print. ? is text that is lost, rewritten, or unclear where the editors "
    "only copied the print; or a word that the manuscript writes twice in two ways."
)
_BRACKETS = str.maketrans("[]", "()")


def matrix(answer: Answer) -> Iterator[str]:
    sigla = sigla_of(answer)
    characters = [character_of(each) for each in answer.places]
    columns = [_column(each) for each in characters]
    rows = {PRINT: _SYMBOLS[0] * len(columns)} | {
        siglum: "".join(column.get(id, _MISSING) for column in columns)
        for id, siglum in sigla.items()
    }
    width = max(map(len, rows)) + 2
    symbols = _SYMBOLS[: max(2, *(len(each.alternatives) for each in characters))]
    yield "#NEXUS\n"
    for comment in (_KEY, *answer.credits):
        yield f"[{' '.join(comment.translate(_BRACKETS).split())}]\n"
    yield f"\nBEGIN DATA;\n  DIMENSIONS NTAX={len(rows)} NCHAR={len(columns)};\n"
    yield f'  FORMAT DATATYPE=STANDARD MISSING={_MISSING} SYMBOLS="{symbols}";\n'
    labels = (
        f"    {number} {_labels(*each)}"
        for number, each in enumerate(zip(answer.places, characters, strict=True), 1)
    )
    yield "  CHARSTATELABELS\n" + ",\n".join(labels) + "\n  ;\n  MATRIX\n"
    yield from (f"    {_quoted(siglum):{width}} {row}\n" for siglum, row in rows.items())
    yield "  ;\nEND;\n"


def _column(character: Character) -> dict[str, str]:
    symbols = defaultdict(set)
    for symbol, alternative in zip(_SYMBOLS, character.alternatives, strict=False):
        for each in alternative.witnesses:
            symbols[each.manuscript.id].add(symbol)
    return {id: each.pop() for id, each in symbols.items() if len(each) == 1}


def _labels(place: AnsweredPlace, character: Character) -> str:
    names = (_quoted(each.name or "nothing") for each in character.alternatives[: len(_SYMBOLS)])
    return f"{_quoted(place.name)} / {' '.join(names)}"


def _quoted(word: str) -> str:
    return "'{}'".format(" ".join(word.split()).replace("'", "''"))
