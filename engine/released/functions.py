"""Released functions that take the reading as an argument, and assume Ḥafṣ without it.

Each is a thin wrapper that keeps its released signature. Unless a function says otherwise, text
that it gives is in the shared encoding, which `Reading.encode` turns into the reading's own.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from engine.analysis import preview, rule_trial, statistics, verification
from engine.analysis import search as searches
from engine.analysis.occurrences import FoundPlaces, Place
from engine.analysis.preview import Preview
from engine.analysis.rule_trial import Attempt
from engine.analysis.search import SearchMode
from engine.analysis.statistics import Scope, Statistics
from engine.analysis.verification import Report
from engine.cascade.hits import Trace
from engine.collation import two_readings
from engine.collation.two_readings import Counterpart
from engine.documents import load as documents
from engine.documents.conversion import Model, trace_of
from engine.documents.document import Document
from engine.editions import references
from engine.editions.corpus import Reference, Surah, Verse
from engine.editions.reading import Reading
from engine.editions.registry import chosen_reading, reading_named
from engine.export.formats import export_range
from engine.export.model import ExportOptions
from engine.files import PathLike
from engine.inspection import written_word
from engine.inspection.recited_word import RecitedWord, recite_word
from engine.inspection.written_word import Explanation, explain_word, words_named
from engine.passages import quran as printed
from engine.passages.passage import Passage
from engine.progress import Progress
from engine.recitation.stops import Stops
from engine.results.texts import removed, restored
from engine.rules.model import RuleSet
from engine.script.offsets import Span
from engine.witnesses import load as witnesses
from engine.witnesses.model import Witness
from engine.witnesses.profiles import load_profile

Edition = Reading
"""The released name of `Reading`."""
HAFS = reading_named("hafs")
"""The same object as `reading("hafs")`."""
FONT_FILE = HAFS.font.file
"""The path of the font of Ḥafṣ. Any reading has its own in `font.file`."""


def remove(
    text: str,
    *,
    source: str | None = None,
    target: str | None = None,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Reading = HAFS,
    like: Model | None = None,
    reading: Reading | str | None = None,
    everything: bool = False,
) -> str:
    """Takes the tajwīd layer off, as `Reading.remove` does, and detects the reading.

    Args:
        text: Fully vowelled Qurʾānic text.
        source: The encoding of the text. By default it is detected.
        target: The encoding of the result. By default, that of `text`.
        only: The families to take off. By default, all.
        rules: Your own rules, from `load_rules`.
        like: A text, a file or a `Document` whose encoding and habits the result follows.
        edition: The reading to assume. A text that shows another is taken to be in that.
        reading: A reading or its name, to insist on. A text that shows another is refused.
        everything: Whether to process all vowelled Arabic. By default, a text that has verses is
            processed only in those.

    Returns:
        The changed text. Whatever no rule touches stays as it is.

    Raises:
        InputError: The text has lost marks, or its reading is in doubt.
        UsageError: A name is unknown, or the rules are for another reading.
    """
    chosen = chosen_reading(reading, edition)
    return removed(
        text,
        chosen,
        only,
        rules,
        source,
        target,
        like,
        detect=reading is None,
        everything=everything,
    )


def restore(
    text: str,
    *,
    source: str | None = None,
    target: str | None = None,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Reading = HAFS,
    like: Model | None = None,
    reading: Reading | str | None = None,
    everything: bool = False,
) -> str:
    """Puts the tajwīd layer on, as `Reading.restore` does, and detects the reading.

    Args:
        text: Fully vowelled Qurʾānic text.
        source: The encoding of the text. By default it is detected.
        target: The encoding of the result. By default, that of `text`.
        only: The families to put on. By default, all.
        rules: Your own rules, from `load_rules`.
        like: A text, a file or a `Document` whose encoding and habits the result follows.
        edition: The reading to assume. A text that shows another is taken to be in that.
        reading: A reading or its name, to insist on. A text that shows another is refused.
        everything: Whether to process all vowelled Arabic. By default, a text that has verses is
            processed only in those.

    Returns:
        The changed text. Whatever no rule touches stays as it is.

    Raises:
        InputError: The text has lost marks, or its reading is in doubt.
        UsageError: A name is unknown, or the rules are for another reading.
    """
    chosen = chosen_reading(reading, edition)
    return restored(
        text,
        chosen,
        only,
        rules,
        source,
        target,
        like,
        detect=reading is None,
        everything=everything,
    )


def convert(
    text: str,
    target: str,
    *,
    source: str | None = None,
    edition: Reading = HAFS,
    reading: Reading | str | None = None,
    everything: bool = False,
) -> str:
    """Writes a text in another encoding, with its layer as it is.

    Args:
        text: Qurʾānic text.
        target: The encoding of the result, one of `ENCODING_NAMES`.
        source: The encoding of the text. By default it is detected.
        edition: The reading to assume. A text that shows another is taken to be in that.
        reading: A reading or its name, to insist on. A text that shows another is refused.
        everything: Whether to process all vowelled Arabic. By default, a text that has verses is
            processed only in those.

    Returns:
        The same text in `target`.

    Raises:
        UsageError: The encoding is unknown, or cannot hold this reading's marks.
    """
    chosen = chosen_reading(reading, edition)
    return documents.text_document(
        text, source, chosen, detect=reading is None, everything=everything
    ).render(target)


def trace(
    text: str,
    *,
    restoring: bool = False,
    source: str | None = None,
    rules: RuleSet | None = None,
    edition: Reading = HAFS,
    reading: Reading | str | None = None,
    everything: bool = False,
) -> Trace:
    """Removes or restores the layer and records every hit. See also `Reading.trace`.

    Args:
        text: Fully vowelled Qurʾānic text.
        restoring: Whether to put the layer on.
        source: The encoding of the text. By default it is detected.
        rules: Your own rules, from `load_rules`.
        edition: The reading to assume. A text that shows another is taken to be in that.
        reading: A reading or its name, to insist on. A text that shows another is refused.
        everything: Whether to process all vowelled Arabic. By default, a text that has verses is
            processed only in those.

    Returns:
        Both forms of the text, without markup in a word, and the hits with offsets into them.

    Raises:
        UsageError: A name is unknown, or the rules are for another reading.
    """
    chosen = chosen_reading(reading, edition)
    document = documents.text_document(
        text, source, chosen, detect=reading is None, everything=everything
    )
    return trace_of(document, restoring, rules)


def quran(
    rules: RuleSet | None = None, edition: Reading = HAFS, *, reading: Reading | str | None = None
) -> Passage:
    """Gives the whole text as a `Passage`. See also `Reading.quran`.

    Args:
        rules: Your own rules. The text is then as they write it.
        edition: The reading to use.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        Every verse, with the basmalas.

    Raises:
        InputError: The reading's text is not added.
        UsageError: The rules are for another reading.
    """
    return printed.quran(rules, chosen_reading(reading, edition))


def verify(
    rules: RuleSet | None = None,
    verses: Sequence[Verse] | None = None,
    progress: Progress | None = None,
    edition: Reading = HAFS,
    *,
    reading: Reading | str | None = None,
) -> Report:
    """Takes the layer off the printed text and puts it back. See also `Reading.verify`.

    Args:
        rules: Your own rules, from `load_rules`.
        verses: The verses to check. By default, all.
        progress: Called with the share that is done, from 0 to 1.
        edition: The reading to use.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        The result of each check, and the words at fault.

    Raises:
        InputError: The reading's text is not added.
        UsageError: The rules are for another reading.
    """
    return verification.verify(chosen_reading(reading, edition), rules, verses, progress)


def explain(
    reference: str,
    rules: RuleSet | None = None,
    edition: Reading = HAFS,
    *,
    reading: Reading | str | None = None,
) -> list[Explanation]:
    """Says which rules wrote a word's marks. See also `Reading.explain`.

    Args:
        reference: A word, as in `2:255:3`, or an āyah.
        rules: Your own rules, from `load_rules`.
        edition: The reading to use.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        One explanation for each word named.

    Raises:
        UsageError: The reading has no such place.
    """
    passage, index, words = words_named(reference, rules, chosen_reading(reading, edition))
    return [explain_word(passage, index, word) for word in words]


def recite(
    reference: str,
    stops: Stops | str | None = None,
    rules: RuleSet | None = None,
    edition: Reading = HAFS,
    *,
    reading: Reading | str | None = None,
) -> list[RecitedWord]:
    """Says which rules are heard in a word. See also `Reading.recite`.

    Args:
        reference: A word, as in `2:255:3`, or an āyah.
        stops: Where the reciter stops. It may be typed as for `--stop`.
        rules: Your own rules, from `load_rules`.
        edition: The reading to use.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        One result for each word named.

    Raises:
        UsageError: The reading has no such place, or `stops` cannot be understood.
    """
    passage, index, words = words_named(reference, rules, chosen_reading(reading, edition))
    return [recite_word(passage, index, word, stops) for word in words]


def search(query: str, mode: SearchMode = "text", passage: Passage | None = None) -> list[Place]:
    """Finds words in a passage. See also `Reading.search`.

    Args:
        query: What to look for. A regex runs on the shared encoding.
        mode: As for `Reading.search`.
        passage: Where to look. By default, in the whole text of Ḥafṣ.

    Returns:
        The places found.

    Raises:
        UsageError: The mode is unknown, or a root is too short.
        RuleError: The regex is not valid, or takes too long.
    """
    return searches.search(query, mode, quran() if passage is None else passage)


def export_verses(
    verses: str,
    options: ExportOptions | None = None,
    *,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Reading = HAFS,
    reading: Reading | str | None = None,
) -> str:
    """Writes verses as `Reading.export` does. It also takes the options of a handout.

    Args:
        verses: A range, such as `2:1-5`.
        options: The format and its choices. By default, the printed text alone.
        only: The families to take off the plain text. By default, all.
        rules: Your own rules, from `load_rules`.
        edition: The reading to use.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        The content of the file, in the encoding that `options` name.

    Raises:
        UsageError: The range or an option is unknown.
    """
    chosen = chosen_reading(reading, edition)
    return "".join(export_range(verses, options or ExportOptions(), only, rules, chosen))


def read_document(
    path: PathLike,
    source: str | None = None,
    edition: Reading = HAFS,
    field: str | None = None,
    *,
    reading: Reading | str | None = None,
    everything: bool = False,
) -> Document:
    """Opens a user's file, to change its Qurʾānic text and leave all else as it is.

    Args:
        path: A text, CSV, JSON, XML, SQL, SQLite, Excel or Word file.
        source: The encoding of the text. By default it is detected.
        field: The column or key that has the text. By default it is detected.
        edition: The reading to assume. A text that shows another is taken to be in that.
        reading: A reading or its name, to insist on. A text that shows another is refused.
        everything: Whether to process all vowelled Arabic. By default, a text that has verses is
            processed only in those.

    Returns:
        The document.

    Raises:
        InputError: The file cannot be read, or has no Arabic text.
        UsageError: The encoding, the field or the reading is unknown.
    """
    chosen = chosen_reading(reading, edition)
    return documents.read_document(
        path, source, chosen, field, detect=reading is None, everything=everything
    )


def parse_document(
    text: str,
    source: str | None = None,
    name: str = "the text",
    edition: Reading = HAFS,
    field: str | None = None,
    *,
    reading: Reading | str | None = None,
    everything: bool = False,
) -> Document:
    """Does what `read_document` does, for the content of a text file.

    Args:
        text: The content.
        source: The encoding of the text. By default it is detected.
        name: What messages call it. An ending such as `.csv` helps to tell the format.
        field: The column or key that has the text. By default it is detected.
        edition: The reading to assume. A text that shows another is taken to be in that.
        reading: A reading or its name, to insist on. A text that shows another is refused.
        everything: Whether to process all vowelled Arabic. By default, a text that has verses is
            processed only in those.

    Returns:
        The document.

    Raises:
        InputError: The content cannot be understood, or has no Arabic text.
        UsageError: The encoding, the field or the reading is unknown.
    """
    chosen = chosen_reading(reading, edition)
    return documents.parse_document(
        text, source, name, chosen, field, detect=reading is None, everything=everything
    )


def read_witness(
    path: PathLike,
    source: str | None = None,
    edition: Reading = HAFS,
    field: str | None = None,
    *,
    reading: Reading | str | None = None,
    profile: PathLike | None = None,
) -> Witness:
    """Opens a manuscript's transcription, or any other text, for `collate`.

    Args:
        path: TEI, a text with editors' brackets, or any file that `read_document` takes.
        source: The encoding of the text. By default it is detected.
        field: The column or key that has the text. By default it is detected.
        edition: The reading with whose print it is to be compared.
        reading: The same, also by name. It takes the place of `edition`.
        profile: What the markup of an XML file means: a name, as in `corpus-coranicum`, or the
            path of a TOML file. By default it is recognised.

    Returns:
        The witness.

    Raises:
        InputError: The file cannot be read, or has no Arabic text.
        UsageError: The encoding, the field, the reading or the profile is unknown.
    """
    chosen, markup = chosen_reading(reading, edition), load_profile(profile) if profile else None
    return witnesses.read_witness(path, source, chosen, field, profile=markup)


def parse_witness(
    text: str,
    source: str | None = None,
    name: str = "the text",
    edition: Reading = HAFS,
    *,
    reading: Reading | str | None = None,
) -> Witness:
    """Does what `read_witness` does, for a text in memory.

    >>> parse_witness("# Witness: A leaf\\nf. 2r\\n5 \\u0642[\\u0644]").lines
    [Line(folio='2r', number=5)]

    Args:
        text: The transcription.
        source: The encoding of the text. By default it is detected.
        name: What reports call it.
        edition: The reading with whose print it is to be compared.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        The witness.

    Raises:
        InputError: The text cannot be understood, or has no Arabic.
    """
    return witnesses.parse_witness(text, source, name, chosen_reading(reading, edition))


def parse_reference(
    text: str, edition: Reading = HAFS, *, reading: Reading | str | None = None
) -> Reference:
    """Reads a place as a user types it.

    Args:
        text: As in `2:255:3` or `baqara 255`. A sūrah, `juz 30` or `page 3` means its beginning.
        edition: The reading to use.
        reading: The same, also by name. It takes the place of `edition`.

    Returns:
        The place.

    Raises:
        UsageError: It is no reference, or the reading has no such place.
    """
    return references.parse_reference(text, chosen_reading(reading, edition))


def juz_and_page(reference: Reference, edition: Reading = HAFS) -> tuple[int, int]:
    """Says where a place is in the printed muṣḥaf.

    Args:
        reference: A place that the reading has.
        edition: The reading.

    Returns:
        The numbers of its juzʾ and its page.
    """
    return references.juz_and_page(reference, edition)


def surahs(edition: Reading = HAFS) -> list[Surah]:
    """Lists the sūrahs.

    Args:
        edition: The reading whose count of āyāt is wanted.

    Returns:
        Each sūrah's number, names and length.

    Raises:
        InputError: The reading's text is not added.
    """
    return list(edition.corpus.surahs)


def find_surahs(query: str, edition: Reading = HAFS) -> list[Surah]:
    """Finds sūrahs as a user types.

    Args:
        query: The first digits of a number, or letters of an Arabic or a Latin name.
        edition: The reading whose count of āyāt is wanted.

    Returns:
        The sūrahs that fit. For an empty query, all.
    """
    return searches.find_surahs(query, edition)


def undrawable(text: str, edition: Reading = HAFS) -> list[Span]:
    """Finds what a reading's font cannot draw.

    Args:
        text: Any text, with its Arabic in the shared encoding.
        edition: The reading.

    Returns:
        The start and end of each word or sign that needs another font.
    """
    return edition.undrawable(text)


def code_points(text: str, edition: Reading = HAFS) -> list[tuple[str, str]]:
    """Names the characters of a word.

    Args:
        text: A word in the shared encoding.
        edition: The reading whose own code points are wanted.

    Returns:
        The number and the name of each character.
    """
    return written_word.code_points(text, edition)


def across(reference: Reference, edition: Reading) -> list[Counterpart]:
    """Says how the other readings print a word.

    Args:
        reference: The word.
        edition: The reading in whose numbering `reference` is.

    Returns:
        A counterpart for each other reading that is added.
    """
    return two_readings.across(reference, edition)


def count_hits(
    places: Mapping[str, Sequence[Place]],
    rules: RuleSet,
    *,
    by: Literal["family", "rule"] = "family",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
    edition: Reading = HAFS,
    passage: Passage | None = None,
) -> Statistics:
    """Counts the hits of the written layer. See also `Reading.count`.

    Args:
        places: What `find_occurrences` gave.
        rules: The rules with which they were found.
        by: What to count by.
        per: The sections to count in: `all`, `surah`, `juz` or a number of words.
        scope: `inside` counts only hits within one word, `across` only those over two.
        rate: Whether to give hits per 1,000 words.
        edition: Their reading. By default, that of the rules.
        passage: The text in which they were found. It is needed only for a copy of `places`.

    Returns:
        A figure for each family or rule in each section.

    Raises:
        UsageError: A choice is unknown, or the rules do not fit the places or the reading.
    """
    text = _where_found(places, rules, edition, passage)
    return statistics.count_hits(places, rules, text, by=by, per=per, scope=scope, rate=rate)


def count_recited(
    places: Mapping[tuple[str, str], Sequence[Place]],
    rules: RuleSet,
    *,
    by: Literal["topic", "rule"] = "topic",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
    edition: Reading = HAFS,
    passage: Passage | None = None,
) -> Statistics:
    """Counts what is heard. See also `Reading.count`.

    Args:
        places: What `find_recited` gave.
        rules: The rules with which they were found.
        by: What to count by. A user's rule without a topic stands for itself.
        per: The sections to count in: `all`, `surah`, `juz` or a number of words.
        scope: `inside` counts only hits within one word, `across` only those over two.
        rate: Whether to give hits per 1,000 words.
        edition: Their reading. By default, that of the rules.
        passage: The text in which they were found. It is needed only for a copy of `places`.

    Returns:
        A figure for each topic or rule in each section.

    Raises:
        UsageError: A choice is unknown, or the rules do not fit the reading.
    """
    text = _where_found(places, rules, edition, passage)
    return statistics.count_recited(places, rules, text, by=by, per=per, scope=scope, rate=rate)


def preview_rules(
    rules: RuleSet, progress: Progress | None = None, edition: Reading = HAFS, unmarked: bool = True
) -> Preview:
    """Shows what changed rules do to the whole text. Calls after the first are quicker.

    Args:
        rules: The changed rules.
        progress: Called with the share that is done, from 0 to 1.
        edition: Their reading. By default, the one that they were loaded for.
        unmarked: Whether to count the built-in rules that leave no mark. That doubles the time.

    Returns:
        The text that they write, the words that change, and the hits of each rule.

    Raises:
        RuleError: A pattern takes too long.
        UsageError: The rules are for another reading.
    """
    return preview.preview_rules(rules, _reading_of(rules, edition), progress, unmarked)


def try_rule(rules: RuleSet, rule_id: str, phrase: str, edition: Reading = HAFS) -> Attempt:
    """Runs the rules on a phrase, and shows what one of them does.

    Args:
        rules: The rules.
        rule_id: The one to watch.
        phrase: Arabic with its vowels, or the reference of an āyah.
        edition: Their reading. By default, the one that they were loaded for.

    Returns:
        The phrase as the rules write it, and where that rule applied.

    Raises:
        UsageError: The reference is unknown, or the rules are for another reading.
    """
    return rule_trial.try_rule(rules, rule_id, phrase, _reading_of(rules, edition))


def _reading_of(rules: RuleSet, edition: Reading) -> Reading:
    """Ḥafṣ is only the default here, so the rules' own reading goes before it."""
    return reading_named(rules.reading) if edition is HAFS else edition


def _where_found(
    places: object, rules: RuleSet, edition: Reading, passage: Passage | None
) -> Passage:
    if passage is not None:
        return passage
    if isinstance(places, FoundPlaces):
        return places.passage
    reading = _reading_of(rules, edition)
    reading.rules_or(rules)  # It raises if they are another reading's.
    return printed.quran(None, reading)
