"""A handout as one page that needs no other file."""

import base64
from collections.abc import Iterator

from engine.editions.corpus import Surah
from engine.editions.reading import Reading
from engine.export.handout import Lesson, Part, Sheet
from engine.export.html_verse import verse_html
from engine.export.markup import escape
from engine.export.model import ExportJob
from engine.progress import Progress, part

# A browser gives a mark the colour of its letter, unless a direction mark, which has no shape and
# is not copied, stands between them. That is the class `apart`.
TEXT_STYLE = """
.apart::before { content: "\\200F"; }
.sajdah { text-decoration: overline 1px CanvasText; text-decoration-skip-ink: none; }
.stop { display: inline-block; width: .44em; height: .44em; margin: 0 -.22em; border-radius: .09em;
  vertical-align: -.66em; background: #0f6b50 center / 50% 50% no-repeat;
  background-image: linear-gradient(90deg, #fff 36%, #0000 0 64%, #fff 0); }
.unseen { font-size: 0; }
"""
"""For what `coloured_html` writes."""
# The sounds cannot be selected, so that a verse is copied without them.
SOUNDS_STYLE = """
.sounded { display: inline-grid; margin-bottom: .3em; padding: 0 .1em; text-align: center; }
.sounds { font: max(.44em, 11px)/1.5 system-ui, sans-serif; opacity: .75; white-space: nowrap;
  -webkit-user-select: none; user-select: none; }
.aid { margin: .4rem 0; text-align: center; }
"""
_STYLE = """
:root { color-scheme: light dark; }
body { max-width: 722px; margin: 36px auto; padding: 0 1rem; font: 13px system-ui, sans-serif; }
h1, h3, .range, .way { margin: .4rem 0; text-align: center; }
h1 { font-size: 22px; }
h3 { font-size: 15px; }
h2 { margin: 10px 56px 6px; padding-bottom: 7px; border: 1px solid #8885; border-radius: 10px;
  font: inherit; text-align: center; break-after: avoid; }
h2 .quran { display: block; }
.quran, p[lang] { font: var(--size)/2 Mushaf, "Amiri Quran", "Scheherazade New", serif; }
.verse { display: flex; direction: ltr; align-items: baseline; padding: 6px 0;
  break-inside: avoid; }
.verse > a { min-width: 46px; padding-left: 10px; font-size: 11px; opacity: .7; }
p[lang] { flex: 1; min-width: 0; margin: 0 var(--size) 0 0; overflow-wrap: anywhere; }
.basmala p { text-align: center; }
.pair { display: inline-grid; margin-bottom: .3em; padding: 0 .1em; text-align: center; }
.pair .plain { border-radius: .2em; background: #8881; }
.changed .plain { background: #f0b40038; box-shadow: inset 0 -2px #c79400; }
.last { white-space: nowrap; }
p [title]:hover { background: #8883; border-radius: .3rem; cursor: help; }
.legend { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem; justify-content: center; padding: 0; }
.legend li { list-style: none; }
.swatch::before { content: "\\25A0  "; }
.legend span { color: CanvasText; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; }
.part + .part { margin-top: 4rem; break-before: page; }
.modified { padding: .4rem; border: 1.5px solid; color: #d0342c; font-weight: bold; }
.topics { margin-top: 1rem; }
.topics tr { border-top: 1px solid #8885; break-inside: avoid; }
.topics td, .topics th { padding: 6px; text-align: start; vertical-align: top; }
.topics th { width: 22%; }
.topics th small { display: block; color: CanvasText; font-weight: normal; }
.topics .words { text-align: right; }
.words .quran { font-size: 20px; }
.words > span { display: inline-block; margin-left: 14px; }
.words small { margin-right: 4px; font-size: 10px; opacity: .7; }
footer { margin-top: 2rem; font-size: 10px; opacity: .7; }
@media print { body, .part + .part { margin: 0 auto; } * { print-color-adjust: exact; } }
"""


def write(job: ExportJob) -> Iterator[str]:
    sheet = Sheet(job.passage, job.indexes, job.options, part(job.progress, 0, 2))
    handout, title = sheet.handout, escape(sheet.title)
    # The font would draw the zero and the sukūn of another encoding wrongly.
    reading = job.passage.reading
    font = font_face(reading) if job.encoding.name == reading.encoding else ""
    sounds = SOUNDS_STYLE if job.options.pronunciation else ""
    language = 'lang="ar" dir="rtl"' if handout.is_arabic else 'lang="en"'
    yield (
        f'<!DOCTYPE html>\n<html {language}>\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>:root {{ --size: {handout.size}pt; }}"
        f"{_STYLE}{TEXT_STYLE}{sounds}{_colours(sheet)}{font}</style>\n</head>\n<body>\n"
    )
    for number, each in enumerate(sheet.parts):
        count = len(sheet.parts)
        yield from _part(job, sheet, each, part(job.progress, count + number, 2 * count))
    if sheet.lessons:
        rows = (_lesson(job, sheet, each) for each in sheet.lessons)
        yield from ('<table class="topics">\n', *rows, "</table>\n")
    source = job.passage.source if handout.worksheet else job.source()
    yield f'<footer dir="ltr">{escape(source)}</footer>\n</body>\n</html>\n'


def _part(job: ExportJob, sheet: Sheet, each: Part, progress: Progress | None) -> Iterator[str]:
    yield f'<div class="part">\n<h1 dir="auto">{escape(sheet.title)}</h1>\n'
    if sheet.title != sheet.range:
        yield f'<p class="range" dir="auto">{escape(sheet.range)}</p>\n'
    if each.heading:
        yield f"<h3>{escape(each.heading)}</h3>\n"
    if each.is_coloured and sheet.legend:
        names = ((entry.id, escape(sheet.handout.say(entry.name))) for entry in sheet.legend)
        items = (f'<li class="swatch as-{key}"><span>{name}</span></li>' for key, name in names)
        yield f'<ul class="legend">{"".join(items)}</ul>\n'
    if sheet.way:
        yield f'<p class="way">{escape(sheet.way)}</p>\n'
    # A browser repeats the head of a table on every printed page.
    labels = (("aid", each.aid), ("modified", each.label))
    said = "".join(f'<p class="{kind}">{escape(text)}</p>' for kind, text in labels if text)
    head = f"<thead><tr><td>{said}</td></tr></thead>" if said else ""
    yield f'<table role="presentation">{head}<tbody><tr><td>\n'
    for shown in sheet.verses(each, progress):
        if shown.opens:
            yield _title(job, sheet, shown.opens)
        yield verse_html(job, sheet, each, shown)
    yield "</td></tr></tbody></table>\n</div>\n"


def _title(job: ExportJob, sheet: Sheet, surah: Surah) -> str:
    name = f'<span class="quran" lang="ar">{escape(job.encoded(surah.drawn))}</span>'
    return f"<h2>{name}{escape(surah.caption(sheet.handout.is_arabic))}</h2>\n"


def _lesson(job: ExportJob, sheet: Sheet, lesson: Lesson) -> str:
    name, other = map(escape, lesson.names(sheet.handout.is_arabic))
    swatch = f'<span class="swatch as-{lesson.colour.id}"></span>' if lesson.colour else ""
    words = "".join(
        f'<span><span class="quran" lang="ar">{escape(job.encoded(text))}</span>'
        f"<small><bdi>{escape(number)}</bdi></small></span>"
        for number, text in lesson.words
    )
    places = escape(sheet.handout.say("Places: {}").format(lesson.count))
    return (
        f'<tr id="{escape(lesson.id)}"><th>{swatch}{name}<small>{other}</small>'
        f"<small>{places}</small></th><td>{escape(lesson.text)}"
        f'<div class="words" dir="rtl">{words}</div></td></tr>\n'
    )


def _colours(sheet: Sheet) -> str:
    def rules(on_dark: bool) -> str:
        entries = sheet.colouring.legend(sheet.passage.rules)
        return "".join(f".as-{each.id} {{ color: {each.on(on_dark)}; }}\n" for each in entries)

    return f"{rules(False)}@media screen and (prefers-color-scheme: dark) {{\n{rules(True)}}}\n"


def font_face(reading: Reading) -> str:
    font = base64.b64encode(reading.font.file.read_bytes()).decode()
    ranges = ", ".join(f"U+{first:X}-{last:X}" for first, last in reading.font.ranges)
    return (
        f"@font-face {{ font-family: Mushaf; unicode-range: {ranges}, U+200F;\n"
        f"src: url(data:font/ttf;base64,{font}); }}\n"
    )
