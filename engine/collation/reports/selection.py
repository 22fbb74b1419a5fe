"""Which differences a report lists."""

from collections.abc import Collection
from dataclasses import dataclass

from engine.collation.classify.variant_types import DIFFERENCE_KINDS, DIFFERENCE_LAYERS
from engine.collation.collate import Collation
from engine.collation.loci import Locus
from engine.errors import UsageError


@dataclass(frozen=True)
class Selection:
    """With neither, a collation's `variants`."""

    layers: Collection[str] | None
    kinds: Collection[str] | None

    def __post_init__(self) -> None:
        for name, chosen, known in (
            ("layer", self.layers, DIFFERENCE_LAYERS),
            ("kind", self.kinds, DIFFERENCE_KINDS),
        ):
            if unknown := [each for each in chosen or () if each not in known]:
                raise UsageError(
                    f"there is no {name} {unknown[0]!r}; choose from {', '.join(known)}"
                )

    def of(self, collation: Collation) -> list[Locus]:
        if self.layers is None and self.kinds is None:
            return collation.variants
        layers = DIFFERENCE_LAYERS if self.layers is None else self.layers
        return [
            each
            for each in collation.loci
            if each.layer in layers and (self.kinds is None or each.kind in self.kinds)
        ]
