"""Check in the window, for a folder and for a text in another spelling."""

import json

import pytest
from PySide6.QtCore import QMimeData, QUrl

from engine.checking.check import check_paths
from engine.checking.reports import check_report
from engine.script.alphabet import spell
from tests.engine.annotation.spellings import INDOPAK_112
from tests.gui.user import User
from tests.systems import MARKUP
from tests.texts import plain, text


@pytest.fixture
def folder(tmp_path):
    """A mark is missing in 113:2, and 114:3 is not there."""
    (folder := tmp_path / f"{MARKUP}data").mkdir()
    for surah, ayat in ((112, (1, 2, 3, 4)), (113, (1, 2, 3, 4, 5)), (114, (1, 2, 4, 5, 6))):
        rows = [{"sura": surah, "aya": n, "text": text(f"{surah}:{n}")} for n in ayat]
        content = json.dumps(rows, ensure_ascii=False, indent=1)
        content = content.replace(text("113:2"), plain("113:2"))
        (folder / f"{surah}.json").write_text(content, encoding="utf-8")
    (folder / "README.md").write_text("No Arabic.", encoding="utf-8")
    return folder


def test_a_folder_gives_the_findings_of_the_command_and_each_leads_to_its_file(user, folder):
    with user.choosing(folder):
        user.menu("Tools > Check a Folder…")
    panel, bar = user.tab, user.window.workspace.documents
    user.finish(panel.task)
    report = check_paths([folder], user.session.reading)
    assert [each.reference for each in report.findings] == ["113:2:1", "114:3"]
    assert panel.findings.rows == report.findings
    assert "without Arabic: 1" in user.texts(panel)

    user.click_row(panel.findings, 0)
    user.finish(bar.task)
    assert (user.session.document.name, user.place, user.tab) == ("113.json", "113:2:1", panel)
    assert "U+" in panel.detail.code_points.text()
    user.click_row(panel.findings, 1)
    user.finish(bar.task)
    assert (user.session.document.name, user.place) == ("114.json", "114:4")

    with user.choosing(saved := folder.parent / "report.sarif"):
        user.click(panel.save)
    user.finish(panel.task)
    assert saved.read_text(encoding="utf-8") == "".join(check_report(report, "sarif"))
    before = (folder / "112.json").read_bytes()
    with user.choosing(folder / "112.json"):
        user.click(panel.save)
    user.finish(panel.task)
    assert (folder / "112.json").read_bytes() == before


def test_the_options_and_findings_of_a_dropped_folder_survive_a_change_of_language(user, folder):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(folder))])
    user.window.workspace.documents.open_data(data)
    panel = user.tab
    user.tick(panel.complete)
    user.finish(panel.task)
    report = check_paths([folder], user.session.reading, complete=True)
    assert panel.findings.rows == report.findings
    assert report.findings != check_paths([folder], user.session.reading).findings

    (folder / "113.json").unlink()
    successors = []
    user.window.replaced.connect(successors.append)
    user.window._languages["ar"].trigger()
    panel = User(user.qtbot, successors[0]).tab
    assert (panel.findings.rows, panel.task.running) == (report.findings, False)
    assert panel.complete.isChecked()


def test_another_spelling_says_what_was_not_checked(user, tmp_path):
    verses = [*INDOPAK_112[:3], INDOPAK_112[3].replace(spell("FA"), spell("QAF"))]
    content = "".join(f"112|{number}|{each}\n" for number, each in enumerate(verses, 1))
    (tmp_path / "own.txt").write_text(content, encoding="utf-8")
    bar = user.window.workspace.documents
    bar.open_file(str(tmp_path / "own.txt"))
    user.finish(bar.task)
    user.click(bar.check)
    panel = user.tab
    user.finish(panel.task)
    assert "only its verses, words and consonants" in user.texts(panel)
    user.click_row(panel.findings, 0)
    user.click(panel.show_text)
    assert user.reader.isVisible()
    assert user.session.own_word == verses[3].split()[3]
