"""How often the rules of a reading apply."""

from dataclasses import dataclass

from engine.analysis.statistics import HitCounter, Scope, Section, Statistics
from engine.editions.reading import Reading
from engine.passages.quran import quran
from engine.progress import Progress
from engine.rules.model import RuleSet


@dataclass(frozen=True)
class Counts:
    """A table of figures, from `Reading.count`."""

    reading: Reading
    """The reading that was counted."""
    sections: list[Section]
    """The stretches of text. Each has a `label`, its first word `start`, and so many `words`."""
    series: dict[str, list[float]]
    """For each family, topic or rule, its figure in each section."""
    credit: str
    """Where the text comes from, and for the recitation, which stops were chosen."""

    def to_csv(self) -> str:
        """Writes the table as `tajweed stats --format csv` does.

        Returns:
            The content of the file, with a row for each section.
        """
        return Statistics(self.sections, self.series).to_csv(self.credit)


def counts_of(
    reading: Reading,
    by: str | None,
    per: str | int,
    scope: Scope,
    rate: bool,
    recitation: bool,
    stops: str | None,
    rules: RuleSet | None,
    progress: Progress | None,
) -> Counts:
    counter = HitCounter(quran(rules, reading), by, recitation or by == "topic", stops, progress)
    table = counter.count(per, scope, rate)
    return Counts(reading, table.sections, table.series, counter.credit)
