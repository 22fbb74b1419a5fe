import pytest

import engine
from engine.analysis.sound_search import search_by_sound
from engine.pronunciation.spellings import SPELLINGS, built_in_spelling, spellings, spellings_folder
from engine.pronunciation.verse_sounds import pronounce
from engine.script.skeleton import bare_letters
from tests.texts import numbered, word

_VERSES = "1:1-7,2:1-5,2:27,2:156,2:201,2:286,11:41,19:1,55:13,94:5-6,112:1-4,113:1-2"


def passage_of(content):
    return engine.parse_document(content).passage()


@pytest.fixture(scope="module")
def passage():
    return passage_of(numbered(_VERSES))


def found(query, passage):
    """The matching places and the similar ones, as text."""
    return [
        [f"{passage.label(verse)}:{first}-{last}" for verse, first, last in places]
        for places in search_by_sound(query, passage)
    ]


@pytest.mark.parametrize(
    ("query", "place"),
    [
        ("mir rabbihim", "2:5:4-5"),
        ("min rabbihim", "2:5:4-5"),
        ("hudan lil-muttaqin", "2:2:6-7"),
        ("min ba'di", "2:27:5-6"),
        ("mim badi", "2:27:5-6"),
        ("bismillah", "1:1:1-2"),
        ("bismi llāhi r-raḥmāni", "1:1:1-3"),
        ("Bismillah al-Rahman al-Rahim", "1:1:1-4"),
        ("BISMILLAHIRRAHMANIRRAHIM", "1:1:1-4"),
        ("alhamdulillah", "1:2:1-2"),
        ("al7amdu lillah (2)", "1:2:1-2"),
        ("qul huwa Allahu ahad", "112:1:1-4"),
        ("rahman", "1:1:3-3"),
        ("ar-Rahmaan", "1:1:3-3"),
        ("kaf ha ya ayn sad", "19:1:1-1"),
        ("dhalika", "2:2:1-1"),
        ("Iyyaka na’budu wa iyyaka nasta'een", "1:5:1-4"),
        ("Inna lillahi wa inna ilayhi raji'un", "2:156:6-10"),
        ("rabbil alameen ar-rahman", "1:2:3-5"),
        ("hasanah", "2:201:8-8"),
    ],
)
def test_common_spellings_match(passage, query, place):
    assert found(query, passage)[0][0] == place


@pytest.mark.parametrize(
    ("query", "place"),
    [
        ("zalika", "2:2:1-1"),
        ("allatheena an'amta", "1:7:2-3"),
        ("Bismillahirrohmanirrohim", "1:1:1-4"),
        ("fabi ayyi ala i rabbikuma tukazziban", "55:13:1-4"),
        ("kul a'oozu birabil falak", "113:1:1-4"),
        ("ihdinas siratal mustakhim", "1:6:1-3"),
        ("iyyaaka na'budu wa lyyaaka nasta'een", "1:5:1-4"),
    ],
)
def test_looser_spellings_are_only_similar(passage, query, place):
    matching, similar = found(query, passage)
    assert (matching, similar[0]) == ([], place)


@pytest.mark.parametrize("query", ["hello world", "good morning to you all", "-' ", "12", "日本"])
def test_other_text_finds_nothing(passage, query):
    assert found(query, passage) == [[], []]


@pytest.mark.parametrize("name", SPELLINGS)
@pytest.mark.parametrize("stops", ["none", "ayah", "signs"])
def test_every_verse_is_found_as_we_spell_it(passage, name, stops):
    for verse in passage.recite_many(range(len(passage.verses)), stops):
        words = pronounce(verse)
        query = " ".join(each.spelt(spellings()[name]) for each in words)
        assert (verse.index, 1, len(words)) in search_by_sound(query, passage).matching, query


def test_exact_spellings_come_first_and_whole_words_before_parts():
    # ʾalīm, then ʿalīm.
    passage = passage_of(numbered("2:10,2:29"))
    assert found("ʾalīm", passage)[0] == ["2:10:9-9", "2:29:19-19"]
    assert found("ʿalīm", passage)[0] == found("`aleem", passage)[0] == ["2:29:19-19", "2:10:9-9"]
    assert found("inna ma'al usri", passage_of(numbered("94:5-6")))[0] == ["94:6:1-3", "94:5:1-3"]


def test_no_phrase_runs_over_a_gap_or_a_word_without_sounds():
    assert found("ahad allahu", passage_of(numbered("112:1-2")))[0] == ["112:1:4-5"]
    assert found("ahad lam yalid", passage_of(numbered("112:1,112:3"))) == [[], []]
    bare = numbered("112:1-4").replace(word("112:2:2"), bare_letters(word("112:2:2")))
    assert found("samad", passage_of(bare)) == [[], []]


def test_a_cancelled_search_goes_on_where_it_was():
    passage, shares = passage_of(numbered("2:1-20")), []

    def cancel(share):
        if share > 0.3:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        search_by_sound("dhalika", passage, cancel)
    assert search_by_sound("mir rabbihim", passage, shares.append).matching == [(4, 4, 5)]
    assert min(shares) > 0.3
    assert search_by_sound("dhalika", passage, pytest.fail).matching == [(1, 1, 1)]


def test_a_users_own_table_is_searched_too(passage, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))
    assert found("ṣirāṭa llaþþīna", passage)[0] == []
    table = built_in_spelling("latin").read_text(encoding="utf-8").replace("ḏ", "þþ")
    spellings_folder().mkdir()
    (spellings_folder() / "latin.toml").write_text(table, encoding="utf-8")
    assert found("ṣirāṭa llaþþīna", passage)[0] == found("sirata lladhina", passage)[0]
    assert found("sirata lladhina", passage)[0] == ["1:7:1-2"]


def test_a_reading_searches_by_the_script_of_the_query():
    hafs = engine.reading("hafs")
    (result,) = hafs.search("qul huwa Allahu ahad", "transliteration")
    assert (result.reference, result.last_word, result.text) == ("112:1:1", 4, word("112:1:1", 4))
    assert hafs.search("qul huwa Allahu ahad") == [result]
    assert hafs.search(word("112:1:1", 4), "transliteration") == [result]
