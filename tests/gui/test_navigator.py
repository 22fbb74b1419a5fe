import engine
from engine.script.alphabet import spell
from tests.texts import RUNAWAY, numbered


def test_the_surah_list_and_its_filter(user, qtmodeltester):
    panel = user.window.navigator.surahs
    qtmodeltester.check(panel.list.model())
    user.click_row(panel.list, 113)
    assert user.place == "114:1"
    user.type(panel.filter, "kahf", enter=True)
    assert user.place == "18:1"
    assert "Al-Kahf" in user.window.windowTitle()


def test_go_to_back_and_forward(user):
    for typed in ("Q2:255:3", "\u0663:\u0667", "juz 30", "page 604"):
        user.go(typed)
    assert user.place == "112:1:1"
    user.press("Alt+Left", "Alt+Left")
    assert user.place == "3:7"
    user.press("Alt+Right")
    assert user.place == "78:1:1"


def test_a_wrong_reference_gets_a_message(user):
    user.go("1:8")
    assert "Al-Fātiḥah has 7 āyāt" in user.texts(user.window.toolbar)
    assert user.place == "2:2:6"


def test_search(user, monkeypatch):
    panel = user.window.navigator.search
    user.press("Ctrl+F")
    for mode, query, first in (
        ("text", spell("ALIF LAM SAD LAM ALIF TA_MARBUTA"), "2:3:5"),
        ("root", spell("SAD MIM DAL"), "112:2:2"),
        ("original", "{LOW_DOT}", "11:41:6"),
        ("plain", "{NUN}{SUKUN} {BA}", "2:27:5"),
    ):
        user.pick(panel.mode, mode)
        user.type(panel.query, query, enter=True)
        user.finish(panel.task)
        user.click_row(panel.results, 0)
        assert user.place == first
    monkeypatch.setattr("engine.script.patterns.TIME_LIMIT", 0.05)
    for query, message in (("(", "missing )"), (RUNAWAY, "too slow")):
        user.type(panel.query, query, enter=True)
        user.finish(panel.task)
        assert message in user.texts(panel)


def test_a_surah_by_name_with_an_ayah_or_a_range(user):
    user.go("baqara 255")
    assert user.place == "2:255"
    user.go("al-falaq 2-4")
    assert user.window.position.text().startswith("Selected: 113:2-4")
    user.go("an-nas")
    assert user.place == "114:1"


def test_search_results_are_exported(user, tmp_path):
    panel = user.window.navigator.search
    user.press("Ctrl+F")
    assert not panel.export.isEnabled()
    user.type(panel.query, spell("SAD MIM DAL"), enter=True)
    user.finish(panel.task)
    with user.choosing(tmp_path / "found.csv"):
        user.click(panel.export)
    assert "Q112:2:2," in (tmp_path / "found.csv").read_text(encoding="utf-8")


def test_bookmarks_are_kept_and_removed(launch):
    user = launch()
    for place in ("36:1", "2:255"):
        user.go(place)
        user.press("Ctrl+D")
    user.window.close()
    user = launch()
    panel = user.window.navigator.bookmarks
    assert panel.toggle.isChecked()
    user.press("Ctrl+B")
    user.click_row(panel.list, 1)
    assert user.place == "36:1:1"
    user.click(panel.remove)
    user.click_row(panel.list, 0)
    user.tool(user.window.toolbar, panel.toggle)
    assert (panel.list.rows, panel.toggle.isChecked()) == ([], False)


def test_recent_files(launch, tmp_path):
    user, path = launch(), tmp_path / "a & b.txt"
    path.write_text(numbered("112"), encoding="utf-8")
    with user.choosing(path):
        user.menu("File > Open Text…")
    user.until(lambda: user.session.document)
    user.window.close()
    user = launch()
    entry = f"File > Open Recent > a  b.txt — {tmp_path}"
    user.menu(entry)
    user.until(lambda: user.session.document)
    assert user.place == "Basmala of 112"
    path.unlink()
    user.window.recent.actions()[0].trigger()
    assert "cannot read" in user.message().lower()


def test_the_navigator_follows_a_users_text(user):
    navigator = user.window.navigator
    user.press("Ctrl+F")
    user.type(navigator.search.query, spell("QAF LAM"), enter=True)
    user.finish(navigator.search.task)
    everywhere = len(navigator.search.results.rows)
    user.session.set_document(engine.parse_document(numbered("113:1-2,114:1"), name="mine"))
    user.finish(navigator.search.task)
    assert "in mine: 2" in user.texts(navigator.search)
    user.click_row(navigator.search.results, 1)
    assert (user.place, user.session.passage.is_quran) == ("114:1:1", False)
    user.press("Ctrl+K")
    assert [each.number for each in navigator.surahs.list.rows] == [113, 114]
    user.click_row(navigator.surahs.list, 0)
    assert (user.place, user.session.passage.is_quran) == ("113:1", False)
    user.session.set_document(None)
    user.finish(navigator.search.task)
    assert (len(navigator.search.results.rows), len(navigator.surahs.list.rows)) == (
        everywhere,
        114,
    )


def test_latin_letters_are_searched_by_sound(user):
    user.session.set_document(engine.parse_document(numbered("2:1-5,2:116,112:1-4"), name="mine"))
    panel = user.window.navigator.search
    user.press("Ctrl+F")
    for mode, query, first, message in (
        ("text", "min rabbihim", "2:5:4", "Places found in mine: 1"),
        ("transliteration", "qul", "112:1:1", "Similar spellings, listed last: 1"),
        ("transliteration", "zalika", "2:2:1", "Nothing in mine is spelt just so"),
    ):
        user.pick(panel.mode, mode)
        user.type(panel.query, query, enter=True)
        user.finish(panel.task)
        assert message in user.texts(panel)
        user.click_row(panel.results, 0)
        assert user.place == first
