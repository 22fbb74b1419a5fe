"""All state is in the session, so a window that is built anew shows what the old one did."""

import random
from functools import cache

import pytest
from PySide6.QtWidgets import QMessageBox

import engine
from tests.gui.test_readings import after
from tests.readings import MADE_UP
from tests.texts import numbered, text

Answer = QMessageBox.StandardButton


def bar(user):
    return user.window.workspace.documents


def settle(user):
    user.finish(bar(user).task)
    user.finish(user.session.witnesses.task)


def rebuilt(user, language="en"):
    return after(user, user.window._languages[language].trigger)


def open_text(user, path):
    bar(user).open_file(str(path))
    settle(user)


def press(user, name):
    getattr(bar(user), name).click()
    settle(user)


def save(user, path):
    with user.choosing(path):
        bar(user).save.click()
    settle(user)


def read_as(user, encoding):
    bar(user).source.setCurrentText(encoding)
    bar(user).source.activated.emit(0)
    settle(user)


@cache
def example_text():
    return engine.quran(engine.load_rules(engine.EXAMPLE_RULES))


def apply_example(user):
    user.session.set_quran(example_text())
    settle(user)


def compare(user, path):
    panel = user.window.workspace.compare()
    panel.bar.open_file(path)
    user.finish(panel.task)


def variants(user):
    words = user.session.witnesses.in_verse(2, 51)
    return [str(each.locus.ref) for found in words.values() for each in found]


@pytest.fixture
def plain_file(tmp_path):
    (tmp_path / "mine.txt").write_text(engine.remove(numbered("113")), "utf-8", newline="")
    return tmp_path / "mine.txt"


@pytest.fixture
def witness(tmp_path):
    (tmp_path / "witness.txt").write_text(text("2:50-52"), encoding="utf-8")
    return tmp_path / "witness.txt"


@pytest.mark.parametrize("name", ["mine.txt", "copy.txt"])
def test_choosing_an_encoding_reads_what_was_saved(user, plain_file, name):
    open_text(user, plain_file)
    press(user, "restore")
    save(user, plain_file.with_name(name))
    read_as(user, "kfgqpc")
    assert (user.session.document.render(), user.session.document.name) == (numbered("113"), name)
    assert not user.session.has_unsaved_text


def test_another_reading_shows_what_was_saved(made_up, user, tmp_path):
    path = tmp_path / "mine.txt"
    path.write_text(engine.remove(numbered("113:2")), "utf-8", newline="")
    open_text(user, path)
    press(user, "restore")
    save(user, path)
    user = after(user, user.window.toolbar.readings.choices[MADE_UP].trigger)
    assert user.session.document.render() == path.read_text(encoding="utf-8") == numbered("113:2")


def test_work_in_one_column_survives_work_in_another(user, tmp_path):
    plain, path = engine.remove(text("113:2")), tmp_path / "two.csv"
    path.write_text(f"sura,aya,first,second\n113,2,{plain},{plain}\n", encoding="utf-8")
    open_text(user, path)
    for field in ("first", "second"):
        bar(user).field.setCurrentText(field)
        bar(user).field.activated.emit(0)
        settle(user)
        press(user, "restore")
        save(user, path)
    assert path.read_text(encoding="utf-8").count(text("113:2")) == 2


def test_witnesses_follow_the_rules_after_a_change_of_language(user, witness):
    apply_example(user)
    compare(user, witness)
    assert variants(user) == ["2:51:7"]
    user.window.workspace.close_tab(1)
    user = rebuilt(user, "ar")
    user.session.revert()
    assert variants(user) == []  # Also while they are being collated again.
    settle(user)
    assert (variants(user), user.session.witnesses.entries[0].collation.variants) == ([], [])


def test_an_unfinished_rule_survives_a_change_of_language(user):
    bench = user.window.workspace.workbench()
    bench.edit("SHAMS")
    bench.form.patterns["restore pattern"].setPlainText("({LAM}")
    user = rebuilt(user, "ar")
    assert user.tab.form.patterns["restore pattern"].toPlainText() == "({LAM}"
    assert user.session.draft.error
    assert not user.tab.apply.isEnabled()


def test_the_tabs_stay_open_and_nothing_else_of_the_old_window_goes_along(user, plain_file):
    open_text(user, plain_file)
    workspace = user.window.workspace
    for open_tab in (workspace.catalogue, workspace.check, workspace.statistics):
        open_tab()
    tabs = [type(workspace.widget(index)) for index in range(4)]
    user = rebuilt(user, "ar")
    assert [type(user.window.workspace.widget(index)) for index in range(4)] == tabs
    assert type(user.tab) is tabs[-1]
    assert user.session.children() == [user.session.witnesses]


def on_show(user):
    """What the widgets say, and not what the session holds."""
    window, documents = user.window, bar(user)
    workspace, column = window.workspace, user.reader.column
    is_open = not documents.isHidden()
    return {
        "title": (window.windowTitle(), window.isWindowModified(), window.position.text()),
        "tabs": [workspace.tabText(index) for index in range(workspace.count())],
        "banner": (workspace.banner.isHidden(), workspace.banner.modified.text()),
        "text": [column.passage.verses[index] for index in user.view.verses],
        "look": (column.style.layers, column.style.size, column.colouring),
        "layout": type(user.view),
        "word": (user.place, [each.rule.id for each in user.rules]),
        "variants": [row.locus.ref for row in user.inspector.witnesses.rows],
        "file": is_open and (documents.title.text(), documents.source.currentText()),
        "undo": [(each.text(), each.isEnabled()) for each in (documents.undo, documents.redo)],
        "travel": [user.session.can_travel(back) for back in (True, False)],
    }


def actions(path, witness):
    def with_saved_text(act):
        def run(user):
            if user.session.has_unsaved_text:
                save(user, path)
            if user.session.document:
                act(user)

        return run

    return {
        "restore": lambda user: user.session.document and press(user, "restore"),
        "remove": lambda user: user.session.document and press(user, "remove"),
        "undo": lambda user: bar(user).undo.trigger(),
        "redo": lambda user: bar(user).redo.trigger(),
        "read again": with_saved_text(lambda user: read_as(user, "kfgqpc")),
        "reopen": with_saved_text(lambda user: open_text(user, path)),
        "show the text": lambda user: user.session.show_document(),
        "go": lambda user: user.session.go("2:51:7"),
        "back": lambda user: user.session.travel(back=True),
        "select": lambda user: user.session.select([1, 2]),
        "stop at signs": lambda user: user.session.set_stop_mode("signs"),
        "both layers": lambda user: user.session.set_look(view="both"),
        "pages": lambda user: user.session.set_look(layout="spread"),
        "apply": apply_example,
        "revert": lambda user: user.session.revert(),
        "compare": lambda user: compare(user, witness),
    }


@pytest.mark.parametrize("seed", range(3))
def test_a_fresh_window_shows_the_same_after_any_actions(user, plain_file, witness, seed):
    steps = actions(plain_file, witness)
    open_text(user, plain_file)
    for number, name in enumerate(random.Random(seed).sample(list(steps), len(steps)), 1):
        steps[name](user)
        settle(user)
        session = user.session
        if not session.has_unsaved_text:
            assert session.document.verses == engine.read_document(plain_file).verses, name
        is_variant = session.witnesses.entries and session.rules.label
        assert variants(user) == (["2:51:7"] if is_variant else []), name
        if number % 3 == 0:
            before = on_show(user)
            user = rebuilt(user)
            assert on_show(user) == before, name
