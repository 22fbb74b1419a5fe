from engine.script.alphabet import WORD, spell
from tests.texts import text, verses


def test_the_stream_has_every_word_and_basmala():
    assert len(verses("all")) == 6236 + 112
    assert len(WORD.findall(text("all"))) == 77880
    doubled = [v.surah for v in verses("all") if v.ayah == 0 and v.text[1] == spell("SHADDA")]
    assert doubled == [95, 97]
