"""A lesson for programs. Its texts are in the reading's own encoding."""

from collections.abc import Mapping

from engine.export.model import JSON_FORMAT
from engine.export.to_json import way_record
from engine.lessons.instances import Instance, Quotation
from engine.lessons.wording import LessonWording
from engine.pronunciation.spellings import AID, SoundSpelling
from engine.rules.topics import Topic


def lesson_record(
    wording: LessonWording, spellings: Mapping[str, SoundSpelling] | None = None
) -> dict[str, object]:
    """With `spellings`, each quotation has its words in each of them."""
    plan = wording.plan
    passage = plan.passage

    def topic(each: Topic) -> dict[str, object]:
        return {
            "id": each.id,
            "name": each.term,
            "arabic": each.arabic,
            "definition": wording.definition(each),
            "letters": list(each.letters),
            "missing_letters": list(plan.missing_letters(each)),
            "colour": plan.colours[each.id].light,
        }

    def quoted(quotation: Quotation) -> dict[str, object]:
        own = passage.reading.recode(quotation.text)
        marks = [
            {"start": own.offset(start), "end": own.offset(end), "topic": name}
            for start, end, name in quotation.marked
        ]
        if not spellings:
            return {"text": own.text, "marks": marks}
        words = [
            {"start": own.offset(word.start), "end": own.offset(word.end)}
            | {name: said.spelt(table) for name, table in spellings.items()}
            for word, said in zip(quotation.words, plan.pronounced(quotation), strict=True)
        ]
        return {"text": own.text, "marks": marks, "pronunciation": words}

    def place(each: Instance) -> dict[str, object]:
        return {
            "ref": each.reference,
            **quoted(each.quotation),
            "topic": each.topic.id,
            "rule": each.hit.rule.id,
            "name": wording.answer(each),
            "letter": each.letter or None,
            "when": each.hit.when,
        }

    return {
        "format": JSON_FORMAT,
        "source": passage.source,
        "encoding": passage.reading.encoding,
        "reading": passage.reading.id,
        **way_record(passage.reading),
        "range": passage.heading(plan.indexes),
        "stop": plan.stops.among(set(plan.indexes)).describe(passage),
        **({"aid": wording.say(AID)} if spellings else {}),
        "topics": [*map(topic, plan.topics)],
        "examples": [*map(place, plan.examples)],
        "task": wording.task,
        "exercises": [
            {
                "ref": passage.label(each.verse),
                **quoted(each.quotation),
                "answers": [*map(place, each.answers)],
            }
            for each in plan.exercises
        ],
    }
