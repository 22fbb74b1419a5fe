"""The two texts of the Help menu."""

from functools import partial

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

import engine
from tajweed_gui.actions import action
from tajweed_gui.widgets.basics import STRETCH, button, column, row


def help_actions(window: QWidget) -> list[QAction]:
    translate = QCoreApplication.translate
    return [
        action(window, translate("Help", "&Reading the Inspector"), partial(Help, window), "F1"),
        action(window, translate("About", "&About"), partial(About, window)),
    ]


class _Page(QDialog):
    def _show(self, title: str, markdown: str) -> None:
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(620, 560)
        self.text = QTextBrowser(openExternalLinks=True)
        self.text.setAccessibleName(title)
        self.text.document().setDocumentMargin(14)
        self.text.setMarkdown(markdown)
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
under the Complex's terms, which it does not state for the text.

**Numbering and data files.** quran-text, under CC BY 4.0:
[github.com/quran-ws/quran-text](https://github.com/quran-ws/quran-text).

**Morphology.** The Quranic Arabic Corpus 0.4, © 2011 Kais Dukes, under the GNU General Public
License: [corpus.quran.com](https://corpus.quran.com). It builds on the text of
[Tanzil](https://tanzil.net).

**Explanations.** The rules' names and explanations are model-written. They describe the spelling,
and are no substitute for a teacher.

Built with Qt for Python, regex, RapidFuzz and pyqtgraph.""").format(engine.__version__),
        )


class Help(_Page):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._show(
            self.tr("Reading the inspector"),
            self.tr("""## Reading the inspector

Click a word. It appears as printed, and **detajwīdised**: with the marks of recitation taken off.
Below is one card for each rule: first those of the written layer, in the order in which it comes
off. A card says when its rule holds, and how many counts a madd lasts. Click it to open it, and to
mark its letters in the text.

- **Context** is the printed text, with the letters marked.
- **This step** is the word once this rule, and those before it, have come off.
- **Remove** and **Restore** are the two regexes, each with what it writes after the arrow. Letters
  and marks are shown by name, as in `{SUKUN}`. **Copy** gives the real regex.
- **Recited, but not marked** lists what is heard although the spelling does not change.
- **Why not** lists rules whose context is there, and says what blocks each.
- **Rules of the word before** are those that this word only causes.
- **In another way of reading** lists what a stop, a start or a join would bring.

Tick **Stop on this word** to see what a stop changes, and how the next word is begun.

### Colours

Greens are the rules of nūn, tanwīn and mīm. Red and orange are lengthened. Grey is silent or
merged, and a stronger grey is the doubled letter that is heard in its place. Tick **Recitation**
in the legend for the colours of what is heard. Rest the pointer on a word for its rules.

### Keys

- **Left, Right:** the next word, the word before. **Up, Down:** by āyah; with Shift, select.
- **Escape:** the rules of the whole āyah. **Ctrl+J:** stop on this word, or read on.
- **Ctrl+T:** the layer off and on. **Ctrl+G:** go to. **Ctrl+F:** search. **Ctrl+E:** export.
- **Ctrl+L:** to the text. **Ctrl+I:** to the inspector, then Tab through the cards."""),
        )
