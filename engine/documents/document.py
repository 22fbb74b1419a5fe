"""A user's text: its verses, decoded, and the way back to the file's own shape.

>>> from engine import parse_document, quran
>>> verse = quran().verse("113:2")
>>> document = parse_document(f"113|2|{verse.text}\\r\\n")
>>> document.removed().render() == f"113|2|{verse.plain}\\r\\n"
True
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from engine.cascade import pass_lists
from engine.documents.concordance import concordance_of
from engine.documents.containers.detect_format import OpenedFile, check_spans
from engine.documents.credits import Credit, find_credit, with_label
from engine.documents.decoded_file import DecodedFile
from engine.documents.excerpt_boundaries import with_edges_of
from engine.documents.messages import notes_on_a_reading, writing_notes
from engine.documents.nothing_found import causes_named
from engine.documents.text_codec import declaring, saved_bytes
from engine.documents.uncertain_words import in_doubt
from engine.documents.verse_layout import find_layout
from engine.documents.write_back import patches, respelt
from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.editions.registry import chosen_reading
from engine.errors import InputError, UsageError
from engine.files import Codec, PathLike, write_bytes
from engine.passages.passage import Passage
from engine.progress import Progress
from engine.rules.model import RuleSet
from engine.script.encodings.model import Encoding, Spelling
from engine.script.patterns import compile_pattern
from engine.verses import labels
from engine.verses.stream import stream


@dataclass(frozen=True)
class Document:
    """A user's file, from `read_document`. Its methods give changed copies, and `save` writes one.

    Its `verses` are in the shared encoding. For text to store, use `render`, `to_bytes` or `save`.

    Attributes:
        name: What messages call it.
        encoding: The encoding in which it came.
        warnings: What the user should know of how it was read.
    """

    name: str
    verses: Sequence[Verse]
    """Each has `surah`, `ayah` and `text`. Markup and other foreign characters are left out."""
    encoding: Encoding
    warnings: tuple[str, ...]
    _layout: DecodedFile
    _credit: Credit | None = None
    """None while the text is as it was opened."""

    @property
    def reading(self) -> Reading:
        """The reading that it is in."""
        return self._layout.concordance.reading

    edition = reading
    """The released name of `reading`."""

    @property
    def kind(self) -> str:
        """Its format, as in `CSV` or `numbered lines`."""
        return self._layout.layout.kind

    @property
    def encoding_name(self) -> str:
        """The name in `ENCODING_NAMES` that fits it best."""
        return self._layout.spelling.name

    @property
    def description(self) -> str:
        """Its format, and which of its columns were chosen."""
        named = [f"the reading of {self.reading.label}"] if self.reading.label else []
        return "; ".join((self.kind, *self._layout.layout.remarks, *named))

    @property
    def field(self) -> str | None:
        """The column or key that was taken for the text."""
        return self._layout.layout.field

    @property
    def fields(self) -> tuple[str, ...]:
        """All the columns or keys that have Arabic."""
        return self._layout.layout.fields

    @property
    def is_text(self) -> bool:
        """False for a database, a workbook or a Word document, which `render` cannot give."""
        return self._layout.opened.container.text is not None

    @property
    def is_refused(self) -> bool:
        """Whether it is damaged, or in a reading without rules, and so will not be changed."""
        return bool(self._layout.refusal)

    def read_as(
        self, source: str | None, field: str | None = None, *, reading: Reading | str | None = None
    ) -> "Document":
        """Reads the file again as it was opened. Changes that were made since are not in the
        result.

        Args:
            source: The encoding to insist on, or None to detect it.
            field: The column or key to take. By default, the same.
            reading: The reading to take it for. By default, the same.

        Returns:
            The new document.

        Raises:
            UsageError: A name is unknown.
        """
        old, field = self._layout, field or self._layout.layout.wanted
        return document_of(
            old.opened, source, self.name, chosen_reading(reading, self.reading), field
        )

    def removed(
        self,
        only: Iterable[str] | None = None,
        rules: RuleSet | None = None,
        progress: Progress | None = None,
    ) -> "Document":
        """Takes the tajwīd layer off.

        Args:
            only: The families to take off. By default, all.
            rules: Your own rules, from `load_rules`.
            progress: Called with the share that is done, from 0 to 1.

        Returns:
            A changed copy.

        Raises:
            InputError: The document `is_refused`.
            UsageError: A family is unknown, or the rules are for another reading.
        """
        self.check_trusted()
        rules = self.reading.rules_or(rules)
        chosen = rules.choose(only)
        verses = self._layout.through(
            self.verses, pass_lists.removal(rules, chosen), False, progress
        )
        return self._with(verses, rules, labels.stripped(rules, chosen))

    def restored(
        self,
        only: Iterable[str] | None = None,
        rules: RuleSet | None = None,
        progress: Progress | None = None,
        like: "Document | None" = None,
    ) -> "Document":
        """Puts the tajwīd layer on. Marks that are there already stay, and none is doubled.

        Args:
            only: The families to put on. By default, all.
            rules: Your own rules, from `load_rules`.
            progress: Called with the share that is done, from 0 to 1.
            like: The same verses with their layer. Some marks at the edge of an excerpt depend on a
                word outside it, and those are taken from this document.

        Returns:
            A changed copy.

        Raises:
            InputError: The document `is_refused`.
            UsageError: A family is unknown, or the rules are for another reading.
        """
        self.check_trusted()
        rules = self.reading.rules_or(rules)
        passes = pass_lists.restoration(rules, only, stream(self.verses, self.reading).text)
        verses = self._layout.through(self.verses, passes, True, progress)
        if like is not None and only is None:
            verses = with_edges_of(like._layout, verses, rules)
        return self._with(verses, rules, labels.RESTORED)

    def plain_verses(self, rules: RuleSet | None = None) -> list[Verse]:
        """The verses without the layer, to compare them by. Unlike `removed`, it never refuses."""
        passes = pass_lists.removal(self.reading.rules_or(rules))
        return self._layout.through(self.verses, passes, False, None)

    def render(self, target: str | None = None, like: "Document | None" = None) -> str:
        """Gives the content of the file. It differs from how it came only where a rule changed it.

        Args:
            target: An encoding to write it in. By default it keeps its own, and all its habits.
            like: A document whose encoding and habits to follow, in place of `target`.

        Returns:
            The content.

        Raises:
            UsageError: It is no text file, the encoding is unknown, or both arguments are given.
        """
        if isinstance(content := self._content(target, like), bytes):
            raise UsageError(f"{self.name} is no text file ({self.kind}); use `to_bytes` or `save`")
        return declaring(content, Codec())

    def to_bytes(self, target: str | None = None, like: "Document | None" = None) -> bytes:
        """Does what `render` does, for any kind of file.

        Args:
            target: An encoding to write it in. By default it keeps its own, and all its habits.
            like: A document whose encoding and habits to follow, in place of `target`.

        Returns:
            The content. A text keeps its codec and byte-order mark, but with `target` it is UTF-8.

        Raises:
            UsageError: The encoding is unknown, or both arguments are given.
        """
        if isinstance(content := self._content(target, like), bytes):
            return content
        model = like if like is not None and like.is_text else self
        return saved_bytes(content, model._layout.opened.codec, self.kind, target is not None)

    def save(
        self, path: PathLike, target: str | None = None, like: "Document | None" = None
    ) -> None:
        """Writes the file. If that fails, an existing file stays whole.

        Args:
            path: Where to write.
            target: An encoding to write it in. By default it keeps its own, and all its habits.
            like: A document whose encoding and habits to follow, in place of `target`.

        Raises:
            InputError: The file cannot be written, or is a database that is in use.
            UsageError: The encoding is unknown, or both `target` and `like` are given.
        """
        write_bytes(path, self.to_bytes(target, like))

    def target(self, name: str | None) -> Encoding:
        """The encoding of that name, or for None its own."""
        return self.encoding if name is None else self._layout.spelling.regular(name).encoding

    def notes_on_writing(
        self, target: str | None = None, like: "Document | None" = None
    ) -> list[str]:
        """What a user should know of restored verses that are written so."""
        is_assumed = target is None and like is None and self._layout.named is None
        spelling = self._spelling(target, like)
        if self.reading.codes:
            return notes_on_a_reading(self._layout.verses, self.verses, self.reading)
        return writing_notes(self._layout.verses, self.verses, spelling, is_assumed)

    def loses_open_tanwin(self, target: str | None = None) -> bool:
        """Whether the present verses have one, and this encoding cannot hold it."""
        has_open = compile_pattern("{OPEN_TANWIN}").search
        return not self.target(target).has_open_tanwin and any(
            has_open(v.text) for v in self.verses
        )

    def passage(self, rules: RuleSet | None = None) -> Passage:
        """Gives its verses for inspecting, searching and exporting.

        Args:
            rules: Your own rules, from `load_rules`.

        Returns:
            The passage.
        """
        credit = self._present_credit
        change = credit.change or (
            labels.RESPELT if credit.is_tanzil and not credit.modified_by else ""
        )
        return Passage(
            self.verses,
            self.reading.rules_or(rules),
            credit=credit.text,
            edition=self.reading,
            seams=self._layout.seams,
            modified_by=credit.modified_by,
            change=change,
            doubts=partial(in_doubt, self.verses, self.is_refused, self._layout.concordance),
        )

    @cached_property
    def _present_credit(self) -> Credit:
        credit = self._credit or find_credit(self._layout.opened.container.text or "", self.name)
        if self.reading.label and credit.text == f"Text: {self.name}":
            return credit._replace(text=f"{credit.text}, in the reading of {self.reading.name}")
        return credit

    def check_trusted(self) -> None:
        """Raises `InputError` if it `is_refused`."""
        if self._layout.refusal:
            raise InputError(f"{self.name} {self._layout.refusal}")

    def _with(self, verses: list[Verse], rules: RuleSet, change: str) -> "Document":
        if verses == self.verses:
            return self
        if verses == self._layout.verses:
            return replace(self, verses=verses, _credit=None)
        credit = self._present_credit
        if (
            change == labels.RESTORED
            and not credit.is_tanzil
            and _are_printed(verses, self.reading)
        ):
            return replace(self, verses=verses, _credit=Credit(credit.text))
        credit = Credit(credit.text, rules.label or credit.modified_by, change)
        return replace(self, verses=verses, _credit=credit)

    def _spelling(self, target: str | None, like: "Document | None") -> Spelling:
        if target is not None and like is not None:
            raise UsageError(
                "give either an encoding (--to) or a file to follow (--like), not both"
            )
        if like is not None:
            if not like.verses:
                raise InputError(
                    f"{like.name} has no Qurʾānic text whose spelling could be followed"
                )
            like.check_trusted()
            if like.reading.id != self.reading.id:
                raise InputError(
                    f"{like.name} is in the reading of {like.reading.name}, "
                    f"and {self.name} in that of {self.reading.name}"
                )
            return like._layout.model
        return self._layout.spelling if target is None else self._layout.spelling.regular(target)

    def _content(self, target: str | None, like: "Document | None") -> str | bytes:
        source, spelling = self._layout, self._spelling(target, like)
        model = like._layout if like is not None else None
        if target is not None or (model and source.spelling_if(model.spelling) != model.spelling):
            self.check_trusted()
            edits = respelt(source, self.verses, spelling, tidy=target is not None)
        else:
            edits = patches(source, self.verses, model)
        content = source.opened.container.write(edits)
        if isinstance(content, bytes) or not edits:
            return content
        original = model.opened.container.text if model else None
        if original is not None and with_label(content, "") == with_label(original, ""):
            return original
        credit = self._present_credit
        change = credit.change or (labels.RESPELT if credit.is_tanzil else "")
        return with_label(content, labels.modified(credit.modified_by) + change)


def document_of(
    opened: OpenedFile, named: str | None, name: str, reading: Reading, field: str | None
) -> Document:
    concordance = concordance_of(reading)
    with causes_named(opened.container):
        layout = find_layout(opened.container, field, name, concordance)
    check_spans(opened, (span for each in layout.entries for span in each.pieces), name)
    source = DecodedFile(name, opened, layout, named, concordance)
    return Document(name, source.verses, source.spelling.encoding, tuple(source.warnings), source)


def _are_printed(verses: Sequence[Verse], reading: Reading) -> bool:
    printed = reading.corpus.verses if reading.is_added else ()
    return {verse.text for verse in verses} <= {verse.text for verse in printed}
