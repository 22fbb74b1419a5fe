"""The fields of one rule."""

from dataclasses import replace

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QTextOption
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

import engine
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.widgets.basics import ERROR, choice, choose, column, label, row, ticked


class PatternEdit(QPlainTextEdit):
    """Arabic that is typed or pasted turns into names, which bidi cannot scramble."""

    entered = Signal()

    def __init__(self, name: str, lines: int) -> None:
        super().__init__(tabChangesFocus=True)
        self.setAccessibleName(name)
        self.setFont(pattern_font())
        self.setWordWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * lines + 12)

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(engine.readable(source.text().strip("\r\n")))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.text().isascii():
            self.insertPlainText(engine.readable(event.text()))
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.entered.emit()
        super().focusInEvent(event)


class RuleForm(QWidget):
    edited = Signal()

    def __init__(self, families: dict[str, engine.Family]) -> None:
        super().__init__()
        self._families = families
        self._rule = engine.Rule("", "", "")
        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        captions = {
            "id": self.tr("Id"),
            "name": self.tr("Name"),
            "explanation": self.tr("Explanation"),
        }
        self.texts = {key: QLineEdit() for key in captions}
        for key, field in self.texts.items():
            field.setAccessibleName(captions[key])
            field.textEdited.connect(self.edited)
        self.family = choice(self.tr("Family"), {key: each.name for key, each in families.items()})
        self.family.activated.connect(self._change_family)
        self.disabled = QCheckBox(self.tr("Disabled"))
        self.disabled.clicked.connect(self.edited)
        self.errors = {"": label(role=ERROR)}
        form.addRow(captions["id"], row(self.texts["id"], self.family, self.disabled))
        form.addRow("", self.errors[""])
        form.addRow(captions["name"], self.texts["name"])
        form.addRow(captions["explanation"], self.texts["explanation"])
        # The keys are the words with which the engine's errors name each field.
        self.patterns: dict[str, PatternEdit] = {}
        for key, caption, lines in (
            ("remove pattern", self.tr("Remove"), 2),
            ("remove replacement", self.tr("writing"), 1),
            ("restore pattern", self.tr("Restore"), 2),
            ("restore replacement", self.tr("writing"), 1),
            ("match pattern", self.tr("Match"), 3),
        ):
            edit = self.patterns[key] = PatternEdit(key, lines)
            edit.textChanged.connect(self.edited)
            edit.entered.connect(lambda edit=edit: setattr(self, "_last_entered", edit))
            self.errors[key] = label(role=ERROR)
            form.addRow(caption, edit)
            form.addRow("", self.errors[key])
        self.holds = choice(
            self.tr("Holds"),
            {
                "": self.tr("As its topic, or as its place implies"),
                "always": self.tr("Always"),
                "joining": self.tr("When joining to the next word"),
                "joined": self.tr("When joined to the word before"),
                "stopping": self.tr("When stopping"),
                "starting": self.tr("When starting"),
            },
        )
        self.holds.activated.connect(self.edited)
        form.addRow(self.holds.accessibleName(), self.holds)
        self._last_entered = self.patterns["restore pattern"]
        names = {f"{{{name}}}": name for name in engine.pattern_names()}
        self.names = choice(self.tr("Insert a named letter, mark or class"), names)
        self.names.setPlaceholderText(self.tr("Insert a named letter, mark or class…"))
        self.names.setCurrentIndex(-1)
        self.names.activated.connect(self._insert_name)
        form.addRow("", self.names)
        self._condition_box = QWidget()
        self._condition_list = column(self._condition_box, margin=0)
        self.conditions: list[QCheckBox] = []
        form.addRow(self.tr("Unless"), self._condition_box)

    def show_rule(self, rule: engine.Rule, is_disabled: bool) -> None:
        self._rule = rule
        self.blockSignals(True)
        for key, field in self.texts.items():
            field.setText(getattr(rule, key))
            field.setCursorPosition(0)
        choose(self.family, rule.family)
        choose(self.holds, rule.holds)
        self.disabled.setChecked(is_disabled)
        for key, edit in self.patterns.items():
            direction, part = key.split()
            edit.setPlainText(engine.readable(getattr(getattr(rule, direction), part, "")))
        for box in self.conditions:
            box.hide()
            box.deleteLater()
        self.conditions = [self._condition(condition.reason) for condition in rule.unless]
        self._form.setRowVisible(self._condition_box, bool(rule.unless))
        self._show_directions()
        self.show_error("")
        self.blockSignals(False)

    def rule(self) -> engine.Rule:
        def rewrite(direction: str) -> engine.Rewrite | None:
            if direction not in self._directions():
                return None
            edits = (edit for key, edit in self.patterns.items() if key.startswith(direction))
            return engine.Rewrite(*(edit.toPlainText() for edit in edits))

        conditions = zip(self._rule.unless, self.conditions, strict=True)
        rule_id = self.texts["id"].text().strip()
        return replace(
            self._rule,
            id=rule_id,
            aliases=self._rule.aliases if rule_id == self._rule.id else (),
            name=self.texts["name"].text(),
            explanation=self.texts["explanation"].text(),
            family=self.family.currentData(),
            remove=rewrite("remove"),
            restore=rewrite("restore"),
            match=(match := rewrite("match")),
            holds=self.holds.currentData() if match or not self._rule.match else "",
            spoken=self._rule.spoken if match else None,
            heard=self._rule.heard or bool(match),
            unless=tuple(condition for condition, box in conditions if box.isChecked()),
        )

    def show_error(self, message: str) -> None:
        """Puts the message under the field that it names."""
        field, _, cause = message.partition(": ")
        field, cause = (field, cause) if field in self.errors else ("", message)
        for key, error in self.errors.items():
            error.setText(cause if key == field else "")
            self._form.setRowVisible(error, bool(error.text()))

    def _condition(self, reason: str) -> QCheckBox:
        shown = self.fontMetrics().elidedText(reason, Qt.TextElideMode.ElideRight, 400)
        box = ticked(shown.replace("&", "&&"))
        box.setAccessibleName(reason)
        box.clicked.connect(self.edited)
        self._condition_list.addWidget(box)
        return box

    def _directions(self) -> tuple[str, ...]:
        family = self._families[self.family.currentData()]
        if family.layer:
            return ("remove", "restore")
        return ("match",) if family.id == "recited" else ("remove",)

    def _show_directions(self) -> None:
        for key, edit in self.patterns.items():
            self._form.setRowVisible(edit, key.startswith(self._directions()))
        self._form.setRowVisible(self.holds, "match" in self._directions())
        self._last_entered = self.patterns[f"{self._directions()[-1]} pattern"]

    def _change_family(self) -> None:
        self._show_directions()
        self.edited.emit()

    def _insert_name(self) -> None:
        self._last_entered.insertPlainText(self.names.currentData())
        self._last_entered.setFocus()
        self.names.setCurrentIndex(-1)
