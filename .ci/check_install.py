"""Starts the installed `tajweed-gui`, and checks that its font, rules and icon came with it."""

import sys
from importlib.metadata import entry_points

from PySide6.QtWidgets import QApplication

import engine
from tajweed_gui import language
from tajweed_gui.window import MainWindow


def look_at_the_window():
    """Takes the place of the event loop."""
    sys.excepthook = sys.__excepthook__
    QApplication.processEvents()
    (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
    while not window.inspector.is_complete:
        QApplication.processEvents()
    block, _ = window.workspace.reader.visible_blocks()[0]
    assert "KFGQPC" in block.pieces[0].shaped.runs(0)[0].glyphs.rawFont().familyName()
    assert [each.rule.id for each in window.inspector.list.entries][:3] == [
        "HU",
        "R-tabii",
        "N2.2.A",
    ]
    assert "pronoun" in window.inspector.heading.part_of_speech.text()
    assert window.windowIcon().pixmap(32).toImage().pixelColor(16, 3).alpha() == 255
    assert engine.load_rules(engine.EXAMPLE_RULES).label
    assert window.workspace.manuscripts().question.lists.count() == 3
    language.install("ar")
    assert language.say("there is no Arabic text in it") != "there is no Arabic text in it"
    print("The installed window opens with its font, rules, icon and translation.")
    return 0


assert engine.__file__.startswith(sys.prefix), "this is the clone, not the installed copy"
QApplication.exec = staticmethod(look_at_the_window)
(command,) = entry_points(name="tajweed-gui")
sys.exit(command.load()(["112:4:3"]))
