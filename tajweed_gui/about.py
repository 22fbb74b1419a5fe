"""The pages of the Help menu."""

from functools import partial

from PySide6.QtCore import QCoreApplication, QSize, Qt
from PySide6.QtGui import QAction, QTextBlockFormat, QTextCursor
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.log_page import LogPage
from tajweed_gui.widgets.basics import STRETCH, button, column, row, within_the_screen


def help_actions(window: QWidget) -> list[QAction]:
    reading = QCoreApplication.translate("Help", "&Reading the Inspector")
    log = QCoreApplication.translate("LogPage", "Error &Log")
    about = action(window, QCoreApplication.translate("About", "&About"), partial(About, window))
    about.setMenuRole(QAction.MenuRole.AboutRole)
    return [
        action(window, reading, partial(Help, window), "F1"),
        action(window, log, partial(LogPage, window)),
        about,
    ]


class _Page(QDialog):
    def _show(self, title: str, markdown: str) -> None:
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(within_the_screen(self, QSize(620, 560)))
        self.text = QTextBrowser(openExternalLinks=True)
        self.text.setAccessibleName(title)
        self.text.document().setDocumentMargin(14)
        self.text.setMarkdown(markdown)
        # Or a paragraph that opens with a Latin name would run from the left.
        direction, everything = QTextBlockFormat(), QTextCursor(self.text.document())
        direction.setLayoutDirection(self.layoutDirection())
        everything.select(QTextCursor.SelectionType.Document)
        everything.mergeBlockFormat(direction)
        column(self, self.text, row(STRETCH, button(self.tr("Close"), self.accept)))
        self.show()


class About(_Page):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._show(
            self.tr("About Tajwīd Inspector"),
            self.tr("""## Tajwīd Inspector {}

Takes the tajwīd layer off the Qurʾānic text, puts it back, and shows every rule as it ran.
Free software under the GNU General Public License, version 3 or later, with no warranty.

**Method.** Alicia González Martínez, *A computational system to handle the orthographic layer of
tajwīd in Contemporary Qurʾānic Orthography*.

**Text and font.** King Fahd Glorious Qurʾān Printing Complex (KFGQPC), Ḥafṣ version 3. Both remain
under the Complex's terms, which it does not state for the text. So do those of any reading that you
add.

**Numbering and data files.** quran-text, under CC BY 4.0:
[github.com/quran-ws/quran-text](https://github.com/quran-ws/quran-text).

**Morphology.** The Quranic Arabic Corpus 0.4, © 2011 Kais Dukes, under the GNU General Public
License: [corpus.quran.com](https://corpus.quran.com). It builds on the text of
[Tanzil](https://tanzil.net).

**Explanations.** The rules' names, explanations and lessons are model-written, and so is the Arabic
translation. No scholar has reviewed them, and they are no substitute for a teacher.

Built with Qt for Python, regex, RapidFuzz, pyqtgraph, the fonts Amiri and Noto Naskh
Arabic, and the Lucide icons.""").format(internal.VERSION),
        )


class Help(_Page):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._show(
            self.tr("Reading the inspector"),
            self.tr("""## Reading the inspector

Click a word. It appears **detajwīdised**, with the marks of recitation taken off, and as printed.
Below is a row for each rule, with the most notable first. For an āyah, routine rules are gathered.
A row says when its rule holds, and how many counts a madd lasts. Click it to open it, and to mark
its letters in the text.

- The open row quotes the printed text. Blue is what must come before, yellow what is rewritten,
  and violet what must follow. The regex and its reading in words have the same three tints.
- The regex leads from the plain text to the printed one, and writes what stands after the arrow.
  Rest the pointer on a name such as `{SUKUN}`, or reach it with Tab and the arrows, to see its
  letters. Click a folded regex to see all of it.
  **More** has the lesson, this one step, and the regex that takes the marks off.
- **Recited, but not marked** lists what is heard although the spelling does not change.
- **Why not** lists rules whose context is there, and says what blocks each.
- **Rules of the word before** are those that this word only causes.
- **With other stops** lists what a stop, a start or a join would bring.

Tick **Stop on this word** to see what a stop changes, and how the next word is begun.

### Colours

The line below the text colours it by the written layer or by the recitation. Click a colour to hide
it, or right-click to show it alone or to change it. **Only…** colours just the rules that you tick.
Handouts have the colours that are on screen.

### Keys

- **Left, Right:** the next word, the word before. **Up, Down:** by āyah; with Shift, select.
- **Escape:** the rules of the whole āyah. **Ctrl+J:** stop on this word, or read on.
- **Ctrl+T:** the layer off and on. **Ctrl+G:** go to. **Ctrl+D:** bookmark. **Ctrl+F:** search.
- **Ctrl+4, 5, 6:** a list, one page, two pages. **Page Up, Page Down:** turn. **F11:** present.
- **Ctrl+Shift+L:** a lesson. **Ctrl+Shift+P:** practice.
- **Ctrl+E:** export. **Ctrl+P:** print. **Ctrl+L:** to the text. **Ctrl+I:** to the inspector."""),
        )
