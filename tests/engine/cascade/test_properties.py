from functools import cache

from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.script.alphabet import CHARACTERS, COMBINING, WORD, from_bundled
from engine.script.skeleton import bare_letters
from tests.texts import plain, text


@cache
def stream(is_plain=False):
    return WORD.findall(plain("all") if is_plain else text("all"))


positions = st.integers(0, 77879)
cuts = st.tuples(positions, st.integers(1, 12))
shuffled = st.lists(positions, min_size=1, max_size=8)
any_text = st.text(st.characters() | st.sampled_from([*CHARACTERS.values(), *" \n\r|#\u0652"]))


@given(cuts)
def test_any_cut_comes_out_as_it_does_in_the_whole(cut):
    start, length = cut
    piece, expected = (" ".join(stream(each)[start : start + length]) for each in (False, True))
    assert engine.remove(piece, source="kfgqpc") == expected


@given(shuffled)
def test_removing_twice_equals_removing_once(chosen):
    once = engine.remove(" ".join(stream()[at] for at in chosen), source="kfgqpc")
    assert engine.remove(once, source="kfgqpc") == once


@given(shuffled)
def test_words_in_any_order_round_trip(chosen):
    bare = " ".join(stream(True)[at] for at in chosen)
    restored = engine.restore(bare, source="kfgqpc")
    assert engine.remove(restored, source="kfgqpc") == bare
    assert engine.restore(restored, source="kfgqpc") == restored


@given(shuffled, st.sampled_from([engine.remove, engine.restore]))
def test_the_skeleton_never_changes(chosen, run):
    words = [stream(at % 2 == 0)[at] for at in chosen]
    result = run(" ".join(words), source="kfgqpc").split(" ")
    assert list(map(bare_letters, result)) == list(map(bare_letters, words))


@given(cuts, st.booleans())
def test_spans_hold_the_rewritten_letters_and_nothing_else_differs(cut, restoring):
    start, length = cut
    piece = " ".join(stream(restoring)[start : start + length])
    original, bare, hits = engine.trace(piece, restoring=restoring, source="kfgqpc")
    for hit in hits:
        here, there = original[hit.start : hit.end], bare[hit.plain_start : hit.plain_end]
        assert here != there
        assert from_bundled(here)[0] not in COMBINING
        assert bare_letters(hit.matched) in bare_letters(here)
        assert bare_letters(here) == bare_letters(there) or not bare_letters(here)

    def untouched(whole, spans):
        return [c for at, c in enumerate(whole) if not any(a <= at < b for a, b in spans)]

    kept = untouched(original, [(hit.start, hit.end) for hit in hits])
    rest = iter(bare)
    assert all(character in rest for character in kept)


@given(any_text, st.sampled_from([None, *engine.ENCODINGS]))
def test_no_input_crashes_and_latin_stays(sample, target):
    def latin(whole):
        return [c for c in whole if c.isascii() and c != " "]

    for run in (engine.remove, engine.restore):
        assert latin(run(sample, target=target)) == latin(sample)
    trace = engine.trace(sample)
    assert all(hit.context and hit.end <= len(trace.original) for hit in trace.hits)


@given(any_text)
def test_any_document_can_be_shown_and_exported(sample):
    try:
        passage = engine.parse_document(sample).passage()
    except engine.InputError:
        return
    everything = passage.select("all")
    for name in engine.EXPORT_FORMATS:
        options = engine.ExportOptions(name, "both", "tanzil")
        assert "".join(engine.export_pieces(passage, everything, options))
    for index in everything:
        assert engine.explain_word(passage, index, 1).reference
