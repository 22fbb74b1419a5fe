"""`tajweed lesson`."""

from argparse import Namespace
from pathlib import Path

from engine.cli.console import emit, emit_json, progress_bar, tell
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.editions.references import parse_reference
from engine.errors import UsageError
from engine.lessons.instances import topic_named
from engine.lessons.plan import LessonPlan, plan_lesson
from engine.lessons.to_html import lesson_html
from engine.lessons.to_json import lesson_record
from engine.lessons.wording import LessonWording
from engine.passages.quran import quran
from engine.pronunciation.spellings import spellings
from engine.recitation.stops import parse_stops


def run(arguments: Namespace) -> int:
    suffix = Path(arguments.output or "").suffix.lower()
    if arguments.format is None and suffix in (".pdf", ".png"):
        raise UsageError("the window draws a lesson as PDF: use Tools > Lesson in tajweed-gui")
    tables = spellings() if arguments.pronunciation or arguments.spelling else {}
    passage = quran(chosen_rules(arguments), reading_asked_for(arguments))
    names = (name.strip() for each in arguments.topics for name in each.split(","))
    topics = [topic_named(name, passage.rules).id for name in names]
    indexes, stops = passage.select(arguments.range), parse_stops(arguments.stop, passage)
    with progress_bar("lesson") as progress:
        plan = _edited(plan_lesson(passage, indexes, topics, stops, None, progress), arguments)
    wording = LessonWording(plan, arguments.language, tables.get(arguments.spelling or "latin"))
    if (arguments.format or suffix[1:]) == "json":
        emit_json(lesson_record(wording, tables), arguments.output)
    else:
        emit(lesson_html(wording), arguments.output)
    for topic in plan.topics:
        if not plan.examples_of(topic):
            tell(f"note: the lesson has no example of {topic.id}")
        elif letters := plan.missing_letters(topic):
            tell(f"note: the range has no example of {topic.id} for {' '.join(letters)}")
    if not plan.exercises:
        tell("note: the range has no other āyah for an exercise")
    return 0


def _edited(plan: LessonPlan, arguments: Namespace) -> LessonPlan:
    for typed, edit in ((arguments.swap, LessonPlan.swapped), (arguments.drop, LessonPlan.without)):
        for each in typed.split(",") if typed else ():
            plan = edit(plan, plan.example_at(str(parse_reference(each, plan.passage.reading))))
    return plan
