"""The fields of one rule."""

from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.patterns.editor import PatternEdit
from tajweed_gui.patterns.styling import reading_of
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import ERROR, choice, choose, column, label, row, small, ticked

_LONGEST_READ = 2000


class RuleForm(QWidget):
    edited = Signal()

    def __init__(self, families: dict[str, internal.Family]) -> None:
        super().__init__()
        self._families = families
        self._rule = internal.Rule("", "", "")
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
        self.family = choice(
            self.tr("Family"), {key: say(each.name) for key, each in families.items()}
        )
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
            ("restore pattern", self.tr("Restore"), 3),
            ("restore replacement", self.tr("writing"), 1),
            ("remove pattern", self.tr("Remove"), 3),
            ("remove replacement", self.tr("writing"), 1),
            ("match pattern", self.tr("Match"), 3),
        ):
            edit = self.patterns[key] = PatternEdit(say(key), lines, key.endswith("pattern"))
            edit.textChanged.connect(self.edited)
            edit.entered.connect(lambda edit=edit: setattr(self, "_last_entered", edit))
            self.errors[key] = label(role=ERROR)
            form.addRow(caption, edit)
            form.addRow("", self.errors[key])
        self.in_words = small(role=None, wrap=True)
        self.in_words.setTextFormat(Qt.TextFormat.RichText)
        form.addRow(self.tr("In words"), self.in_words)
        self.edited.connect(self._read_aloud)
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
        tokens = internal.pattern_tokens(
            "".join(f"{{{name}}}" for name in internal.pattern_names())
        )
        names = {each.text: f"{each.text[1:-1]} · {say(each.meaning)}" for each in tokens}
        self.names = choice(self.tr("Insert a named letter, mark or class"), names)
        self.names.setPlaceholderText(self.tr("Insert a named letter, mark or class…"))
        self.names.setCurrentIndex(-1)
        self.names.activated.connect(self._insert_name)
        form.addRow("", self.names)
        self._condition_box = QWidget()
        self._condition_list = column(self._condition_box, margin=0)
        self.conditions: list[QCheckBox] = []
        form.addRow(self.tr("Unless"), self._condition_box)

    def show_rule(self, rule: internal.Rule, is_disabled: bool) -> None:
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
            edit.setPlainText(internal.readable(getattr(getattr(rule, direction), part, "")))
        for box in self.conditions:
            box.hide()
            box.deleteLater()
        self.conditions = [self._condition(say(condition.reason)) for condition in rule.unless]
        self._form.setRowVisible(self._condition_box, bool(rule.unless))
        self._show_directions()
        self.show_error("")
        self._read_aloud()
        self.blockSignals(False)

    def rule(self) -> internal.Rule:
        def rewrite(direction: str) -> internal.Rewrite | None:
            if direction not in self._directions():
                return None
            edits = (edit for key, edit in self.patterns.items() if key.startswith(direction))
            return internal.Rewrite(*(edit.toPlainText() for edit in edits))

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
        cause = say(cause)
        if field in self.patterns and (fault := self.patterns[field].fault):
            cause = self.tr("Character {}, marked in red: {}").format(fault.start + 1, cause)
        for key, error in self.errors.items():
            error.setText(cause if key == field else "")
            self._form.setRowVisible(error, bool(error.text()))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._read_aloud()

    def _read_aloud(self) -> None:
        direction = self._directions()[-1]
        pattern = self.patterns[f"{direction} pattern"].toPlainText()[:_LONGEST_READ]
        self.in_words.setText(reading_of(pattern, colours_of(self), direction != "match"))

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
