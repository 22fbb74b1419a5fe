import pytest

import engine
from engine.pronunciation.spellings import spellings
from engine.pronunciation.spelt_sounds import spelt_word
from engine.pronunciation.verse_sounds import pronounce


@pytest.mark.parametrize("stops", ["none", "signs"])
def test_a_word_alone_has_the_sounds_that_it_has_in_its_verse(stops):
    quran, latin = engine.quran(), spellings()["latin"]
    for recited in quran.recite_many(quran.select("2:1-30, 3:1-2, 19:1-5, 112"), stops):
        for word in pronounce(recited):
            alone = spelt_word(recited, word.number, latin)
            assert (alone.text, alone.silent) == (word.spelt(latin), word.silent)
            assert [each.sound for each in alone.sounds][: len(word.sounds)] == word.sounds
            start, end = quran.annotate(recited.index).words[word.number - 1]
            assert all(start <= e.sound.start < e.sound.end <= end for e in alone.sounds)
