"""One page that needs no other file: font, colours, legend, and the rule on hover."""

import base64
from collections.abc import Iterator
from itertools import groupby

from engine.editions.font import sajdah_lines
from engine.export.markup import escape
from engine.export.model import Job, Line, Row
from engine.passages.labels import conditions
from engine.rules.topics import Colour, Topic
from engine.script.alphabet import SAJDAH_LINE
from engine.script.patterns import compile_pattern

# A browser gives a ligature the colour of its first letter, where the reader takes the last.
_OPENS_LIGATURE = compile_pattern(r"{LAM}\p{M}{0,3}(?={LAM}\p{M}{0,3}{HA})")

_STYLE = """
:root { color-scheme: light dark; }
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font-family: system-ui, sans-serif; }
h1, h2 { text-align: center; font-weight: 500; }
h1 { font-size: 1.4rem; }
h2 { font-size: 1.15rem; margin-top: 2rem; }
.verse { display: flex; gap: 1rem; align-items: baseline; border-top: 1px solid #8883; }
.verse > a { min-width: 3.2rem; font-size: .8rem; opacity: .7; }
.verse > div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
p[lang] { margin: .3rem 0; font: 2rem/2.2 Hafs, "Amiri Quran", "Scheherazade New", serif; }
p.plain:not(:first-child) { background: #8881; }
p [title]:hover { background: #8883; border-radius: .3rem; cursor: help; }
.sajdah { text-decoration: overline 1px CanvasText; text-decoration-skip-ink: none; }
.unseen { font-size: 0; }
.legend { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem; justify-content: center; padding: 0; }
.legend li { list-style: none; font-size: .9rem; }
.legend li::before { content: "\\25CF  "; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; }
.verse { break-inside: avoid; }
.modified { border: 2px solid #c25400; padding: .5rem; font-size: .9rem; }
[data-row]::before { content: attr(data-row); float: left; font: .7rem/4rem system-ui; }
.topics td, .topics th { padding: .2rem .5rem; text-align: start; vertical-align: baseline; }
.topics tr { border-top: 1px solid #8883; font-size: .9rem; break-inside: avoid; }
.topics td:last-child { width: 55%; }
.way { text-align: center; font-size: .9rem; }
footer { margin-top: 2rem; font-size: .8rem; opacity: .7; }
"""


def write(job: Job) -> Iterator[str]:
    edition = job.passage.edition
    title, source = escape(job.title), escape(job.source())
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>{_STYLE}{_colours(job)}"
    )
    # The font would draw the zero and the sukūn of another encoding wrongly.
    if job.encoding.name == edition.encoding:
        font = base64.b64encode(edition.font.file.read_bytes()).decode()
        ranges = ", ".join(f"U+{first:X}-{last:X}" for first, last in edition.font.ranges)
        yield f"@font-face {{ font-family: Hafs; unicode-range: {ranges};\n"
        yield f"src: url(data:font/ttf;base64,{font}); }}\n"
    yield f"</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
    # A browser repeats the head of a table on every printed page.
    label = escape(job.passage.label_of_layers(job.layer))
    head = f'<thead><tr><td><p class="modified">{label}</p></td></tr></thead>' * bool(label)
    yield f'<table role="presentation">{head}<tbody><tr><td>\n'
    legend = _palette(job) if job.stops else job.families
    if items := "".join(f'<li class="{key}">{escape(e.name)}</li>' for key, e in legend.items()):
        yield f'<ul class="legend">{items}</ul>\n'
    if job.stops:
        yield f'<p class="way">{escape(job.stops.in_words(job.passage))}</p>\n'
    used: set[str] = set()
    names = {surah.number: surah.name for surah in edition.corpus.surahs}
    for surah, rows in groupby(job.rows(), key=lambda row: row.verse.surah):
        if surah in names:
            yield f"<h2>{surah}. {escape(names[surah])}</h2>\n"
        for row in rows:
            used.update(each.topic for each in row.heard)
            lines = "".join(_paragraph(job, row, line) for line in row.lines)
            yield f'<div class="verse"><a>{escape(row.label)}</a><div>{lines}</div></div>\n'
    yield "</td></tr></tbody></table>\n"
    if used:
        yield from ('<table class="topics">\n', *map(_topic, job.topics_in(used)), "</table>\n")
    yield f"<footer>{source}</footer>\n</body>\n</html>\n"


def _palette(job: Job) -> dict[str, Colour]:
    """The colours of the recitation, under their classes."""
    return {_class(each): each for each in job.passage.rules.colours}


def _class(colour: Colour) -> str:
    return f"as-{colour.id}"


def _topic(topic: Topic) -> str:
    return (
        f'<tr id="{topic.id}"><th class="{_class(topic.colour)}">{escape(topic.term)}</th>'
        f'<td lang="ar">{escape(topic.arabic)}</td><td>{escape(topic.lesson)}</td></tr>\n'
    )


def _colours(job: Job) -> str:
    def sheet(on_dark: bool) -> str:
        if job.stops:
            return "".join(
                f".{name} {{ color: {each.on(on_dark)}; }}\n"
                for name, each in _palette(job).items()
            )
        return "".join(
            f".{family.id}{'.doubled' * doubled} {{ color: {family.colour(on_dark, doubled)}; }}\n"
            for family in job.families.values()
            for doubled in sorted({False, family.silences})
        )

    return f"{sheet(False)}@media (prefers-color-scheme: dark) {{\n{sheet(True)}}}\n"


def _paragraph(job: Job, row: Row, line: Line) -> str:
    classes = [""] * len(line.text)
    for (start, end), name in _tints(job, row, line):
        classes[start:end] = [name] * (end - start)
    for first in _OPENS_LIGATURE.finditer(line.text):
        start, end = first.span()
        classes[start:end] = [classes[end] or classes[start]] * (end - start)
    for start, end in sajdah_lines(line.text):
        for at in range(start, end):
            classes[at] = "unseen" if line.text[at] == SAJDAH_LINE else f"{classes[at]} sajdah"

    def coloured(start: int, end: int) -> str:
        pieces = []
        for name, run in groupby(range(start, end), key=classes.__getitem__):
            text = escape("".join(map(line.text.__getitem__, run)))
            pieces.append(f'<span class="{name}">{text}</span>' if name else text)
        return "".join(pieces)

    pieces, done = [], 0
    for number, names in sorted(_hovers(job, row).items()):
        start, end = line.span(row.verse, *row.verse.words[number - 1])
        hover = "&#10;".join(map(escape, names))
        pieces += [coloured(done, start), f'<span title="{hover}">{coloured(start, end)}</span>']
        done = end
    body = "".join((*pieces, coloured(done, len(line.text))))
    kind, name = ("plain", "detajwīdised") if line.plain else ("original", "original")
    caption = f' data-row="{name}"' * (len(row.lines) > 1)
    return f'<p lang="ar" dir="rtl" class="{kind}"{caption}>{body}</p>'


def _tints(job: Job, row: Row, line: Line) -> Iterator[tuple[tuple[int, int], str]]:
    if row.recited:
        for start, end, colour in row.recited.colours():
            yield line.span(row.verse, start, end), _class(colour)
        return
    for start, end, family, doubled in row.verse.tints(job.families, line.plain):
        yield (line.offset(start), line.offset(end)), family + " doubled" * doubled


def _hovers(job: Job, row: Row) -> dict[int, list[str]]:
    if not row.recited:
        words = row.verse.by_word(job.families).items()
        return {n: [f"{each.hit.title} ({each.rule.id})" for each in hits] for n, hits in words}
    names: dict[int, list[str]] = {}
    for each in row.heard:
        facts = conditions(each.when, each.counts, each.needs_word_before)
        names.setdefault(each.word, []).append(f"{each.title} ({facts})")
    return names
