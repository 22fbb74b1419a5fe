"""Which differences are listed and marked: by layer, and by kind."""

from __future__ import annotations

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QWidget

from engine import internal
from tajweed_gui.compare.variant_list import Item
from tajweed_gui.language import say
from tajweed_gui.widgets.basics import STRETCH, choice, column, row, ticked

_DIVISIONS = "divisions"


class Filters(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._collation: internal.Collation | None = None
        self.boxes = {layer: ticked(say(layer)) for layer in internal.DIFFERENCE_LAYERS}
        self.kind = choice(self.tr("Kind of difference"), {})
        self.kind.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        column(self, row(*self.boxes.values(), STRETCH, self.kind), margin=0)
        for box in self.boxes.values():
            box.toggled.connect(self.changed)
        self.kind.currentIndexChanged.connect(self._choose_kind)

    @property
    def layers(self) -> list[str]:
        return [layer for layer, box in self.boxes.items() if box.isChecked()]

    @property
    def kinds(self) -> list[str] | None:
        chosen = self.kind.currentData()
        return None if not chosen else [chosen] * (chosen != _DIVISIONS)

    def show_collation(self, collation: internal.Collation | None) -> None:
        """Every word of an unvowelled witness differs above the rasm, so it opens there."""
        self._collation = collation
        is_bare = bool(collation and collation.witness and collation.witness.is_unvowelled)
        counts = collation.counts if collation else {}
        with QSignalBlocker(self):
            for layer, box in self.boxes.items():
                box.setText(f"{say(layer)} ({counts[layer]:,})" if counts else say(layer))
                box.setChecked(not is_bare or layer in internal.OF_THE_SKELETON)
            self.kind.clear()
            self.kind.addItem(self.tr("Every kind"), "")
            for kind, count in collation.kinds.items() if collation else ():
                if count:
                    self.kind.addItem(f"{say(internal.DIFFERENCE_KINDS[kind])} ({count:,})", kind)
            if collation and collation.divisions:
                caption = self.tr("Verses divided otherwise")
                self.kind.addItem(f"{caption} ({len(collation.divisions):,})", _DIVISIONS)
        self.setEnabled(collation is not None)
        self.changed.emit()

    def items(self) -> list[Item]:
        if (collation := self._collation) is None:
            return []
        layers, kinds = self.layers, self.kinds
        divisions = {each.ref: each for each in collation.divisions if not kinds}
        items = []
        for number, locus in enumerate(collation.loci):
            if locus.layer in layers and (kinds is None or locus.kind in kinds):
                items.append(Item(number))
            if divisions and locus.reference:
                last = locus.ref._replace(word=locus.ref.word + locus.reference.count(" "))
                items += [Item(number, divisions.pop(last))] if last in divisions else []
        return items

    def _choose_kind(self) -> None:
        """A kind that is asked for is shown, whatever its layer."""
        kinds = self.kinds or ()
        with QSignalBlocker(self):
            for locus in self._collation.loci if self._collation and kinds else ():
                if locus.kind in kinds:
                    self.boxes[locus.layer].setChecked(True)
        self.changed.emit()
