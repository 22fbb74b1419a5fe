"""The names for differences between two texts. Each has a broad layer and a precise kind.

A witness is compared with the print letter by letter, and two prints by what they say. So each
comparison has its own layers and kinds, and both are checked and selected in the same way.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from engine.errors import UsageError
from engine.translation import phrase

DIFFERENCE_LAYERS = ("tajwid", "vowels", "dots", "rasm", "added", "omitted")
"""The layers in which a witness can differ from the print, from the lightest."""
OF_THE_SKELETON = ("rasm", "added", "omitted")
DIFFERENCE_KINDS = {
    "alif-omitted": phrase("An alif is not written"),
    "alif-added": phrase("An alif is written"),
    "alif-for-ya": phrase("Alif for yāʾ"),
    "ya-for-alif": phrase("Yāʾ for alif"),
    "alif-for-waw": phrase("Alif for wāw"),
    "hamza-seat": phrase("The seat of a hamza"),
    "ta-for-ta-marbuta": phrase("Tāʾ for tāʾ marbūṭah"),
    "ta-marbuta-for-ta": phrase("Tāʾ marbūṭah for tāʾ"),
    "spellings": phrase("Several of these spellings"),
    "letters": phrase("Other letters"),
    "word": phrase("Another word"),
    "word-added": phrase("A word is added"),
    "word-omitted": phrase("A word is omitted"),
    "mended": phrase("Corrected to the printed text"),
    "other-dots": phrase("Dots that give another letter"),
    "dots-left-out": phrase("Dots are left out"),
    "other-vowels": phrase("Other vowels or signs"),
    "vowels-left-out": phrase("Vowels or signs are left out"),
    "tajwid": phrase("The tajwīd layer alone"),
}
"""The id of each kind of difference that a witness can have, and what it means."""
READING_DIFFERENCES = {
    "tajwid": phrase("The tajwīd layer alone"),
    "spelling": phrase("The same word, spelt otherwise"),
    "misprint": phrase("Probably a misprint in one of the two"),
    "hamza": phrase("Wording: a hamza"),
    "vowels": phrase("Wording: vowels or doubling"),
    "letters": phrase("Wording: other letters"),
    "words": phrase("Wording: a word more or less"),
}
"""The kinds of difference between two readings. All but the first three are of the wording."""
LAYER_IF_SAME_WORDING = {"": "", "tajwid": "tajwid", "spelling": "spelling", "misprint": "spelling"}
"""By the kind of difference between two readings. Any other kind has the layer `wording`."""
KINDS_OF_WORDING = tuple(each for each in READING_DIFFERENCES if each not in LAYER_IF_SAME_WORDING)


@dataclass(frozen=True)
class Selection:
    """Which differences a report lists. None sets no limit."""

    layers: Collection[str] | None
    kinds: Collection[str] | None

    def includes(self, layer: str, kind: str) -> bool:
        return (
            bool(layer)
            and (self.layers is None or layer in self.layers)
            and (self.kinds is None or kind in self.kinds)
        )


@dataclass(frozen=True)
class Taxonomy:
    layers: tuple[str, ...]
    kinds: Mapping[str, str]

    def select(self, layers: Collection[str] | None, kinds: Collection[str] | None) -> Selection:
        for name, chosen, known in (("layer", layers, self.layers), ("kind", kinds, self.kinds)):
            if unknown := [each for each in chosen or () if each not in known]:
                raise UsageError(
                    f"there is no {name} {unknown[0]!r}; choose from {', '.join(known)}"
                )
        return Selection(layers, kinds)


OF_WITNESSES = Taxonomy(DIFFERENCE_LAYERS, DIFFERENCE_KINDS)
OF_READINGS = Taxonomy(("tajwid", "spelling", "wording"), READING_DIFFERENCES)
