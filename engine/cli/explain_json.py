"""One word of `tajweed explain`, as JSON."""

from engine.cli.word_report import WordReport
from engine.collation.two_readings import Counterpart
from engine.pronunciation.spellings import AID
from engine.recitation.recited import Recited
from engine.results.pronunciation import WordPronunciation, WordSound
from engine.verses.annotations import Annotation
from engine.verses.labels import PRONOUNCED

_Record = dict[str, object]


def record(word: WordReport) -> _Record:
    written, recited = word.written, word.recited
    then = recited.following
    heard = {each.annotation: each for each in (*recited.hits, *recited.otherwise, *recited.caused)}
    found: _Record = {
        "ref": written.reference,
        "word": word.encode(written.word),
        "plain": word.encode(written.plain),
        "morphology": written.morphology._asdict() if written.morphology else None,
        "fired": [_hit(word, each) for each in written.fired],
        "recited": [_hit(word, each, heard.get(each)) for each in written.recited],
        "blocked": [_hit(word, each) for each in written.blocked],
        "starts": recited.starts,
        "stops": recited.stops,
        "recitation": [_hit(word, each.annotation, each) for each in recited.hits],
        "otherwise": [_hit(word, each.annotation, each) for each in recited.otherwise],
        "pronounced": {
            "label": PRONOUNCED,
            "stopping": recited.at_stop,
            "starting": recited.at_start,
            "next": then and {"ref": then.reference, "starting": then.spoken},
        },
        "pronunciation": {
            "aid": AID,
            **_spelt(word.said),
            "sounds": [_spelt(e) | _letters(e) | {"counts": e.counts} for e in word.said.sounds],
            "silent": [*map(_letters, word.said.silent)],
        },
    }
    if not word.passage.reading.declared.pronunciation:
        found["pronounced"] = None
    if word.passage.reading.label:
        found["as_printed_because"] = word.as_printed_because or None
    if word.counterparts is not None:
        found["across"] = [*map(_counterpart, word.counterparts)]
    return found


def _spelt(said: WordPronunciation | WordSound) -> _Record:
    return {"ipa": said.ipa, "latin": said.latin, "simple": said.simple}


def _letters(sound: WordSound) -> _Record:
    return {
        "letters": sound.letters,
        "start": sound.start,
        "end": sound.end,
        "topic": sound.topic or None,
        "rule": sound.rule.id if sound.rule else None,
        "reason": sound.reason,
    }


def _counterpart(each: Counterpart) -> _Record:
    reading, reference, printed, plain = each.theirs
    return {
        "reading": reading.id,
        "ref": str(reference),
        "word": reading.encode(printed),
        "plain": reading.encode(plain),
        "layer": each.layer or None,
        "kind": each.kind or None,
    }


def _hit(word: WordReport, annotation: Annotation, heard: Recited | None = None) -> _Record:
    hit = annotation.hit
    counts = word.passage.counts(annotation)
    when = heard.when if heard else word.passage.when(annotation)
    return {
        "rule": hit.rule.id,
        "family": hit.rule.family,
        "topic": hit.topic or None,
        "name": hit.title,
        "arabic": hit.naming.arabic,
        "explanation": hit.blocked or hit.naming.explanation,
        **({} if hit.blocked else {"when": when, "counts": counts}),
        **({"source": source} if (source := word.source(annotation)) else {}),
        "own": word.is_own(annotation),
        "boundary": hit.boundary,
        "context": word.context(annotation),
        "before": word.encode(hit.before),
        "after": word.encode(hit.after),
        **{direction: rewrite._asdict() for direction, rewrite in hit.rule.rewrites()},
    }
