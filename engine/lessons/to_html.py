"""A lesson as one web page that needs no other file, and prints its key on a sheet of its own."""

from collections.abc import Iterator

from engine.export.html_verse import above_its_sounds, coloured_html
from engine.export.markup import escape
from engine.export.to_html import SOUNDS_STYLE, TEXT_STYLE, font_face
from engine.lessons.instances import Instance, Quotation
from engine.lessons.plan import Exercise
from engine.lessons.wording import LessonWording
from engine.passages.colours import as_in_browsers
from engine.rules.topics import Topic

_STYLE = """
body { max-width: 722px; margin: 36px auto; padding: 0 1rem; font: 13px system-ui, sans-serif;
  color: #1b1b1b; background: #fff; }
h1, .range, .way { margin: .3rem 0; text-align: center; }
h1 { font-size: 22px; }
h2 { margin: .9rem 0 .2rem; font-size: 15px; break-after: avoid; }
p { margin: .2rem 0; }
.quran { font: 26px/1.9 Mushaf, serif; }
.letters { font: 22px/1.6 serif; text-align: center; word-spacing: .4em; }
.way, small, .lacking, footer { color: #69665f; }
.places { display: grid; grid-template-columns: repeat(auto-fill, minmax(170px, 1fr)); gap: 4px; }
.place { padding: 0 4px 2px; border: 1px solid #dedacf; border-radius: 6px; text-align: center;
  break-inside: avoid; }
.place > .quran { display: block; font-size: 23px; }
.place b { font: 15px/1 serif; color: #1b1b1b; }
.part + .part { margin-top: 4rem; break-before: page; }
.blanks { display: flex; gap: 2rem; margin: 1.2rem 0; }
.blanks span { flex: 1; border-bottom: 1px solid; }
.exercises, .exercise { break-inside: avoid; }
.exercise { padding: 2px 0; }
.exercise > small { float: left; margin: 18px 8px 0 0; }
.exercise p { text-align: right; }
.asked { border-bottom: 1px solid #dedacf; }
.modified { padding: .4rem; border: 1.5px solid; color: #d0342c; font-weight: bold; }
footer { margin-top: 1rem; font-size: 10px; }
@media print { body, .part + .part { margin: 0 auto; } * { print-color-adjust: exact; } }
"""


def lesson_html(wording: LessonWording) -> Iterator[str]:
    plan = wording.plan
    language = 'lang="ar" dir="rtl"' if wording.is_arabic else 'lang="en"'
    colours = "".join(f".as-{e.id} {{ color: {e.light}; }}\n" for e in plan.colours.values())
    sounds = SOUNDS_STYLE if wording.aid else ""
    yield (
        f'<!DOCTYPE html>\n<html {language}>\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(wording.title)}</title>\n<style>{_STYLE}{TEXT_STYLE}{colours}"
        f"{sounds}{font_face(plan.passage.reading)}</style>\n</head>\n<body>\n"
    )
    topics = "".join(_topic(wording, each) for each in plan.topics)
    task = f"<p>{escape(wording.task)}</p>\n"
    if not plan.exercises:
        yield _part(wording, wording.title, topics + task)
    else:
        blanks = "".join(f"<span>{escape(each)}</span>" for each in wording.blanks)
        asked, answered = (
            "".join(_exercise(wording, *each, is_key) for each in enumerate(plan.exercises, 1))
            for is_key in (False, True)
        )
        exercises = (
            f'<div class="exercises">\n<h2>{escape(wording.exercises)}</h2>\n'
            f'<p class="blanks">{blanks}</p>\n{task}{asked}</div>\n'
        )
        yield _part(wording, wording.title, topics + exercises)
        yield _part(wording, wording.key, task + answered)
    yield "</body>\n</html>\n"


def _part(wording: LessonWording, title: str, body: str) -> str:
    label = f'<p class="modified">{escape(wording.label)}</p>\n' if wording.label else ""
    label += f'<p class="aid">{escape(wording.aid)}</p>\n' if wording.aid else ""
    return (
        f'<section class="part">\n<h1>{escape(title)}</h1>\n'
        f'<p class="range">{escape(wording.range)}</p>\n<p class="way">{escape(wording.way)}</p>\n'
        f'{label}{body}<footer dir="ltr">{escape(wording.credit)}</footer>\n</section>\n'
    )


def _topic(wording: LessonWording, topic: Topic) -> str:
    plan, colour = wording.plan, f"as-{wording.plan.colours[topic.id].id}"
    html = f'<h2 class="{colour}">{escape(wording.heading(topic))}</h2>\n'
    html += f"<p>{escape(wording.definition(topic))}</p>\n"
    if topic.letters:
        html += f'<p class="letters {colour}" lang="ar" dir="rtl">{" ".join(topic.letters)}</p>\n'
    if lacking := wording.lacking(topic):
        html += f'<p class="lacking">{escape(lacking)}</p>\n'
    examples = (_place(wording, each, wording.remark(each)) for each in plan.examples_of(topic))
    return f'{html}<div class="places" dir="rtl">\n{"".join(examples)}</div>\n'


def _place(wording: LessonWording, place: Instance, remark: str) -> str:
    parts = [f"<b>{place.letter}</b>"] if place.letter else []
    parts += (f"<bdi>{escape(each)}</bdi>" for each in (place.reference, remark) if each)
    text = _quoted(wording, place.quotation, wording.transliteration(place.quotation))
    return (
        f'<div class="place"><span class="quran" lang="ar">{text}'
        f"</span><small>{' · '.join(parts)}</small></div>\n"
    )


def _exercise(wording: LessonWording, number: int, exercise: Exercise, is_key: bool) -> str:
    passage, quotation = wording.plan.passage, exercise.quotation
    # In the task, the colours and the transliteration would give the answers away.
    sounds = wording.transliteration(quotation) if is_key else []
    text = _quoted(wording, quotation if is_key else quotation._replace(marked=[]), sounds)
    html = (
        f'<div class="exercise{"" if is_key else " asked"}">'
        f"<small><bdi>{number}</bdi> · <bdi>{passage.label(exercise.verse)}</bdi></small>"
        f'<p class="quran" lang="ar" dir="rtl">{text}{passage.verses[exercise.verse].medallion}</p>'
    )
    if is_key:
        answers = (_place(wording, each, wording.answer_remark(each)) for each in exercise.answers)
        html += f'<div class="places" dir="rtl">\n{"".join(answers)}</div>'
    return html + "</div>\n"


def _quoted(wording: LessonWording, quotation: Quotation, sounds: list[str]) -> str:
    plan, classes = wording.plan, [""] * len(quotation.text)
    spans = [(start, end, plan.colours[topic]) for start, end, topic in quotation.marked]
    for start, end, colour in as_in_browsers(quotation.text, spans):
        classes[start:end] = [f"as-{colour.id}"] * (end - start)
    drawn = plan.passage.reading.for_drawing(quotation.text)
    stops = {drawn.offset(each.end) for each in quotation.words if each[:2] in plan.stops.at}
    length = len(drawn.text)
    write = coloured_html(drawn.text, drawn.spread(classes), [""] * length, stops)
    if not sounds:
        return write(0, length)
    words = (write(drawn.offset(each.start), drawn.offset(each.end)) for each in quotation.words)
    return " ".join(
        above_its_sounds(f"<span>{word}</span>", said)
        for word, said in zip(words, sounds, strict=True)
    )
