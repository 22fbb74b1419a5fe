from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication, QMessageBox

import engine
from engine.script.alphabet import spell
from tajweed_gui.theme import LIGHT
from tests.texts import RUNAWAY, text, word

Answer = QMessageBox.StandardButton


def edit_a_copy(user, reference):
    user.go(reference)
    user.click(user.open_rule(next(e.rule.id for e in user.rules if not e.rule.match)).edit)
    return user.tab


def previewed(user, bench):
    user.until(lambda: bench.status.message.text())
    return bench.status.message.text()


def test_edit_preview_apply_save_reopen(launch, tmp_path):
    user, path = launch(), tmp_path / "mine.toml"
    bench = edit_a_copy(user, "3:69:1")
    form = bench.form
    user.type(form.texts["id"], "mine")
    for key, pattern in (
        ("remove pattern", "(?<={KHA}{FATHA}){DHAL}{TA}{SHADDA}"),
        ("remove replacement", "{DHAL}{SUKUN}{TA}"),
        ("restore pattern", "(?<={KHA}{FATHA}){DHAL}{SUKUN}{TA}"),
        ("restore replacement", spell("DHAL TA SHADDA")),
    ):
        user.type(form.patterns[key], pattern)
    assert form.patterns["restore replacement"].toPlainText() == "{DHAL}{TA}{SHADDA}"
    assert (
        previewed(user, bench) == "Matches: 18 in restoring, 18 in removing. Words that change: 18."
    )
    user.click_row(bench.changes, 0)
    user.click(bench.apply)
    assert "MODIFIED" in user.texts(user.tab)
    assert user.place == "2:51:7"
    assert spell("DHAL TA SHADDA") in user.inspector.heading.original.text
    user.press("Ctrl+C")
    assert "MODIFIED" in QApplication.clipboard().text()
    with user.choosing(path):
        user.menu("File > Save Rules")
    user.press("Ctrl+L")
    user.click(user.window.workspace.banner.revert)
    assert user.inspector.heading.original.text == word("2:51:7")
    assert "MODIFIED" not in user.texts(user.tab)
    assert user.window.close()

    user = launch()
    with user.choosing(path):
        user.menu("File > Open Rules…")
    assert "Words that change: 18" in previewed(user, user.tab)
    user.click(user.tab.verify)
    user.finish(user.tab.task)
    assert "77,862 of 77,880" in user.texts(user.tab)
    assert len(user.tab.words.rows) == 18


def test_an_error_shows_in_place_and_names_can_be_inserted(user):
    bench = edit_a_copy(user, "2:2:6")
    field = bench.form.patterns["remove pattern"]
    user.type(field, "({NUN}")
    assert bench.form.errors["remove pattern"].text() == "Character 1, marked in red: missing )"
    marked = field.document().firstBlock().layout().formats()[0]
    assert (marked.length, marked.format.background().color().name()) == (1, LIGHT.error)
    assert not bench.apply.isEnabled()
    user.pick(bench.form.names, "{HAMZA}")
    field.insertPlainText(")")
    assert field.toPlainText() == "({NUN}{HAMZA})"
    assert bench.apply.isEnabled()


def test_disabling_a_rule_and_dropping_a_condition(user):
    bench = edit_a_copy(user, "39:7:13")
    user.tick(bench.form.conditions[-1])
    assert "Words that change: 1." in previewed(user, bench)
    user.tick(bench.form.conditions[-1])
    assert not bench.draft.is_unsaved
    user.tick(bench.form.disabled)
    user.click(bench.apply)
    user.until(user.reader.isVisible)
    assert user.session.passage.verse("112:4").text == text("112:4").replace(spell("SMALL_WAW"), "")


def test_a_runaway_pattern_is_stopped_and_a_preview_can_be_cancelled(user, monkeypatch):
    monkeypatch.setattr("engine.script.patterns.TIME_LIMIT", 0.2)
    bench = edit_a_copy(user, "2:2:6")
    user.until(lambda: bench.task.running)
    user.click(bench.status.cancel)
    assert previewed(user, bench) == "Cancelled."
    user.type(bench.form.patterns["restore pattern"], RUNAWAY)
    assert "too slow" in previewed(user, bench)


def test_unsaved_edits_are_asked_about_if_they_would_be_lost(user, tmp_path, monkeypatch):
    monkeypatch.setattr(type(user.window.settings), "are_writable", False)
    bench = edit_a_copy(user, "2:2:6")
    user.type(bench.form.texts["name"], "Another name")
    with user.answering(Answer.Cancel):
        assert not user.window.close()
    with user.answering(Answer.Cancel):
        user.click(bench.example)
    with user.answering(Answer.Save), user.choosing(tmp_path / "kept.toml"):
        assert user.window.close()
    assert engine.load_rules(tmp_path / "kept.toml")["N2.2.B"].name == "Another name"


def test_a_bad_file_gets_a_message_and_the_example_opens(user, tmp_path):
    (tmp_path / "new.toml").write_text("format = 2")
    with user.choosing(tmp_path / "new.toml"):
        user.menu("File > Open Rules…")
    assert "new.toml: format 2 is newer" in user.message()
    user.click(user.tab.example)
    assert user.tab.form.texts["id"].text() == "MTJNS-ðt"
    assert user.tab.draft.path is None


def test_a_costly_pattern_is_tried_off_the_ui_thread(user):
    bench = edit_a_copy(user, "2:2:6")
    field, error = bench.form.patterns["remove pattern"], bench.form.errors["remove pattern"]
    field.setPlainText("(?x)(a{1 000 000 000})")
    assert (bench.checking.running, bench.apply.isEnabled()) == (True, False)
    user.finish(bench.checking)
    assert "too large" in error.text()
    field.setPlainText("(?x)({DHAL}{1 0})")
    user.finish(bench.checking)
    assert (error.text(), bench.apply.isEnabled()) == ("", True)


def test_the_test_phrase_follows_the_edits(user):
    bench = edit_a_copy(user, "113:2:1")
    trial = bench.trial
    assert "a letter of iḫfāʾ" in bench.form.in_words.text()
    for typed in ("113:2", text("113:2")):
        user.type(trial.phrase, typed)
        user.until(lambda: trial.outcome.text() == "Matches: 1.")
        assert trial.written.text == text("113:2")
    user.type(bench.form.patterns["restore pattern"], "{NUN}{SUKUN}(?= {QAF})")
    user.until(lambda: trial.outcome.text() == "Matches: 0.")
    assert trial.written.text == trial.plain.text != text("113:2")
    user.type(trial.phrase, "1:9")
    user.until(lambda: "has 7" in trial.outcome.text())


def test_verify_follows_the_next_edit(user):
    bench = edit_a_copy(user, "39:7:13")
    user.click(bench.verify)
    panel = user.tab
    user.finish(panel.task)
    assert "passed" in user.texts(panel)
    user.menu("Tools > Rule Workbench")
    user.tick(bench.form.conditions[-1])
    tabs = user.window.workspace.tabBar()
    user.click(tabs, tabs.tabRect(user.window.workspace.indexOf(panel)).topLeft() + QPoint(12, 10))
    assert "passed" not in user.texts(panel)
    user.finish(panel.task)
    assert "77,879 of 77,880" in user.texts(panel)


def test_saving_keeps_the_comments(user, tmp_path):
    user.menu("Tools > Rule Workbench")
    bench = user.tab
    user.click(bench.example)
    user.type(bench.form.texts["name"], "Another name")
    with user.choosing(tmp_path / "mine.toml"):
        user.click(bench.save)
    before, after = (
        p.read_text("utf-8").splitlines() for p in (engine.EXAMPLE_RULES, tmp_path / "mine.toml")
    )
    assert [b for a, b in zip(before, after, strict=True) if a != b] == ['name = "Another name"']
