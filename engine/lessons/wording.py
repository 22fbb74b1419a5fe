"""What a lesson says, in English or Arabic. The web page and the PDF both set these words."""

from functools import cache
from xml.etree import ElementTree

from engine.editions.corpus import Reference
from engine.editions.references import juz_and_page
from engine.editions.registry import readings
from engine.export.handout import label_for_readers
from engine.lessons.instances import Instance, Quotation
from engine.lessons.plan import LessonPlan
from engine.paths import TRANSLATIONS
from engine.pronunciation.spellings import AID, SoundSpelling
from engine.rules.model import Rule, Variant
from engine.rules.topics import Topic
from engine.translation import Say, message_in
from engine.verses.labels import conditions


class LessonWording:
    def __init__(
        self, plan: LessonPlan, language: str, spelling: SoundSpelling | None = None
    ) -> None:
        """With a `spelling`, the examples and the key have a transliteration under each word."""
        self.plan, self.is_arabic = plan, language == "ar"
        self.say = say = _arabic() if self.is_arabic else str
        passage = plan.passage
        self.title = " · ".join(map(self.name, plan.topics))
        self.range = " · ".join(filter(None, (self._range(), say(passage.reading.label))))
        self.way = plan.stops.among(set(plan.indexes)).in_words(passage, say)
        self.label = label_for_readers(passage, "original", say)
        self._spelling, self.aid = spelling, say(AID) if spelling else ""
        self.credit = f"{passage.credit} · The explanations are model-written."
        self.exercises, self.key = say("Exercises"), say("Answer key")
        self.blanks = say("Name"), say("Date")
        if len(plan.topics) == 1:
            self.task = say("Underline every place of {} in these āyāt.").format(self.title)
        else:
            names = say(", ").join(map(self.name, plan.topics))
            self.task = say("Underline every place of these rules, and name each: {}.").format(
                names
            )
        if not plan.exercises:
            self.task = say("The range has no other āyah for an exercise. Choose a wider one.")

    def name(self, named: Topic | Rule | Variant) -> str:
        return named.arabic if self.is_arabic and named.arabic else named.term

    def heading(self, topic: Topic) -> str:
        return topic.arabic if self.is_arabic else f"{topic.term} · {topic.arabic}"

    def definition(self, topic: Topic) -> str:
        return self.say(topic.lesson)

    def lacking(self, topic: Topic) -> str:
        """What the range has no example of."""
        say, plan = self.say, self.plan
        if not any(each.topic is topic for each in plan.found):
            return say("The range has no place for this rule.")
        letters = " ".join(plan.missing_letters(topic))
        return say("The range has no example for: {}").format(letters) if letters else ""

    def remark(self, example: Instance) -> str:
        """Its kind, if that has a name of its own, and whether it needs a stop or a start."""
        hit = example.hit
        parts = [self.name(hit.naming)] if hit.title != example.topic.term else []
        if hit.when in ("stopping", "starting"):
            parts.append(conditions(hit.when, say=self.say))
        return self.say(", ").join(filter(None, parts))

    def answer(self, answer: Instance) -> str:
        return self.name(answer.hit.naming) or self.name(answer.topic)

    def answer_remark(self, answer: Instance) -> str:
        """Nobody was asked for the name of a lesson's only rule."""
        return self.answer(answer) if len(self.plan.topics) > 1 else self.remark(answer)

    def transliteration(self, quotation: Quotation) -> list[str]:
        """A text for each of its words. Empty if the lesson has none."""
        if (spelling := self._spelling) is None:
            return []
        return [each.spelt(spelling) for each in self.plan.pronounced(quotation)]

    def _range(self) -> str:
        """A whole sūrah, juzʾ or page is called by its name."""
        say, passage, indexes = self.say, self.plan.passage, list(self.plan.indexes)
        surah, ayah, _ = passage.verses[indexes[0]]
        juz, page = juz_and_page(Reference(surah, ayah), passage.reading)
        named = passage.reading.corpus.surahs[surah - 1]
        captions = {
            "all": say("The whole Qurʾān"),
            str(surah): say("Sūrah {}").format(named.arabic if self.is_arabic else named.name),
            f"juz {juz}": say("Juzʾ {}").format(juz),
            f"page {page}": say("Page {}").format(page),
        }
        fitting = (caption for key, caption in captions.items() if passage.select(key) == indexes)
        return next(fitting, f"\u2066{passage.heading(indexes, say)}\u2069")


@cache
def _arabic() -> Say:
    """Reads the window's catalogue, since a command has no Qt to do that."""
    found = {each.name: each.arabic for each in readings()}
    templates = []
    for context in ElementTree.parse(TRANSLATIONS / "ar.ts").iterfind("context"):
        name = context.findtext("name")
        for message in context.iterfind("message") if name in ("Engine", "Message") else ():
            source = message.findtext("source", "")
            found[source] = message.findtext("translation") or source
            templates += [source] if name == "Message" else []

    def look_up(text: str) -> str:
        return found.get(text, text)

    return lambda text: found.get(text) or message_in(text, templates, look_up)
