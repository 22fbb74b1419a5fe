"""TEI P5: each word with its original and its regularised form, and pointers to its rules."""

from collections.abc import Iterator
from itertools import groupby

import regex

from engine.export.markup import escape
from engine.export.model import ExportJob, ExportRow
from engine.rules.model import Rule

_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>{title}</title></titleStmt>
<publicationStmt><p>Exported by Tajwīd Inspector.</p></publicationStmt>
<sourceDesc><p>{source}</p></sourceDesc>
</fileDesc>
<encodingDesc>
<editorialDecl><normalization><p>The regularised form is the word without these families of
the tajwīd layer: {removed}. Character encoding: {encoding}.</p></normalization>{aid}\
</editorialDecl>
{taxonomy}</encodingDesc>
</teiHeader>
<text xml:lang="ar">
<body>
"""
_LANGUAGES = {"ipa": "ar-fonipa", "latin": "ar-Latn", "simple": "ar-Latn"}


def write(job: ExportJob) -> Iterator[str]:
    categories = "".join(
        f'<category xml:id="{_xml_id(rule)}" n="{escape(rule.id)}">'
        f"<catDesc>{escape(rule.name)}</catDesc></category>\n"
        for rule in job.passage.rules
        if rule.family in job.families or (job.options.recitation and (rule.match or rule.restore))
    )
    taxonomy = f"<taxonomy>\n{categories}</taxonomy>" if categories else ""
    taxonomy += "".join(_recitation(job))
    yield _HEAD.format(
        title=escape(job.title),
        source=escape(job.source("`orig`", "`reg`")),
        removed=", ".join(job.passage.families) or "none",
        encoding=job.encoding.name,
        aid=f"<interpretation><p>{escape(job.aid)}</p></interpretation>" if job.aid else "",
        taxonomy=f"<classDecl>{taxonomy}</classDecl>\n" if taxonomy else "",
    )
    for surah, rows in groupby(job.rows(), key=lambda row: row.verse.surah):
        yield f'<div type="sura" n="{surah}">\n' if surah else "<div>\n"
        for row in rows:
            name = f' xml:id="v{row.verse.index}"' if job.stops else ""
            yield f'<ab type="aya" n="{row.verse.ayah}"{name}>{"".join(_words(job, row))}</ab>\n'
            yield from _spans(row)
            yield from _pronunciation(job, row)
        yield "</div>\n"
    yield "</body>\n</text>\n</TEI>\n"


def _recitation(job: ExportJob) -> Iterator[str]:
    """The header precedes the verses, so it has every topic."""
    if not job.stops:
        return
    yield f'\n<taxonomy xml:id="topics" n="stop {escape(job.way_of_reading)}">\n'
    for topic in job.passage.rules.topics.values():
        yield (
            f'<category xml:id="topic-{topic.id}" n="{topic.id}"'
            f' style="color: {topic.colour.light}">'
            f"<catDesc>{escape(topic.term)}</catDesc>"
            f'<catDesc xml:lang="ar">{escape(topic.arabic)}</catDesc></category>\n'
        )
    yield '</taxonomy>\n<taxonomy xml:id="when">\n'
    for when in ("always", "joining", "stopping", "starting"):
        yield f'<category xml:id="when-{when}"><catDesc>{when}</catDesc></category>\n'
    yield "</taxonomy>"


def _spans(row: ExportRow) -> Iterator[str]:
    """Each hit points at its letters, counted from the start of its word."""
    if not row.heard:
        return
    yield f'<spanGrp type="recitation" corresp="#v{row.verse.index}">\n'
    for each in row.heard:
        target = _letters(row, each.word, each.start, each.end)
        topic = f"#topic-{each.topic} " if each.topic else ""
        analysis = f"{topic}#{_xml_id(each.rule)} #when-{each.when}"
        yield f'<span target="#{target}" ana="{analysis}"{_counts(each.counts)}/>\n'
    yield "</spanGrp>\n"


def _pronunciation(job: ExportJob, row: ExportRow) -> Iterator[str]:
    """The words in each spelling, and then the sounds, which point at their letters."""
    index, words = row.verse.index, [each for each in row.pronounced if each.said.is_known]
    if not words:
        return
    group = '<spanGrp type="{}" n="{}" xml:lang="{}" corresp="#v{}">\n'
    for name, spelling in job.spellings.items():
        yield group.format("pronunciation", name, _LANGUAGES[name], index)
        for word in words:
            yield f'<span target="#w{index}.{word.number}">{escape(word.spelt(spelling))}</span>\n'
        yield "</spanGrp>\n"
    yield group.format("sounds", "ipa", _LANGUAGES["ipa"], index)
    for word in words:
        for ipa, sound in zip(job.spellings["ipa"].in_pieces(word.said), word.sounds, strict=True):
            target = _letters(row, word.number, sound.start, sound.end)
            topic = f' ana="#topic-{sound.topic}"' if sound.topic else ""
            yield f'<span target="#{target}"{topic}{_counts(sound.counts)}>{escape(ipa)}</span>\n'
    yield "</spanGrp>\n"


def _letters(row: ExportRow, number: int, start: int, end: int) -> str:
    """A pointer to a span of the verse, in the word of this number."""
    verse, line = row.verse, row.lines[0]
    first, last = line.span(verse, *verse.words[number - 1])
    start, end = line.span(verse, start, end)
    word = f"w{verse.index}.{number}"
    letters = f"string-range({word},{start - first},{min(end, last) - start})"
    return letters if first <= start < last else word  # A sign lies outside its word.


def _counts(counts: tuple[int, ...]) -> str:
    return f' n="{" ".join(map(str, counts))}"' if counts else ""


def _words(job: ExportJob, row: ExportRow) -> Iterator[str]:
    verse, first = row.verse, row.lines[0]
    rules = verse.by_word(job.families)
    done = 0
    for number, word in enumerate(verse.words, 1):
        spans = [line.span(verse, *word) for line in row.lines]
        forms = [escape(line.text[a:b]) for line, (a, b) in zip(row.lines, spans, strict=True)]
        content = forms[0]
        if len(forms) == 2:
            content = f"<choice><orig>{forms[0]}</orig><reg>{forms[1]}</reg></choice>"
        pointers = " ".join(dict.fromkeys(f"#{_xml_id(e.rule)}" for e in rules.get(number, ())))
        analysis = f' ana="{pointers}"' if pointers else ""
        name = f' xml:id="w{verse.index}.{number}"' if job.stops else ""
        yield _signs(first.text[done : spans[0][0]])
        yield f'<w n="{number}"{name}{analysis}>{content}</w>'
        done = spans[0][1]
    yield _signs(first.text[done:])


def _signs(text: str) -> str:
    return regex.sub(r"\S+", lambda sign: f"<pc>{escape(sign[0])}</pc>", text)


def _xml_id(rule: Rule) -> str:
    return "rule-" + regex.sub(r"[^A-Za-z0-9.-]", lambda odd: f"_{ord(odd[0]):X}_", rule.id)
