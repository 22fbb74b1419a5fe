"""`Reading`, the object from which a program starts.

Its methods for programs are carried out in `engine.results` and `engine.export`. They import
those as they are called, since both stand on layers that need this class.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from engine.editions.ayah_records import corpus_of_records
from engine.editions.corpus import Corpus, Reference, corpus_of_package
from engine.editions.declaration import Declaration, default_declaration
from engine.editions.font import Font
from engine.editions.morphology import Grammar
from engine.editions.store import read_checked, records_in
from engine.errors import InputError, UsageError
from engine.paths import EDITIONS
from engine.progress import Progress
from engine.rules.model import RuleSet
from engine.rules.overlays import overlaid
from engine.rules.reciter_ways import Way, ways_in
from engine.script.alphabet import from_bundled, to_bundled
from engine.script.encodings.encode import in_own_codes
from engine.script.encodings.model import ENCODING_NAMES, OwnCodes
from engine.script.encodings.recoded import Recoded, recoded
from engine.script.encodings.substitution import substitute
from engine.script.offsets import Span

if TYPE_CHECKING:
    from engine.results.annotated_file import AnnotatedFile, Source
    from engine.results.counts import Counts
    from engine.results.pronunciation import WordPronunciation
    from engine.results.quran import Quran
    from engine.results.search import SearchResult
    from engine.results.texts import Model, TracedText
    from engine.results.verification import Verification
    from engine.results.words import WordExplanation, WordRecitation


@dataclass(frozen=True, eq=False, repr=False)
class Reading:
    """One reading of the Qurʾān as it is printed: its text, its numbering and its rules.

    Get one from `engine.reading`. Text that its methods take and give is in the reading's own
    encoding, as in the King Fahd Complex's files, and references are in its own numbering.

    `remove`, `restore`, `trace` and `verify` of a text need only the rules. The other methods
    need the printed text, and raise `InputError` until that is added.

    >>> import engine
    >>> hafs = engine.reading("hafs")
    >>> hafs.name, hafs.is_added, hafs.rules["SHAMS"].family
    ('Ḥafṣ', True, 'lam')
    """

    name: str
    """In transliteration, as in Warš."""
    credit: str
    """Where its text comes from. Show this wherever you show the text."""
    encoding: str
    """The encoding that its font draws."""
    font: Font
    """Its typeface. `font.file` is the path of the font's file."""
    text_file: Path
    without_basmala: tuple[int, ...]
    """The sūrahs that have no unnumbered basmala."""
    rules_folder: Path
    morphology_folder: Path
    id: str = "hafs"
    """What `engine.reading` and `--reading` call it."""
    arabic: str = ""
    """Its name in Arabic."""
    traits: frozenset[str] = frozenset()
    base: Reading | None = None
    """The reading whose rules it changes, and from which it borrows grammar and modern spelling."""
    reading: Declaration | None = None
    """`declared` under its released name, which was None for a reading without a base."""
    overlays: tuple[Path, ...] = ()
    """Its rule files, which change those in `rules_folder`."""
    irregular: tuple[Reference, ...] = ()
    """The words of the user's release that do not come back, beyond those that are listed."""
    declared: Declaration = field(default_factory=default_declaration)
    """What its folder says it can do, such as `pronunciation` and `complete_recitation`."""
    lines_file: Path | None = None
    way: Way | None = None
    """The one of `ways` that its rules follow. Without one, they give all that is allowed."""

    def __post_init__(self) -> None:
        if self.reading is not None:
            object.__setattr__(self, "declared", self.reading)

    def __repr__(self) -> str:
        return f"<Reading {self.id}>"

    def quran(self, *, only: Iterable[str] | None = None, rules: RuleSet | None = None) -> Quran:
        """Gives the printed text, āyah by āyah, each with its plain form and its rules.

        Args:
            only: The families to take off the plain form, such as `["madd"]`. By default, all.
            rules: Your own rules. The text is then as they write it, and its credit says so.

        Returns:
            The whole text.

        Raises:
            UsageError: A family is unknown, or the rules are for another reading.
        """
        from engine.results.quran import whole_text

        return whole_text(self, only, rules)

    def remove(
        self,
        text: str,
        *,
        only: Iterable[str] | None = None,
        rules: RuleSet | None = None,
        source: str | None = None,
        target: str | None = None,
        like: Model | None = None,
        everything: bool = False,
    ) -> str:
        """Takes the tajwīd layer off a text. Whatever no rule touches stays as it is.

        Args:
            text: Fully vowelled Qurʾānic text in this reading.
            only: The families to take off, such as `["madd", "sila"]`. By default, all.
            rules: Your own rules, from `load_rules`.
            source: The encoding of `text`, one of `encodings`. By default it is detected.
            target: The encoding of the result. By default, that of `text`.
            like: A text, a file or a `Document` whose encoding and habits the result follows.
            everything: Whether to process all vowelled Arabic. By default, a text that has verses
                is processed only in those.

        Returns:
            The plain text.

        Raises:
            InputError: The text is in another reading or spelling, or has lost marks.
            UsageError: A family or an encoding is unknown, or the rules are for another reading.
        """
        from engine.results.texts import removed

        return removed(
            text, self, only, rules, source, target, like, detect=False, everything=everything
        )

    def restore(
        self,
        text: str,
        *,
        only: Iterable[str] | None = None,
        rules: RuleSet | None = None,
        source: str | None = None,
        target: str | None = None,
        like: Model | None = None,
        everything: bool = False,
    ) -> str:
        """Puts the tajwīd layer on a text. Marks that are there already stay, and none is doubled.

        Args:
            text: Fully vowelled Qurʾānic text in this reading, without the layer or with a part.
            only: The families to put on. By default, all.
            rules: Your own rules, from `load_rules`.
            source: The encoding of `text`, one of `encodings`. By default it is detected.
            target: The encoding of the result. By default, that of `text`.
            like: A text, a file or a `Document` whose encoding and habits the result follows.
            everything: Whether to process all vowelled Arabic. By default, a text that has verses
                is processed only in those.

        Returns:
            The text with the layer. A mark that depends on a word outside `text` is not written.

        Raises:
            InputError: The text is in another reading or spelling, or has lost marks.
            UsageError: A family or an encoding is unknown, or the rules are for another reading.
        """
        from engine.results.texts import restored

        return restored(
            text, self, only, rules, source, target, like, detect=False, everything=everything
        )

    def trace(
        self,
        text: str,
        *,
        restoring: bool = False,
        rules: RuleSet | None = None,
        source: str | None = None,
        everything: bool = False,
    ) -> TracedText:
        """Takes the layer off a text, or puts it on, and records every rule that fires.

        Args:
            text: Fully vowelled Qurʾānic text in this reading.
            restoring: Whether to put the layer on.
            rules: Your own rules, from `load_rules`.
            source: The encoding of `text`, one of `encodings`. By default it is detected.
            everything: Whether to process all vowelled Arabic. By default, a text that has verses
                is processed only in those.

        Returns:
            The text with and without the layer, and the hits.

        Raises:
            InputError: The text is in another reading or spelling, or has lost marks.
            UsageError: The encoding is unknown, or the rules are for another reading.
        """
        from engine.results.texts import traced

        return traced(text, self, restoring, rules, source, everything)

    def explain(
        self, reference: str | Reference, *, rules: RuleSet | None = None
    ) -> list[WordExplanation]:
        """Says which rules wrote a word's marks, and which were stopped by a condition.

        Args:
            reference: A word, as in `2:255:3`, or an āyah, as in `2:255` or `baqara 255`.
            rules: Your own rules, from `load_rules`.

        Returns:
            One explanation for each word named.

        Raises:
            UsageError: The reading has no such place, or the rules are for another reading.
        """
        from engine.results.words import explanations

        return explanations(self, str(reference), rules)

    def recite(
        self, reference: str | Reference, stops: str | None = None, *, rules: RuleSet | None = None
    ) -> list[WordRecitation]:
        """Says which rules are heard in a word, also those that leave no mark.

        Unless the reading declares `complete_recitation`, only some of those are given.

        Args:
            reference: A word, as in `2:255:3`, or an āyah.
            stops: Where the reciter stops: `ayah` (the default), `signs` or `none`, and any
                further words, as in `signs,2:255:7`.
            rules: Your own rules, from `load_rules`.

        Returns:
            One recitation for each word named.

        Raises:
            UsageError: The reading has no such place, or `stops` cannot be understood.
        """
        from engine.results.words import recitations

        return recitations(self, str(reference), stops, rules)

    def pronounce(
        self, reference: str | Reference, stops: str | None = None, *, rules: RuleSet | None = None
    ) -> list[WordPronunciation]:
        """Gives the sounds of a word, in three spellings. They are an aid, and not the Qurʾān.

        >>> import engine
        >>> [word.latin for word in engine.reading("hafs").pronounce("2:5")][3:5]
        ['mir', 'rabbihim']

        Args:
            reference: A word, as in `2:255:3`, or an āyah.
            stops: Where the reciter stops, as for `recite`.
            rules: Your own rules, from `load_rules`.

        Returns:
            One pronunciation for each word named.

        Raises:
            UsageError: The reading has no such place, or `stops` cannot be understood.
            InputError: A table of spellings in your data folder cannot be read.
        """
        from engine.results.pronunciation import pronunciations

        return pronunciations(self, str(reference), stops, rules)

    def verify(
        self,
        text: str | None = None,
        *,
        rules: RuleSet | None = None,
        source: str | None = None,
        progress: Progress | None = None,
        everything: bool = False,
    ) -> Verification:
        """Takes the layer off and puts it back, and reports each word that does not come back.

        Args:
            text: A text to proofread. By default, the rules are checked on the printed text.
            rules: Your own rules, from `load_rules`.
            source: The encoding of `text`, one of `encodings`. By default it is detected.
            progress: Called with the share that is done, from 0 to 1.
            everything: Whether to process all vowelled Arabic. By default, a text that has verses
                is processed only in those.

        Returns:
            Whether it passed, and the words at fault.

        Raises:
            InputError: The text has no Arabic, lacks vowels, or is in another reading or spelling.
            UsageError: The encoding is unknown, or the rules are for another reading.
        """
        from engine.results.verification import of_printed_text, of_users_text

        if text is None:
            return of_printed_text(self, rules, progress)
        return of_users_text(text, self, rules, source, everything, progress)

    def annotate(
        self, text: Source, *, stops: str | None = None, rules: RuleSet | None = None
    ) -> AnnotatedFile:
        """Carries the hits of the print over to your own text, in any spelling.

        Args:
            text: Verses, the content of a text file, or any file from `read_document`.
            stops: Where the reciter stops, as for `recite`.
            rules: Your own rules, from `load_rules`.

        Returns:
            Its āyāt with their hits, which it can also write as offsets or as tags.

        Raises:
            InputError: It has no verse, or is in another reading.
            UsageError: The stops are not understood.
        """
        from engine.results.annotated_file import annotated

        return annotated(text, self, stops, rules)

    def search(
        self,
        query: str,
        mode: Literal["text", "root", "original", "plain", "transliteration"] = "text",
        *,
        rules: RuleSet | None = None,
    ) -> list[SearchResult]:
        """Finds words in the printed text.

        Args:
            query: What to look for.
            mode: `text` ignores vowels and accepts modern spelling. `root` takes the letters of
                a root. `original` and `plain` take a regex, which may name marks as in
                `{NUN}{SUKUN}`, and run it on the printed or the plain text.
                `transliteration` takes the sounds in Latin letters or the IPA, as in `bismillah`;
                so does `text`, if the query is in those letters.
            rules: Your own rules. The search is then in the text that they write.

        Returns:
            The places found. With `text`, whole words come before parts of words. With
            `transliteration`, those that are spelt as typed come before similar ones.

        Raises:
            UsageError: The mode is unknown, or a root has fewer than two letters.
            RuleError: The regex is not valid, or takes too long.
        """
        from engine.results.search import results_for

        return results_for(query, mode, self, rules)

    def count(
        self,
        by: Literal["family", "topic", "rule"] | None = None,
        *,
        per: str | int = "all",
        scope: Literal["all", "inside", "across"] = "all",
        rate: bool = False,
        recitation: bool = False,
        stops: str | None = None,
        rules: RuleSet | None = None,
        progress: Progress | None = None,
    ) -> Counts:
        """Counts how often the rules apply in the printed text.

        Args:
            by: What to count by. The default is `family`, or `topic` for the recitation.
            per: The sections to count in: `all`, `surah`, `juz` or a number of words.
            scope: `inside` counts only hits within one word, `across` only those over two.
            rate: Whether to give hits per 1,000 words.
            recitation: Whether to count what is heard, and not the written layer. `stops` and
                `by="topic"` imply it.
            stops: Where the reciter stops, as for `recite`.
            rules: Your own rules, from `load_rules`.
            progress: Called with the share that is done, from 0 to 1.

        Returns:
            A figure for each family, topic or rule in each section.

        Raises:
            UsageError: A choice is unknown, or the recitation is to be counted by family.
        """
        from engine.results.counts import counts_of

        return counts_of(self, by, per, scope, rate, recitation, stops, rules, progress)

    def export(
        self,
        verses: str = "all",
        format: str = "txt",
        *,
        layer: str | None = None,
        target: str = "kfgqpc",
        only: Iterable[str] | None = None,
        annotations: bool | None = None,
        numbered: bool = False,
        rows: Literal["hits", "verses"] = "hits",
        recitation: bool = False,
        stops: str | None = None,
        rules: RuleSet | None = None,
        pronunciation: bool = False,
    ) -> str:
        """Writes verses as `tajweed export` does, with their credit.

        Args:
            verses: A range, such as `2`, `2:1-5`, `2:285-3:2` or `juz 30`, or a list with commas.
            format: `txt`, `json`, `csv`, `html` or `tei`.
            layer: `original`, `plain` or `both`. The default is `original` for txt and html,
                and `both` for the others.
            target: One of `encodings`. The default is the reading's own.
            only: The families to take off the plain text. By default, all.
            annotations: Whether to give the rules. The default is yes, except for txt.
            numbered: For txt, whether to write lines of `sūrah|āyah|text`.
            rows: For csv, whether a row is a hit or a verse.
            recitation: Whether to give the rules of recitation too. Without `pronunciation`,
                `stops` implies it.
            stops: Where the reciter stops, as for `recite`.
            rules: Your own rules, from `load_rules`.
            pronunciation: Whether to give a transliteration of each word too, as an aid.

        Returns:
            The content of the file.

        Raises:
            UsageError: The range, the format, the layer or the encoding is unknown.
        """
        from engine.export.formats import export_range
        from engine.export.model import ExportOptions

        is_recited = recitation or (stops is not None and not pronunciation)
        options = ExportOptions(
            format,
            layer,
            target,
            annotations,
            numbered,
            rows,
            is_recited,
            stops,
            pronunciation=pronunciation,
        )
        return "".join(export_range(verses, options, only, rules, self))

    @property
    def is_added(self) -> bool:
        """Whether its text and font are there. Its rules need neither."""
        return self.text_file.is_file()

    @property
    def rules(self) -> RuleSet:
        """Its built-in rules."""
        return overlaid(self.rules_folder, self.overlays, self.id, self.way)

    @property
    def ways(self) -> tuple[Way, ...]:
        """The ways between which a reciter chooses once, each with its `id` and `name`."""
        return ways_in(EDITIONS / self.id / "ways.toml")

    def with_way(self, way: str | None) -> Reading:
        """Gives the same reading, with the counts and colours of one way.

        Args:
            way: The id of one of `ways`, or None for all that is allowed.

        Returns:
            The reading. It is the same object each time.

        Raises:
            UsageError: The reading has no such way.
        """
        ways = {each.id: each for each in self.ways}
        if way is not None and way not in ways:
            advice = f"choose from {', '.join(ways)}" if ways else "it has none to choose from"
            raise UsageError(f"{self.name} has no way {way!r}; {advice}")
        if way not in self._by_way:
            chosen = self._by_way[way] = replace(self, way=ways.get(way or ""))
            vars(chosen)["_by_way"] = self._by_way
        return self._by_way[way]

    @cached_property
    def _by_way(self) -> dict[str | None, Reading]:
        return {self.way.id if self.way else None: self}

    @property
    def encodings(self) -> tuple[str, ...]:
        """The names of the encodings that can hold its marks."""
        return (self.encoding,) if self.codes else ENCODING_NAMES

    # The rest is for the engine and the window, which hold every reading in the shared encoding.

    @property
    def label(self) -> str:
        """What titles and files add to tell the reading. The default one goes without saying."""
        return "" if self.declared.default else self.name

    @property
    def bare_alif(self) -> bool:
        return self.declared.bare_alif

    @property
    def codes(self) -> OwnCodes | None:
        return self.declared.codes

    @cached_property
    def corpus(self) -> Corpus:
        if self.way:
            return self.with_way(None).corpus
        if self.declared.bundled:
            return corpus_of_package(json.loads(self.text_file.read_bytes()), self.without_basmala)
        if not self.is_added:
            raise InputError(
                f"the text of {self.name} is not added yet; `tajweed readings` says how to add it"
            )
        read_checked(self.font.file)
        return corpus_of_records(records_in(self.text_file, self.lines_file), self)

    @property
    def model(self) -> Corpus:
        """The words and sūrah names of its base, which are there before any text is added."""
        return (self.base or self).corpus

    @cached_property
    def outline(self) -> Corpus:
        """`model` in this reading's numbering."""
        return self.declared.outline(self.model, self.without_basmala) if self.base else self.model

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self.morphology_folder)

    def with_corpus(self, corpus: Corpus) -> Reading:
        """For a text that is being checked, and is in no file yet."""
        reading = replace(self, irregular=())
        vars(reading)["corpus"] = corpus
        return reading

    def rules_or(self, changed: RuleSet | None) -> RuleSet:
        """A user's rules, if there are any, and else its own."""
        if changed is not None and changed.reading != self.id:
            raise UsageError(
                f"these rules are for another reading than {self.name}, and would damage its text"
            )
        return self.rules if changed is None else changed

    def encode(self, text: str) -> str:
        """From the shared encoding to its own. A second call would alter marks.

        Offsets move if it was added from a later release. `recode` follows them.
        """
        if not self.codes:
            return text
        return substitute(from_bundled(text), (*self.codes.writes, *self.codes.release_writes))

    def decode(self, text: str) -> str:
        """The way back from `encode`."""
        return to_bundled(self.codes.read(text)) if self.codes else text

    def recode(self, text: str) -> Recoded:
        """`encode`, with where each character comes from."""
        return in_own_codes(from_bundled(text), self.codes) if self.codes else recoded(text)

    def encode_parts(self, parts: Sequence[str]) -> list[str]:
        """`encode` for a text that is cut in pieces, since a letter's code may depend on others."""
        whole = self.recode("".join(parts))
        ends = map(whole.offset, accumulate(map(len, parts), initial=0))
        return [whole.text[start:end] for start, end in pairwise(ends)]

    def undrawable(self, text: str) -> list[Span]:
        """The words and signs of a text in the shared encoding that need another font."""
        drawn = self.for_drawing(text)
        spans = self.font.undrawable(drawn.text)
        return [(drawn.origins[start], drawn.origins[end]) for start, end in spans]

    def drawn(self, text: str) -> str:
        """`encode` for the font, with stand-ins for what that lacks. It is for the eye alone."""
        return self.for_drawing(text).text

    def for_drawing(self, text: str) -> Recoded:
        """`drawn`, with where each character comes from."""
        own = self.recode(text)
        stand_ins = dict(self.font.stand_ins)
        return own._replace(text=own.text.translate(stand_ins)) if stand_ins else own
