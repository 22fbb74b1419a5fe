"""One word of `tajweed explain`, as text."""

from collections.abc import Iterator
from unicodedata import combining

from engine.cli.rules import pattern_lines
from engine.cli.word_report import WordReport
from engine.collation.classify.taxonomy import READING_DIFFERENCES
from engine.inspection.recited_word import RecitedWord
from engine.inspection.written_word import code_points
from engine.pronunciation.spellings import AID, SPELLINGS
from engine.recitation.recited import Recited
from engine.results.pronunciation import WordSound
from engine.verses.annotations import Annotation
from engine.verses.labels import NOT_ALL_DESCRIBED, PRONOUNCED, conditions, length

_COLUMN = 7


def lines(word: WordReport, with_code_points: bool) -> Iterator[str]:
    written = word.written
    yield written.reference
    yield f"  original  {word.encode(written.word)}"
    yield f"  plain     {word.encode(written.plain)}"
    if reason := word.as_printed_because:
        yield f"  Shown as printed. {reason}"
    if analysis := written.morphology:
        named = (f"{key} {value}" for key in ("lemma", "root") if (value := getattr(analysis, key)))
        yield "  " + ", ".join((analysis.part_of_speech, *named))
    if with_code_points:
        points = code_points(written.word, word.passage.reading)
        yield from (f"    {number}  {name}" for number, name in points)
    own = list(filter(word.is_own, written.fired))
    yield "Rules, in the order of removal:" if own else "No rule of the layer is this word's own."
    for each in own:
        yield from _written(word, each)
    yield from _recitation(word)
    yield from _sounds(word)
    if blocked := list(filter(word.is_own, written.blocked)):
        yield "Why not:"
    for each in blocked:
        yield from _blocked(word, each)
    yield from _caused(word)
    if word.counterparts is not None:
        yield "In other readings:" if word.counterparts else "No other reading is added."
    for _, (reading, reference, printed, _), kind in word.counterparts or ():
        said = READING_DIFFERENCES.get(kind, "The same")
        yield f"  {reading.name:8} {reference}  {reading.encode(printed) or '—'}  {said}"


def _recitation(word: WordReport) -> Iterator[str]:
    recited, printed = word.recited, word.written.word
    yield f"Recitation, {_how(recited)}:"
    for each in recited.hits:
        yield from _recited(word, each)
    reading = word.passage.reading
    if not reading.declared.complete_recitation:
        yield f"  {NOT_ALL_DESCRIBED.format(reading.name)}"
    elif not recited.hits:
        yield "  Each letter is read as it is written."
    if recited.otherwise:
        yield "With other stops:"
    for each in recited.otherwise:
        yield from _recited(word, each)
    if reading.declared.pronunciation:
        yield from _pronounced(recited, printed)


def _pronounced(recited: RecitedWord, printed: str) -> Iterator[str]:
    yield f"{PRONOUNCED}:"
    # A word that is begun on and stopped on has one form.
    if recited.at_start != recited.at_stop and (recited.starts or recited.at_start != printed):
        yield f"  on starting  {recited.at_start}"
    yield f"  at a stop    {recited.at_stop}"
    if recited.stops and (then := recited.following):
        yield f"  then {then.reference} is begun as  {then.spoken}"
        yield from (f"    {each.title}: {each.naming.explanation}" for each in then.hits)


def _sounds(word: WordReport) -> Iterator[str]:
    said = word.said
    if not said.sounds and not said.silent:
        yield "Its sounds are not given: no rule reads one of its letters."
        return
    yield f"Sounds, {_how(word.recited)}:"
    yield from (f"  {name:7} {getattr(said, name)}" for name in SPELLINGS)
    yield f"  {AID}"
    yield "Sound by sound:"
    for each in said.sounds:
        spelt = "".join(_padded(getattr(each, name).strip()) for name in SPELLINGS)
        yield f"  {spelt}{_why(word, each)}"
    if said.silent:
        yield "Silent letters:"
    yield from (f"  {_why(word, each)}" for each in said.silent)


def _padded(text: str) -> str:
    """To the width of a column. A combining mark takes no room."""
    return text + " " * max(_COLUMN - sum(not combining(each) for each in text), 1)


def _why(word: WordReport, sound: WordSound) -> str:
    """The letters come last, since a terminal may turn round whatever follows Arabic."""
    facts = [sound.reason]
    if sound.rule:
        topic = word.passage.rules.topics.get(sound.topic)
        facts.append(f"{sound.rule.id}, {topic.term}" if topic else sound.rule.id)
    if sound.counts:
        facts.append(length(sound.counts))
    return f"{'; '.join(facts)}  {sound.letters}"


def _how(recited: RecitedWord) -> str:
    start = "starting here" if recited.starts else "joined to the word before"
    return f"{start} and {'stopping' if recited.stops else 'reading on'}"


def _caused(word: WordReport) -> Iterator[str]:
    fired = [each for each in word.written.fired if not word.is_own(each)]
    recited = [each for each in word.recited.caused if each.rule.match]
    blocked = [each for each in word.written.blocked if not word.is_own(each)]
    if fired or recited or blocked:
        yield "Rules of the word before, where the two are joined:"
    for each in fired:
        yield from _written(word, each)
    for hit in recited:
        yield from _recited(word, hit)
    for each in blocked:
        yield from _blocked(word, each)


def _written(word: WordReport, annotation: Annotation) -> Iterator[str]:
    hit = annotation.hit
    facts = conditions(word.passage.when(annotation), word.passage.counts(annotation))
    yield from _entry(word, annotation, hit.title, facts)
    yield from _lesson(word, hit.topic)
    yield from (f"    {line}" for line in pattern_lines(annotation.rule))
    yield "    The step of removal, after the rules before it:"
    yield f"    before   {word.encode(hit.before)}"
    yield f"    after    {word.encode(hit.after)}"


def _recited(word: WordReport, hit: Recited) -> Iterator[str]:
    facts = conditions(hit.when, hit.counts, hit.needs_word_before)
    entry = _entry(word, hit.annotation, hit.title, facts)
    # A rule of the layer is explained above.
    yield from entry if hit.rule.match else [next(entry)]
    yield from _lesson(word, hit.topic) if hit.rule.match else ()


def _blocked(word: WordReport, annotation: Annotation) -> Iterator[str]:
    return _entry(word, annotation, f"no {annotation.hit.title}", "")


def _entry(word: WordReport, annotation: Annotation, title: str, facts: str) -> Iterator[str]:
    hit, arabic = annotation.hit, annotation.hit.naming.arabic
    yield "  " + "  ".join(filter(None, (hit.rule.id, title, facts and f"({facts})", arabic)))
    yield f"    {hit.blocked or hit.naming.explanation}"
    yield f"    context  {word.context(annotation)}"
    if source := word.source(annotation):
        yield f"    source   {source}"


def _lesson(word: WordReport, topic: str) -> Iterator[str]:
    if topic:
        yield f"    lesson   {word.passage.rules.topics[topic].lesson}"
