"""Clicks on words that many manuscripts have, timed to the end of the painting that follows."""

import json
import tempfile
from collections import Counter
from functools import partial
from statistics import median

from PySide6.QtCore import QSettings, Qt
from PySide6.QtTest import QTest

import engine
from engine.manuscripts.library import Library
from tajweed_gui.application import create_application
from tajweed_gui.settings import Settings
from tajweed_gui.window import MainWindow
from tests.benchmarks.figures import seconds

_CLICKS = 15

application = create_application()
folder = tempfile.TemporaryDirectory()
window = MainWindow(Settings(QSettings(f"{folder.name}/s.ini", QSettings.Format.IniFormat)))
window.show()
while not window.inspector.is_complete:
    QTest.qWait(1)
counts = Counter(at for runs in Library().extents().values() for run in runs for at in run)
corpus = engine.HAFS.corpus
verses = (corpus.locate(position)[0] for position, _ in counts.most_common())
verse = next(each for each in verses if corpus.word_count(each) >= _CLICKS)
window.session.jump(verse)
QTest.qWait(300)
view, clicks, answers = window.workspace.text.view, [], []


def click(word):
    at = view.word_rect(verse, word).center().toPoint()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=at)
    application.processEvents()
    application.processEvents()


for word in range(1, _CLICKS + 1):
    clicks.append(seconds(partial(click, word)))
    assert window.session.cursor == (verse, word)
    assert window.inspector.manuscripts.isVisible()
    answers.append(seconds(partial(window.inspector.manuscripts.show_word, True)))
    QTest.qWait(120)
window.inspector.manuscripts.show_word(False)
window.inspector.manuscripts.show_word = lambda _: None
without = []
for word in range(1, _CLICKS + 1):
    without.append(seconds(partial(click, word)))
    QTest.qWait(120)
figures = {
    "click to inspector, with the manuscripts": median(clicks),
    "… the same clicks again, without them": median(without),
    "… the slowest answer of the library alone": max(answers),
}
print(json.dumps(figures))
