import ast
import shutil
from xml.etree import ElementTree

import pytest
import regex
from PySide6.QtCore import QLocale, Qt, QTranslator
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QWidget,
)

import engine
from engine.script.alphabet import spell
from resources.translations.update import update
from tajweed_gui import language
from tests.engine.documents.mixtures import SPELLINGS, in_spelling, prose
from tests.gui.test_export_dialog import export, open_dialog
from tests.texts import ROOT, numbered, text

CATALOGUE = engine.TRANSLATIONS / "ar.ts"
ARABIC = regex.compile(r"\p{Arabic}")


def messages(path):
    return {
        (context.findtext("name"), each.findtext("source")): each.find("translation")
        for context in ElementTree.parse(path).iter("context")
        for each in context.iter("message")
    }


@pytest.fixture
def arabic(launch, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("ar_EG"))
    return launch()


def test_every_string_is_translated(tmp_path):
    """To mend a failure, see `resources/translations/update.py`."""
    update(shutil.copy(CATALOGUE, tmp_path / "ar.ts"))
    now = messages(tmp_path / "ar.ts")
    assert [key for key, each in now.items() if each.get("type") or not each.text] == []
    assert now.keys() == messages(CATALOGUE).keys()
    compiled = QTranslator()
    assert compiled.load("ar", str(engine.TRANSLATIONS))
    for (context, source), each in now.items():
        assert compiled.translate(context, source) == each.text
        assert regex.findall(r"\{.*?\}", source) == regex.findall(r"\{.*?\}", each.text), source
        assert ARABIC.search(each.text) or not regex.search(r"[a-z]", source), source


def test_linguist_sees_every_string_of_the_window():
    """It misses those inside an f-string, and any that is not a literal."""
    sources = {source for _, source in messages(CATALOGUE)}
    for path in (ROOT / "tajweed_gui").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and ast.unparse(node.func) == "self.tr":
                assert ast.literal_eval(node.args[0]) in sources, path


def test_no_panel_shows_english(arabic):
    window, space = arabic.window, arabic.window.workspace
    arabic.go("2:7:12")
    arabic.click(arabic.inspector.list.detail.more)
    arabic.session.teaching.topics = ("qalqalah",)
    arabic.session.set_look(layout="page")
    for make in (space.lesson, space.practice):
        arabic.finish(make().task)
    for make in (
        space.manuscripts,
        space.catalogue,
        space.statistics,
        space.compare,
        space.check,
        space.verify,
    ):
        make()
    arabic.finish(arabic.tab.task)
    space.edit_rule("N4.A")
    window.export(to_print=True)
    said = [
        each.text()
        for kind in (QLabel, QAbstractButton, QAction)
        for each in window.findChildren(kind)
    ]
    said += [each.placeholderText() for each in window.findChildren(QLineEdit)]
    said += [e.itemText(n) for e in window.findChildren(QComboBox) for n in range(e.count())]
    said += [t for e in window.findChildren(QWidget) for t in (e.toolTip(), e.accessibleName())]
    said += map(arabic.inspector.list.describe, arabic.inspector.list.rows)
    latin = {e for e in said if regex.search(r"[a-z]{2}", e) and not ARABIC.search(e)}
    # Unicode's names of characters, and an action of pyqtgraph's that is in no menu.
    untranslatable = {arabic.inspector.heading.code_points.text(), "Export...", "English"}
    assert latin - {*engine.ENCODING_NAMES, *untranslatable} == set()


def test_it_is_mirrored_but_for_regexes(arabic):
    window = arabic.window
    assert window.navigator.mapTo(window, window.rect().topLeft()).x() > 900
    assert arabic.inspector.list.isRightToLeft()
    assert arabic.inspector.list.detail.pattern.layoutDirection() == Qt.LayoutDirection.LeftToRight
    arabic.go("2:7")
    for number in (1, 12):
        arabic.click_word(f"2:7:{number}")
        assert arabic.place == f"2:7:{number}"


@pytest.mark.parametrize(
    "fail",
    [
        lambda: engine.parse_reference("1:8"),
        lambda: engine.parse_reference("115"),
        lambda: engine.parse_reference("?"),
        lambda: engine.parse_reference("page 700"),
        lambda: engine.read_document("/0/1"),
        lambda: engine.search("(", "plain"),
        lambda: engine.RuleFile().with_rule(
            engine.Rule("0", "recited", "", match=engine.Rewrite("["))
        ),
    ],
)
def test_common_errors(qapp, fail):
    with pytest.raises(engine.TajweedError) as error:
        fail()
    language.install("ar")
    try:
        assert not regex.search(r"\p{Latin}", language.say(str(error.value)))
        assert language.say("My rule, or yours") == "My rule, or yours"
    finally:
        language.install("en")


@pytest.mark.parametrize(
    "content",
    [
        in_spelling(SPELLINGS["Turkish"], text("100")),
        text("100").replace(spell("SUKUN"), "?"),
        f"<html><p>{prose(1)}</p>",
    ],
    ids=["another spelling", "lost marks", "no verse"],
)
def test_a_refusal(qapp, content):
    document = engine.parse_document(content, name="1")
    with pytest.raises(engine.InputError) as error:
        document.removed()
    language.install("ar")
    try:
        said = " ".join(map(language.say, (str(error.value), *document.warnings)))
    finally:
        language.install("en")
    assert set(regex.findall(r"(?<!-)\b\p{Latin}+", said)) <= {"UTF", "Windows"}


def test_a_handout_to_match(arabic, tmp_path):
    arabic.go("112:1-4")
    dialog = open_dialog(arabic, format="html", layer="both", colours="recitation")
    arabic.click(dialog.choices.table)
    export(arabic, dialog, tmp_path / "a.html")
    content = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert '<html lang="ar" dir="rtl">' in content
    body = content.partition("<body>")[2].partition("<footer")[0]
    assert regex.findall(r"\p{Latin}+", regex.sub("<[^>]*>", "", body)) == []


def test_the_menu_changes_the_language_and_loses_nothing(user, launch):
    documents, successors = user.window.workspace.documents, []
    user.press("Ctrl+J")
    stops = user.session.quran_stops
    QApplication.clipboard().setText(numbered("112:1-4"))
    user.menu("Edit > Paste a Text")
    user.finish(documents.task)
    user.click(documents.remove)
    user.finish(documents.task)
    changed = user.session.document
    user.window.replaced.connect(successors.append)
    user.window._languages["ar"].trigger()
    (window,) = successors
    assert (user.window.isVisible(), window.isVisible(), window.isRightToLeft()) == (
        False,
        True,
        True,
    )
    assert (window.session.document, window.session.quran_stops) == (changed, stops)
    assert window.session.has_unsaved_text
    assert changed.verses[3].text != text("112:4")
    assert launch().window.isRightToLeft()


def test_no_pattern_is_read_with_brackets_within_brackets(arabic):
    for rule in (each for reading in engine.readings() for each in reading.rules):
        words = engine.pattern_in_words(engine.readable(rule.leading.pattern), language.say)
        assert not regex.search(r"\([^)]*\(", " ".join(words.values())), rule.id


def test_the_file_dialog_has_no_english(arabic):
    dialog = QFileDialog(arabic.window)
    said = [each.text() for kind in (QLabel, QAbstractButton) for each in dialog.findChildren(kind)]
    assert (len(said) > 5, [each for each in said if regex.search("[a-z]", each)]) == (True, [])
