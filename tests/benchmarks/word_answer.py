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
view, forms = window.workspace.text.view, window.inspector.manuscripts
show_word = forms.show_word


def painted(action):
    def act():
        action()
        application.processEvents()
        application.processEvents()

    took = seconds(act)
    QTest.qWait(120)
    return took


def click(word):
    at = view.word_rect(verse, word).center().toPoint()
    took = painted(lambda: QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=at))
    assert window.session.cursor == (verse, word)
    return took


def answer_alone(word):
    click(word)
    return painted(partial(show_word, True))


words = range(1, _CLICKS + 1)
forms.show_word = lambda _: None
answers = [*map(answer_alone, words)]
assert forms.isVisible()
show_word(False)
without = [*map(click, words)]
forms.show_word = show_word
figures = {
    "a word's answer, from the question to its painting": median(answers),
    "… the slowest but the first, which loads the font": max(answers[1:]),
    "click to inspector, with the answer": median(map(click, words)),
    "… and without it": median(without),
}
print(json.dumps(figures))
