import json

import pytest

import engine
from engine.editions.mushaf import Mushaf, word_pieces
from engine.script.alphabet import spell
from tests.readings import (
    MADE_UP,
    OTHERS,
    made_up_folder,
    made_up_records,
    needs_real_files,
    real_texts,
)
from tests.texts import text


def mushaf_of(reading):
    """A word is as wide as it has characters."""
    corpus = reading.corpus
    return Mushaf(corpus, lambda n: [b - a for a, b in word_pieces(corpus.verses[n].text)])


def lines_of_each_word(reading):
    mushaf, corpus = mushaf_of(reading), reading.corpus
    pages = [mushaf.page(number) for number in range(1, mushaf.page_count + 1)]
    placed = [
        (word, (page.number, number))
        for page in pages
        for number, line in enumerate(page.lines, 1)
        for word in line.words
    ]
    assert [word for word, _ in placed] == [*map(corpus.locate, range(corpus.word_starts[-1]))]
    assert all(mushaf.page_of(*word) == page for word, (page, _) in placed[::7])
    return pages, dict(placed)


def test_hafs_has_its_printed_lines():
    pages, _ = lines_of_each_word(engine.HAFS)
    assert [len(each.lines) for each in pages] == [8, 8] + [15] * 602
    kinds = [line.kind for page in pages for line in page.lines]
    assert (kinds.count("title"), kinds.count("basmala")) == (114, 112)
    assert [pages[n - 1].juz for n in (1, 21, 22, 293, 604)] == [1, 1, 2, 15, 30]


def test_a_word_keeps_its_signs():
    verse = text("2:26")
    pieces = [verse[start:end] for start, end in word_pieces(verse)]
    assert (" ".join(pieces), pieces[0][:2]) == (verse, spell("HIZB") + " ")
    assert len(pieces) == len(engine.quran().verse("2:26").words)


def test_a_file_without_lines_is_shared_out_by_width(made_up):
    pages, _ = lines_of_each_word(made_up)
    assert not mushaf_of(made_up).knows_ayah_lines
    assert len(pages[99].lines) >= 15


def test_a_reading_that_was_stored_without_lines_still_opens(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))
    records = made_up_records()
    for record, lines in zip(records, [(3, 3), (4, 4), (4, 5), (5, 5), (6, 6)], strict=False):
        record["line_start"], record["line_end"] = lines
    engine.add_readings([made_up_folder(tmp_path / "files", records)])
    assert engine.reading(MADE_UP).corpus.ayah_lines[2] == (4, 5)
    index = tmp_path / "readings" / MADE_UP / "index.json"
    keys = json.loads(index.read_bytes())
    del keys["lines"]
    index.write_text(json.dumps(keys))
    mushaf = mushaf_of(engine.reading(MADE_UP))
    assert (mushaf.knows_ayah_lines, mushaf.page(1).lines[0].kind) == (False, "title")


@needs_real_files
@pytest.mark.parametrize("name", OTHERS)
def test_each_ayah_begins_and_ends_on_the_line_that_its_file_gives(real_readings, name):
    reading = engine.reading(name)
    pages, lines = lines_of_each_word(reading)
    assert [len(each.lines) for each in pages] == [8, 8] + [15] * 602
    for record in json.loads(real_texts()[name].read_text(encoding="utf-8-sig")):
        index = reading.corpus.index[record["sura_no"], record["aya_no"]]
        first, *_, last = map(int, str(record["page"]).split("-") * 2)
        assert lines[index, 1] == (first, record["line_start"]), record
        assert lines[index, reading.corpus.word_count(index)] == (last, record["line_end"]), record
