"""A user's text: its verses, decoded, and the way back to the file's own shape.

>>> from engine import parse_document, quran
>>> verse = quran().verse("113:2")
>>> document = parse_document(f"113|2|{verse.text}\\r\\n")
>>> document.removed().render() == f"113|2|{verse.plain}\\r\\n"
True
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from dataclasses import field as dataclass_field
from functools import cached_property, partial

from engine.cascade import pass_lists
from engine.documents.changes import Changes
from engine.documents.containers.cells import Edits
from engine.documents.containers.detect_format import OpenedFile
from engine.documents.containers.joined import edits_by_part, parts_of
from engine.documents.credits import Credit, find_credit, with_label
from engine.documents.decoded_file import DecodedFile
from engine.documents.examination import examine
from engine.documents.excerpt_boundaries import with_edges_of
from engine.documents.messages import notes_on_a_reading, notes_on_a_release, writing_notes
from engine.documents.recognition.uncertain_words import all_spared
from engine.documents.rule_run import LeftWord, run_safely
from engine.documents.text_codec import declaring, saved_bytes
from engine.documents.write_back import WriteBack, patches, respelt
from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.editions.registry import chosen_reading
from engine.errors import InputError, NoVerseError, UsageError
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
    _refusal: str = ""
    """Why the rules must not run on it, or nothing."""
    _left: Sequence[LeftWord] = dataclass_field(default=(), compare=False)
    """The words that the last run of the rules left alone."""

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
        layout = self._layout.layout
        parts = [self.kind, *layout.remarks]
        if layout.others:
            parts.append(f"Arabic titles, citations or prose left alone: {layout.others:,}")
        if layout.in_other_spelling:
            parts.append(f"verses in another spelling left alone: {layout.in_other_spelling:,}")
        if self.reading.label:
            parts.append(f"the reading of {self.reading.label}")
        return "; ".join(parts)

    @property
    def everything(self) -> bool:
        """Whether it was opened to process all vowelled Arabic, and not only its verses."""
        return self._layout.layout.everything

    @property
    def notes(self) -> tuple[str, ...]:
        """What the user should know of how it is processed, although nothing is wrong with it."""
        if self._layout.layout.has_verses or self.everything or self.is_refused or not self.verses:
            return ()
        return ("no verse was recognised, so all its vowelled Arabic is treated as Qurʾānic text",)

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
        """Whether it cannot be changed: it is damaged, in an unknown spelling, or has no verse."""
        return bool(self._refusal)

    def read_as(
        self,
        source: str | None,
        field: str | None = None,
        *,
        reading: Reading | str | None = None,
        everything: bool | None = None,
    ) -> "Document":
        """Reads the file again as it was opened. Changes that were made since are not in the
        result.

        Args:
            source: The encoding to insist on, or None to detect it.
            field: The column or key to take. By default, the same.
            reading: The reading to take it for. By default, the same.
            everything: Whether to process all vowelled Arabic. By default, as before.

        Returns:
            The new document.

        Raises:
            UsageError: A name is unknown.
        """
        old, field = self._layout, field or self._layout.layout.wanted
        everything = self.everything if everything is None else everything
        chosen = chosen_reading(reading, self.reading)
        return document_of(old.opened, source, self.name, chosen, field, everything)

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
        passes = pass_lists.removal(rules, chosen)
        verses, left = run_safely(self._layout, self.verses, passes, False, progress)
        return self._with(verses, left, rules, labels.stripped(rules, chosen))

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
        verses, left = run_safely(self._layout, self.verses, passes, True, progress)
        if like is not None and only is None:
            verses = with_edges_of(like._layout, verses, rules)
        return self._with(verses, left, rules, labels.RESTORED)

    def plain_verses(self, rules: RuleSet | None = None) -> list[Verse]:
        """The verses without the layer, to compare them by. Unlike `removed`, it never refuses."""
        passes = pass_lists.removal(self.reading.rules_or(rules))
        return self._layout.through(self._layout.spared(self.verses, False), passes)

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
        edits, model = self._write_back(target, like).edits, like._layout.opened if like else None
        return self._bytes_of(self._layout.opened, edits, target, model)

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
            notes = notes_on_a_reading(self._layout.verses, self.verses, self.reading)
            is_shown = self._layout.shown_codes or (like and like._layout.shown_codes)
            return notes + ([] if is_shown else notes_on_a_release(self.verses, self.reading.codes))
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
            doubts=partial(self._in_doubt, restoring=True),
            unknown=partial(self._in_doubt, restoring=False),
        )

    def _in_doubt(self, restoring: bool) -> list[Verse]:
        if self.is_refused:
            return [verse._replace(text=all_spared(verse.text)) for verse in self.verses]
        return self._layout.spared(self.verses, restoring)

    @cached_property
    def _present_credit(self) -> Credit:
        credit = self._credit or find_credit(self._layout.opened.container.text or "", self.name)
        if self.reading.label and credit.text == f"Text: {self.name}":
            return credit._replace(text=f"{credit.text}, in the reading of {self.reading.name}")
        return credit

    def check_trusted(self) -> None:
        """Raises `InputError` if it `is_refused`."""
        check_has_verse(self)
        if self._refusal:
            raise InputError(self._refusal)

    def _with(
        self, verses: list[Verse], left: list[LeftWord], rules: RuleSet, change: str
    ) -> "Document":
        changed = self._with_verses(verses, rules, change)
        return replace(changed, _left=left) if left or self._left else changed

    def _with_verses(self, verses: list[Verse], rules: RuleSet, change: str) -> "Document":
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

    def _changes(self, target: str | None, like: "Document | None") -> Changes:
        return Changes(self._layout, self.verses, self._write_back(target, like).tokens, self._left)

    def _write_back(self, target: str | None, like: "Document | None") -> WriteBack:
        source, spelling = self._layout, self._spelling(target, like)
        model = like._layout if like is not None else None
        if (target, model) not in self._write_backs:
            if target is not None or (
                model and source.spelling_if(model.spelling) != model.spelling
            ):
                self.check_trusted()
                self._write_backs[target, model] = respelt(source, self.verses, spelling, model)
            else:
                self._write_backs[target, model] = patches(source, self.verses, model)
        return self._write_backs[target, model]

    @cached_property
    def _write_backs(self) -> dict[tuple[str | None, DecodedFile | None], WriteBack]:
        """A command both writes the changes and counts them."""
        return {}

    def _content(self, target: str | None, like: "Document | None") -> str | bytes:
        edits, model = self._write_back(target, like).edits, like._layout.opened if like else None
        return self._content_of(self._layout.opened, edits, model)

    def _bytes_of(
        self, file: OpenedFile, edits: Edits, target: str | None, model: OpenedFile | None
    ) -> bytes:
        if isinstance(content := self._content_of(file, edits, model), bytes):
            return content
        codec = model.codec if model and model.container.text is not None else file.codec
        return saved_bytes(content, codec, self.kind, target is not None)

    def _content_of(self, file: OpenedFile, edits: Edits, model: OpenedFile | None) -> str | bytes:
        """`file` is the document's own, or one of those that it was joined from."""
        content = file.container.write(edits)
        if isinstance(content, bytes) or not edits:
            return content
        original = model.container.text if model else None
        if original is not None and with_label(content, "") == with_label(original, ""):
            return original
        credit = self._present_credit
        change = credit.change or (labels.RESPELT if credit.is_tanzil else "")
        return with_label(content, labels.modified(credit.modified_by) + change)


def document_of(
    opened: OpenedFile,
    named: str | None,
    name: str,
    reading: Reading,
    field: str | None,
    everything: bool,
) -> Document:
    source, refusal, warnings = examine(opened, named, name, reading, field, everything)
    return Document(name, source.verses, source.spelling.encoding, warnings, source, None, refusal)


def changes_of(
    document: Document, target: str | None = None, like: Document | None = None
) -> Changes:
    """What `save` with the same arguments would change in the file as it was opened."""
    return document._changes(target, like)


def file_contents(
    document: Document, target: str | None, like: Document | None, models: Sequence[int]
) -> Iterator[bytes]:
    """`to_bytes` for each of its files. `models` has the index of each among those of `like`."""
    parts = parts_of(document._layout.opened, document.name)
    edits = edits_by_part(parts, document._write_back(target, like).edits)
    followed = parts_of(like._layout.opened, like.name) if like else ()
    for part, own, index in zip(parts, edits, models, strict=True):
        model = followed[index].opened if followed else None
        yield document._bytes_of(part.opened, own, target, model)


def check_has_verse(document: Document) -> None:
    if document._layout.layout.refusal:
        raise NoVerseError(document._refusal)


def _are_printed(verses: Sequence[Verse], reading: Reading) -> bool:
    printed = reading.corpus.verses if reading.is_added else ()
    return {verse.text for verse in verses} <= {verse.text for verse in printed}
