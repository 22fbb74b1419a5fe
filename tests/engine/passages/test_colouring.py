from itertools import combinations

import numpy as np
import pytest

import engine
from engine.script.alphabet import PAUSE_SIGNS
from tests.texts import named

QURAN = engine.quran()
RULES = QURAN.rules
GROUNDS = {False: ("#fffefb", "#1b1b1b"), True: ("#191b1e", "#ecebe7")}
# Machado, Oliveira and Fernandes (2009): sight without the long, middle or short cone.
LACKING_A_CONE = [
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
]
TO_CONES = np.array([[0.412, 0.536, 0.051], [0.212, 0.681, 0.107], [0.088, 0.282, 0.630]])
TO_OKLAB = np.array([[0.210, 0.794, -0.004], [1.978, -2.429, 0.451], [0.026, 0.783, -0.809]])


def linear(name):
    values = np.array(list(bytes.fromhex(name[1:]))) / 255
    return np.where(values < 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def coloured(reference, colouring):
    verse = QURAN.verse(reference)
    spans = colouring.spans(verse, QURAN.recite(verse.index), RULES)
    return [(verse.text[start:end], colour.id) for start, end, colour in spans]


@pytest.mark.parametrize("dark", [False, True])
@pytest.mark.parametrize("palette", engine.PALETTES)
@pytest.mark.parametrize("by", ["written", "recitation"])
@pytest.mark.parametrize("reading", engine.readings(), ids=lambda each: each.id)
def test_colours_can_be_read_and_told_apart(reading, by, palette, dark):
    paper, ink = GROUNDS[dark]
    legend = engine.Colouring(by, palette).legend(reading.rules)
    colours = [linear(each.on(dark)) for each in legend]
    # The other readings have up to four colours more, and without a cone there is less room.
    least = 0.075 if reading.base and palette == "safe" else 0.1
    for colour in colours:
        pair = [each @ (0.2126, 0.7152, 0.0722) + 0.05 for each in (colour, linear(paper))]
        assert max(pair) / min(pair) >= 3  # WCAG's level for large text
    for eye in [np.eye(3), *(LACKING_A_CONE if palette == "safe" else ())]:
        seen = [np.clip(np.array(eye) @ each, 0, 1) for each in (*colours, linear(ink))]
        places = [TO_OKLAB @ np.cbrt(TO_CONES @ each) for each in seen]
        assert min(np.linalg.norm(a - b) for a, b in combinations(places, 2)) >= least


@pytest.mark.parametrize("by", ["written", "recitation"])
def test_only_what_a_rule_touched_is_coloured(by):
    colouring = engine.Colouring(by)
    fifth = coloured("2:5", colouring)
    assert (named("DAGGER MADD"), "madd-4-5") in fifth
    assert (named("NUN"), "unread") in fifth
    assert not [each for each in fifth if each[0].startswith(named("LAM FATHA"))]
    assert (named("OPEN_A"), "unread") in coloured("2:2", colouring)
    assert named("MAQSURA") not in dict(coloured("2:2", colouring))
    assert (named("SMALL_WAW"), "madd-2") in coloured("112:4", colouring)
    assert named("HA DAMMA") not in dict(coloured("112:4", colouring))
    for ayah in range(1, 40):
        letters = "".join(text for text, _ in coloured(f"2:{ayah}", colouring))
        assert not set(letters) & set(PAUSE_SIGNS + " ")


def test_every_rule_that_writes_has_an_entry_and_those_of_nun_differ():
    entries = {
        topic: RULES.written_colour(rule, topic).id
        for rule in RULES
        if not rule.match
        for topic in rule.topics or [""]
    }
    nun = ("idgham-ghunnah", "idgham-no-ghunnah", "iqlab", "ikhfa")
    assert [entries[each] for each in nun] == ["idgham", "unread", "iqlab", "ikhfa"]


def test_hiding_is_kept_apart_for_each_legend():
    only = engine.Colouring("recitation").showing({"qalqalah"}, RULES)
    assert {each for _, each in coloured("112:3", only)} == {"qalqalah"}
    written = engine.Colouring("written", hidden=only.hidden | {"madd"})
    shown = {each.id for each in written.legend(RULES) if not written.shows(each, RULES)}
    assert shown == {"madd-6"}
    assert "madd-4-5" not in dict(map(reversed, coloured("2:5", written)))
    assert written.showing({each.id for each in RULES.written}, RULES).hidden == only.hidden


def test_own_colours_and_wrong_ones():
    own = engine.Colouring(own=(("ikhfa", "#102030", "#a0b0c0"),))
    ((*_, colour),) = own.spans(QURAN.verse("113:2"), None, RULES)
    assert (colour.light, colour.dark) == ("#102030", "#a0b0c0")
    for wrong in ({"by": "x"}, {"palette": "x"}, {"own": (("ikhfa", "red;}", "#000000"),)}):
        with pytest.raises(engine.UsageError):
            engine.Colouring(**wrong)
