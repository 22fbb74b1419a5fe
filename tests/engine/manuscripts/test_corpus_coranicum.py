"""The findings in Corpus Coranicum's transcriptions, which do not ship."""

from collections import Counter

import pytest

from engine.manuscripts.library import Library
from engine.manuscripts.records import CLEAR
from engine.manuscripts.tallies import tallies
from tests.manuscripts import asked, needs_real_corpus, number_of, real_files
from tests.xml_judge import compare_with_library

pytestmark = [needs_real_corpus, pytest.mark.usefixtures("real_library")]


def attested(name):
    """For each word: its manuscript, reference, group, form and state."""
    return [
        (number_of(each.manuscript), str(place.ref), place.listed.group, each.label, each.state)
        for place in asked(name).places
        for each in place.attestations
    ]


def test_every_transcription_is_added_with_its_catalogue():
    found = Library().manuscripts()
    assert len(found) == 193
    assert sum(each.date.is_known for each in found) == 172
    assert sum(bool(each.script) for each in found) == 186
    assert sum(bool(each.provenance) for each in found) == 98
    assert all("CC BY-SA 4.0" in each.credit for each in found)


@pytest.mark.parametrize(
    ("manuscript", "regional", "printed", "neither"),
    [
        (
            13,
            "6:32:7 7:3:14 7:75:1 7:141:2 10:22:3 3:133:1 9:107:1 6:63:12",
            "3:184:10 3:184:11 7:43:17 9:100:18",
            "6:137:8",
        ),
        (
            12,
            "7:75:1 7:141:2 26:217:1 42:30:5 43:68:1 18:36:11",
            "7:43:17 36:35:5 43:71:9 18:95:3 21:30:1 25:25:5 27:21:7 28:37:1",
            "10:22:3",
        ),
        (508, "57:10:30 26:217:1 57:24:10", "23:87:2 23:89:2 25:25:5 27:21:7 28:37:1", ""),
        (377, "42:30:5 43:68:1 40:26:13", "39:64:4 40:21:16 36:35:5 43:71:9", ""),
        (780, "23:112:1 23:114:1 23:87:2 23:89:2", "21:30:1", ""),
    ],
)
def test_the_regional_variants(manuscript, regional, printed, neither):
    own = [each for each in attested("regional") if each[0] == manuscript]
    for label, expected in (("regional", regional), ("printed", printed), ("other", neither)):
        assert [ref for _, ref, _, found, _ in own if found == label] == expected.split()


def test_what_is_uncertain_or_lost_among_the_regional_variants():
    found = attested("regional")
    uncertain = {
        ref: state for number, ref, _, _, state in found if number == 13 and state != CLEAR
    }
    assert uncertain == {"7:3:14": "unclear", "7:43:17": "altered"}
    assert {(e[0], e[3]) for e in found if e[1] == "2:116:1"} == {
        (141, "printed"),
        (1454, "printed"),
    }


def test_nimah():
    clear = [each for each in attested("nimah") if each[4] == CLEAR]
    as_printed = Counter(label for _, _, group, label, _ in clear if group.endswith(label))
    assert (as_printed, len({each[0] for each in clear})) == ({"tāʾ": 55, "hāʾ": 86}, 49)
    assert [
        (ref, number) for number, ref, group, label, _ in clear if not group.endswith(label)
    ] == [
        *(("2:231:27", 1454), ("3:103:8", 549), ("14:34:8", 423), ("29:67:13", 377)),
        *(("37:57:2", 12), ("37:57:2", 377), ("37:57:2", 888)),
    ]


def test_ibrahim():
    clear = [each for each in attested("ibrahim") if each[4] == CLEAR and each[2] != "Sūrah 2"]
    short = [each[:3] for each in clear if each[3] == "without yāʾ"]
    assert (len(short), len(clear)) == (48, 246)
    assert [each.clear for each in tallies(asked("ibrahim"))[0].lines] == [
        15,
        24,
        46,
        45,
        0,
        152,
        3,
    ]
    assert [each[:2] for each in short if each[2] == "Elsewhere"] == [
        (333, "3:65:6"),
        (333, "3:67:3"),
        (377, "29:16:1"),
    ]
    assert {n: " ".join(ref for number, ref, _ in short if number == n) for n in (13, 12)} == {
        13: "4:125:12 4:125:16 4:163:13 6:161:11 9:114:4 9:114:20",
        12: "16:120:2 16:123:7 19:41:4 19:46:6 19:58:17 29:31:4 42:13:15",
    }


def test_under_one_in_a_hundred_is_missed_or_false():
    counts = compare_with_library(real_files())
    assert counts["marked"] > 14_000
    assert counts["missed"] < counts["marked"] / 100
    assert counts["false"] < counts["judged"] / 100
    assert counts["not judged"] < counts["judged"] / 50
