import csv
import io
import json
import random

import pytest
import regex

import engine
from engine.script.alphabet import WORD, spell
from tests.texts import TANZIL_MODERN, TANZIL_UTHMANI, numbered, plain, text, verses, word

FOREIGN = spell("ZAY FATHA GHAYN SUKUN ZZA FATHA KHA DAMMA")
# For each layer, a change to a word. It gives the word back if it does not apply.
PLANTS = {
    "tajwid": lambda each: engine.remove(each, source="kfgqpc"),
    "vowels": lambda each: regex.sub(f"(?<=^.){spell('FATHA')}", spell("DAMMA"), each),
    "dots": lambda each: each.replace(spell("JIM"), spell("KHA")).replace(
        spell("AYN"), spell("GHAYN")
    ),
    "rasm": lambda each: each[:1] + each[1:].replace(spell("KAF"), spell("TTA")),
    "added": lambda each: f"{each} {FOREIGN}",
    "omitted": lambda each: "",
}


def found(content, **options):
    collation = engine.collate(engine.parse_document(content), **options)
    return [(str(each.ref), each.layer) for each in collation.differences]


@pytest.mark.parametrize("seed", range(8))
def test_planted_differences_are_found_and_no_others(seed):
    chance = random.Random(seed)
    lines, planted = [], []
    for verse in verses(str(chance.choice([12, 18, 24, 33, 36, 40]))):
        words = WORD.findall(verse.text)
        layer = chance.choice(list(PLANTS))
        open_to_it = [
            at
            for at in range(2, len(words) - 2)
            if PLANTS[layer](words[at]) != words[at] and words.count(words[at]) == 1
        ]
        if open_to_it:
            at = chance.choice(open_to_it)
            words[at] = PLANTS[layer](words[at])
            planted.append((f"{verse.label}:{at + 1}", layer))
        lines.append(f"{verse.surah}|{verse.ayah}|" * (seed % 2) + " ".join(words))
    assert {layer for _, layer in planted} == set(PLANTS)
    assert found("\n".join(lines)) == planted


@pytest.mark.parametrize("encoding", engine.ENCODINGS)
def test_a_difference_of_encoding_is_none(encoding):
    assert found(engine.convert(numbered("2:1-60"), encoding)) == []


def test_an_unvowelled_and_an_undotted_witness_differ_at_their_own_level():
    bare = regex.sub(r"[\p{M}\u06e5\u06e6]", "", text("67:1-12"))
    assert {layer for _, layer in found(bare)} == {"vowels"}
    undotted = regex.sub(f"[{spell('BA TA THA')}]", "\u066e", bare).replace(spell("FA"), "\u06a1")
    assert {layer for _, layer in found(undotted)} == {"vowels", "dots"}


def test_joined_and_split_words_are_no_variants():
    joined = text("2:255").replace(word("2:255:2", 2), word("2:255:2") + word("2:255:3"))
    assert found(joined) == []
    first = word("2:21:1")
    assert found(text("2:21").replace(first, f"{first[:4]} {first[4:]}")) == []


def test_another_division_into_verses():
    merged = f"2|1|{text('2:1')} {text('2:2')}\n2|2|{text('2:3')}\n2|3|{text('2:4')}\n"
    assert found(merged) == []
    shifted = "".join(f"2|{verse.ayah - 2}|{verse.text}\n" for verse in verses("2:250-255"))
    assert found(shifted) == []


def test_gaps():
    assert found(numbered("2:1-3,2:200,112")) == []
    assert found("\n".join([text("36:1-12"), text("2:255-256"), text("67:1-5")])) == []
    assert found(text("67:1-2,67:4-6")) == [
        (f"67:3:{number}", "omitted") for number in range(1, len(WORD.findall(text("67:3"))) + 1)
    ]


def test_basmalas_may_be_left_out():
    assert found(text("113:1-5,114:1-6")) == []
    assert found(numbered("54:50-55,55:1-5")) == []


def test_the_last_word_of_a_numbered_verse_can_be_omitted():
    assert found(f"112|1|{word('112:1:1', 3)}") == [("112:1:4", "omitted")]


def test_a_passage_that_fits_several_places_lists_them():
    with pytest.raises(engine.AmbiguousPassage) as caught:
        found(plain("55:13"))
    assert len(caught.value.places) == 31
    assert caught.value.places[:2] == ["55:13:1", "55:16:1"]
    assert found(plain("55:13"), at="55:16") == [("55:16:2", "tajwid")]


def test_a_text_that_is_not_there():
    with pytest.raises(engine.InputError, match="cannot be found"):
        found(" ".join([FOREIGN] * 9))
    with pytest.raises(engine.InputError, match="no Arabic"):
        found("hello")


def test_reports():
    witness = text("1:4").replace(spell("DAGGER"), "")
    collation = engine.collate(engine.parse_document(f"1|4|{witness}"))
    expected = {
        "ref": "1:4:1",
        "layer": "vowels",
        "reference": word("1:4:1"),
        "witness": witness.split()[0],
    }

    def report(*arguments):
        return "".join(engine.collation_report(collation, *arguments))

    assert json.loads(report("json"))["format"] == 1
    (difference,) = json.loads(report("json"))["differences"]
    assert difference == expected | {
        "kind": "vowels-left-out",
        "folio": None,
        "line": None,
        "flags": [],
        "before": None,
        "transcription": expected["witness"],
    }
    assert json.loads(report("json", ["rasm"]))["differences"] == []
    assert report("text").splitlines()[0].split("\t") == list(expected.values())
    assert list(csv.reader(io.StringIO(report("csv"))))[1][:6] == [
        "Q1:4:1",
        *list(expected.values())[1:],
        collation.source,
        "vowels-left-out",
    ]


def test_tanzil_uthmani_differs_in_seven_words():
    differences = engine.collate(engine.read_document(TANZIL_UTHMANI)).differences
    assert [str(each.ref) for each in differences] == [
        *("2:72:4", "17:7:12"),
        *("18:1:11", "36:52:6", "69:28:4", "75:27:2", "83:14:2"),
    ]


def test_modern_spelling_aligns_from_end_to_end():
    differences = engine.collate(engine.read_document(TANZIL_MODERN)).differences
    assert [each for each in differences if each.layer in ("added", "omitted")] == []
    # The muṣḥaf writes an law of 72:16 as one word, without its nūn.
    assert [each.layer for each in differences if each.ref == (72, 16, 1)] == ["rasm"]


def shuffled(selection):
    words = WORD.findall(text(selection))
    random.Random(1).shuffle(words)
    return "".join(
        f"{surah}|{ayah}|{' '.join(words.pop() for _ in WORD.findall(each))}\n"
        for surah, ayah, each in verses(selection)
    )


def test_shuffled_words_under_real_numbers_are_refused():
    with pytest.raises(engine.InputError, match="differs too widely"):
        found(shuffled("2"))


def test_the_alignment_itself_can_be_cancelled():
    def cancel(share):
        if share == 0.5:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        found(shuffled("2"), progress=cancel)
