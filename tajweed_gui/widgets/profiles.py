"""The choice of what the markup of a transcription means."""

from __future__ import annotations

from PySide6.QtWidgets import QComboBox

from engine import internal


class ProfileChoice(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("The conventions of a transcription in XML"))
        self.setToolTip(self.accessibleName())
        self.addItem(self.tr("Markup: recognise"), "")
        for name, profile in internal.shipped_profiles().items():
            self.addItem(self.tr("Markup: {}").format(profile.name), name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(14)

    @property
    def chosen(self) -> internal.Profile | None:
        return internal.shipped_profiles().get(self.currentData())
