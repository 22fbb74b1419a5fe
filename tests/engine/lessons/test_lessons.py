import json
from html.parser import HTMLParser

import pytest
import regex

import engine
from engine.lessons.instances import topic_named
from engine.lessons.plan import plan_lesson
from engine.recitation.stops import parse_stops
from engine.script.alphabet import spell
from engine.script.skeleton import letters_of
from tests.readings import OTHERS, needs_real_files
from tests.texts import text

QURAN = engine.quran()
TOPICS = QURAN.rules.topics


def planned(topics, verses="juz 30", stops="ayah"):
    chosen = parse_stops(stops, QURAN)
    return plan_lesson(QURAN, QURAN.select(verses), topics.split(), chosen)


def lesson(cli, *arguments):
    status, output, _ = cli("lesson", *arguments, "--format", "json")
    assert status == 0
    return json.loads(output)


def heard(reference, topics, stops="ayah"):
    """By the public API, which the lessons do not use."""
    words = engine.HAFS.recite(reference, stops=stops)
    return [
        (word.reference, hit.topic) for word in words for hit in word.hits if hit.topic in topics
    ]


def test_the_examples_cover_the_letters_each_with_its_cause(cli):
    examples = lesson(cli, "ikhfa", "--range", "juz 30")["examples"]
    assert "".join(each["letter"] for each in examples) == TOPICS["ikhfa"].letters
    for each in examples:
        assert each["text"] in text(each["ref"].rpartition(":")[0])
        assert (each["ref"], "ikhfa") in heard(each["ref"], ["ikhfa"])
        following = letters_of(each["text"][each["marks"][0]["end"] :])
        assert following.lstrip(spell("ALIF MAQSURA"))[0] == each["letter"]


@pytest.mark.parametrize("stops", ["ayah", "none", "signs"])
@pytest.mark.parametrize("topics", [["qalqalah"], ["izhar", "ikhfa", "iqlab"], ["silah-sughra"]])
def test_the_key_answers_exactly_what_is_asked(cli, topics, stops):
    record = lesson(cli, *topics, "--range", "67-72", "--stop", stops)
    exercises = record["exercises"]
    assert len(exercises) >= 3
    for each in exercises:
        assert each["text"] == text(each["ref"])
        answers = [(answer["ref"], answer["topic"]) for answer in each["answers"]]
        assert answers == heard(each["ref"], topics, stops)
        assert all(answer["text"] in each["text"] for answer in each["answers"])
    assert {answer["topic"] for each in exercises for answer in each["answers"]} == set(topics)
    for each in record["examples"]:
        assert (each["ref"], each["topic"]) in heard(each["ref"], topics, stops)
        assert each["ref"].rpartition(":")[0] not in {one["ref"] for one in exercises}


def test_every_topic_that_is_heard_gives_a_lesson():
    verses = "2:1-40, 11:41, 12:11, 18:1-2, 21:88, 36:52, 41:44, 52:37, 69, 75:27, 77:20, 96, 106"
    heard_there = {hit.topic for v in QURAN.recite_many(QURAN.select(verses)) for hit in v.hits}
    assert len(heard_there) > 50
    for topic in sorted(heard_there):
        for example in planned(topic, verses).examples:
            quotation = example.quotation
            assert quotation.marked, topic
            assert all(0 <= a < b <= len(quotation.text) for a, b, _ in quotation.marked), topic


def test_an_example_has_the_neighbour_that_it_needs():
    assert all(len(each.words) == 2 for each in planned("silah-sughra").examples)
    heavy = [each.quotation.text for each in planned("lam-heavy").examples]
    assert all(" " in each for each in heavy if each.startswith(spell("WASLA")))
    (example,) = planned("iqlab", "112", "none").examples
    assert example.quotation.text == f"{text('112:4').split()[-1]} {text('113:0').split()[0]}"
    with pytest.raises(engine.UsageError, match="no place"):
        planned("iqlab", "112")


def test_what_the_range_lacks_is_said(cli):
    _, output, errors = cli("lesson", "ikhfa,iqlab", "--range", "113")
    assert "no example for" in output
    assert ("no example of iqlab" in errors, "no example of ikhfa for" in errors) == (True, True)
    assert "no other āyah" in cli("lesson", "ikhfa", "--range", "113:2")[2]


def test_an_example_is_dropped_or_swapped_and_the_exercises_stay(cli):
    before = lesson(cli, "qalqalah", "--range", "juz 30")
    first, second, *rest = before["examples"]
    edits = "--swap", first["ref"], "--drop", second["ref"]
    after = lesson(cli, "qalqalah", "--range", "juz 30", *edits)
    swapped, *kept = after["examples"]
    assert (swapped["letter"], kept) == (first["letter"], rest)
    assert (swapped["text"] != first["text"], after["exercises"]) == (True, before["exercises"])
    assert cli("lesson", "qalqalah", "--range", "112", "--drop", "1:1:1")[0] == 2


def test_swapping_goes_round():
    plan, seen = planned("iqlab", "90-104"), []
    while plan.examples[0] not in seen:
        seen.append(plan.examples[0])
        plan = plan.without(plan.examples[-1]) if len(seen) == 1 else plan
        plan = plan.swapped(plan.examples[0])
    assert (plan.examples[0], len(seen) > 1) == (seen[0], True)


class Visible(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text = ""
        self.feed(html.partition("</style>")[2])

    def handle_data(self, data):
        self.text += data


def test_the_web_page_has_every_part_and_the_text_whole(cli, tmp_path):
    record = lesson(cli, "ikhfa", "--range", "juz 30")
    cli("lesson", "ikhfaa", "--range", "juz 30", "-o", tmp_path / "a.html")
    html = (tmp_path / "a.html").read_text(encoding="utf-8")
    page = Visible(html).text
    parts = [TOPICS["ikhfa"].lesson, "Exercises", "Name", "Date", "Answer key"]
    assert sorted(parts, key=page.index) == parts
    assert all(each["text"] in page and each["ref"] in page for each in record["examples"])
    assert all(page.count(each["text"]) == 2 for each in record["exercises"])
    asked = html.partition('class="exercises"')[2].partition("</section>")[0]
    assert ("as-topic" in asked, "base64" in html, "Juzʾ 30" in page) == (False, True, True)


def test_in_arabic_only_the_credit_is_not(cli):
    html = cli("lesson", "qalqalah", "madd-arid", "--range", "85", "--language", "ar")[1]
    page = Visible(regex.sub("<footer.*?</footer>", "", html)).text
    assert ('dir="rtl"' in html, regex.findall(r"\p{Latin}+", page)) == (True, [])


def test_a_text_that_users_rules_changed_is_labelled(cli):
    arguments = "lesson", "ikhfa", "--range", "2:51-60", "--rules", engine.EXAMPLE_RULES
    assert 'class="modified">MODIFIED' in cli(*arguments)[1]
    assert json.loads(cli(*arguments, "--format", "json")[1])["source"].startswith("MODIFIED")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["madd"], "fits several topics"),
        (["nothing"], "no topic"),
        (["ikhfa", "--range", "juz 31"], "30 aǧzāʾ"),
        (["ikhfa", "-o", "a.pdf"], "Tools > Lesson"),
        (list(TOPICS)[:6], "one to 5"),
    ],
)
def test_wrong_usage(cli, arguments, message):
    status, _, errors = cli("lesson", *arguments)
    assert (status, message in errors) == (2, True)


def test_a_topic_is_found_by_any_of_its_names():
    for topic in TOPICS.values():
        assert topic_named(topic.id, QURAN.rules) is topic_named(topic.arabic, QURAN.rules) is topic


@needs_real_files
def test_a_lesson_on_naql_is_in_the_codes_of_warsh(cli, real_readings):
    record = lesson(cli, "naql", "--reading", "warsh", "--range", "juz 30")
    printed = engine.reading("warsh").quran()
    assert record["exercises"]
    assert all(" " in each["text"] for each in record["examples"] if "tanwin" in each["rule"])
    assert all(each["text"] == printed.verse(each["ref"]).text for each in record["exercises"])


@pytest.mark.parametrize("name", OTHERS)
def test_a_change_of_hamza_that_the_word_before_causes_needs_that_word(name):
    for rule in engine.reading(name).rules:
        looks_back = rule.restore and regex.search(r"\(\?<=.*\{GAP\}\+\.+\)", rule.restore.pattern)
        if looks_back and rule.topic in ("naql", "ibdal", "tashil"):
            assert rule.holds == "joined", rule.id
