"""The three spellings of sounds, by name, and what is said when a user's table is broken."""

from PySide6.QtCore import QCoreApplication

from tajweed_gui.language import say
from tajweed_gui.session import Session


def spelling_names() -> dict[str, str]:
    return {
        "ipa": QCoreApplication.translate("Spellings", "IPA"),
        "latin": QCoreApplication.translate("Spellings", "DIN 31635"),
        "simple": QCoreApplication.translate("Spellings", "Simple"),
    }


def spelling_fault(session: Session) -> str:
    """Empty if the tables could be read."""
    said = QCoreApplication.translate(
        "Spellings", "Your spelling table cannot be read, so the built-in ones are used: {}"
    )
    return session.spellings.fault and said.format(say(session.spellings.fault))
