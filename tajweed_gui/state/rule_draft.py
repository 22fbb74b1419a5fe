"""The rule file that is being edited. No widgets."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QCoreApplication

from engine import internal


class Draft:
    def __init__(self, base: internal.RuleSet) -> None:
        self.file = self._saved = internal.RuleFile(base=base)
        """Always usable: an edit with an error does not reach it."""
        self.path: Path | None = None
        self.current = ""
        """The id of the rule in the form."""
        self.error = ""
        self.typed: tuple[internal.Rule, bool] | None = None
        """The rule as it was last typed and whether it is disabled, also if it has an error."""

    @property
    def is_unsaved(self) -> bool:
        return self.file != self._saved or self.whole.unfinished != self._saved.unfinished

    @property
    def whole(self) -> internal.RuleFile:
        """`file` with the rule in the form, if an error keeps that out."""
        if not (self.error and self.typed):
            return self.file
        return replace(self.file, unfinished=internal.UnfinishedRule(*self.typed, self.current))

    @property
    def changed_ids(self) -> list[str]:
        return list(dict.fromkeys((*(rule.id for rule in self.file.rules), *self.file.disabled)))

    def rule(self, rule_id: str) -> internal.Rule:
        """The file's own version of a rule, or else the built-in one."""
        own = (rule for rule in self.file.rules if rule.id == rule_id)
        return next(own, None) or self.file.base[rule_id]

    def load(self, file: internal.RuleFile, path: Path) -> None:
        self._saved = file
        # The shipped example can be changed, but is saved elsewhere.
        self.path = None if path == internal.EXAMPLE_RULES else path
        self.take(file)

    def take(self, file: internal.RuleFile) -> None:
        """Goes on with these rules, and with any that was left unfinished."""
        self.file, self.current, self.error = replace(file, unfinished=None), "", ""
        if unfinished := file.unfinished:
            self.typed, self.current = unfinished[:2], unfinished.instead_of
            self.error = QCoreApplication.translate("Draft", "it is unfinished")

    def build_on(self, base: internal.RuleSet) -> None:
        """Those of another way of the same reading, which may lack the rule in the form."""
        self.file = replace(self.file, base=base)
        if not (self.error or self.current in self.changed_ids or self.current in base):
            self.current = ""

    def save(self, path: Path) -> None:
        self._saved = self.whole.save(path)
        self.file, self.path = replace(self._saved, unfinished=None), path

    def edit(self, rule: internal.Rule, is_disabled: bool) -> None:
        built_in = self.file.base
        try:
            if rule.id != self.current and rule.id in built_in:
                said = QCoreApplication.translate("Draft", "{} is the id of a built-in rule")
                raise internal.RuleError(said.format(rule.id))
            file = self.file.with_rule(rule, instead_of=self.current).with_enabled(self.current)
            if rule.id in built_in and rule == built_in[rule.id]:
                file = file.without(rule.id)
            file = file.with_disabled(rule.id) if is_disabled else file
            file.applied()
        except internal.TajweedError as error:
            self.error = str(error)
        else:
            self.file, self.current, self.error = file, rule.id, ""

    def forget_current(self) -> None:
        file = self.file.without(self.current)
        file.applied()  # Another rule may name this one.
        self.file, self.current, self.error = file, "", ""
