"""Redoing only what a change can reach gives what a full run does."""

import random
from dataclasses import replace

import pytest

import engine
from engine.cascade import pass_lists
from engine.cascade.incremental import KeptRun
from engine.cascade.runner import counted
from engine.passages.quran import quran_around
from engine.script.alphabet import from_bundled
from engine.script.pattern_bounds import line_reach
from engine.script.patterns import expand
from tests.texts import abridged, plain, text

RULES = engine.builtin_rules()
LAYER = [rule for rule in RULES if rule.restore]
SAMPLE = "2:1-60,18:1-9,19:1-9,36:1-9,42:1-3,53,55,69,75-114"
# Short, long and unbounded reaches, and matches whose places depend on all the text before them.
OWN = {
    "inside": ("(?<={KHA}{FATHA}){DHAL}{SUKUN}{TA}", "{DHAL}{TA}{SHADDA}"),
    "across": (r"{TANWIN_U}({GAP}+{HHA})", r"{OPEN_U}\1{SHADDA}"),
    "feeds others": (r"{NUN}{FATHA}(?={GAP}+[{BA}{MIM}])", "{NUN}{SUKUN}"),
    "three on": (r"{DAL}{TANWIN}(?={GAP}+\w+{GAP}+\w+{GAP}+\w+{GAP}+{LAM})", "{DAL}{SUKUN}"),
    "far": (r"{ZZA}{FATHA}(?=[^{ZZA}]*{ZZA}{DAMMA})", "{ZZA}{KASRA}"),
    "every other word": (r"({IN_WORD}+{GAP}+{IN_WORD}+)", r"\1{TATWEEL}"),
    "first": (r"^{BA}", "{TA}"),
}


def own(name, family="idgham", after=""):
    rewrite = engine.Rewrite(*OWN[name])
    return engine.Rule(
        name.replace(" ", "-"), family, name, remove=rewrite, restore=rewrite, after=after
    )


def changed_rules(seed):
    chance, file = random.Random(seed), engine.RuleFile()
    for _ in range(chance.randint(1, 3)):
        rule, other = chance.sample(LAYER, 2)
        file = chance.choice(
            [
                file.with_disabled(rule.id),
                file.with_rule(replace(rule, unless=())),
                file.with_rule(replace(rule, after=other.id)),
                file.with_rule(own(chance.choice(list(OWN)), after=other.id)),
            ]
        )
    return file.applied()


@pytest.fixture(scope="module")
def kept():
    writing = KeptRun(pass_lists.restoration(RULES), from_bundled(plain(SAMPLE)))
    return writing, KeptRun(pass_lists.removal(RULES), from_bundled(text(SAMPLE)))


@pytest.mark.parametrize("most_astray", [0.15, 1])
@pytest.mark.parametrize("seed", range(20))
def test_a_kept_run(kept, seed, most_astray, monkeypatch):
    monkeypatch.setattr("engine.cascade.incremental._MOST_ASTRAY", most_astray)
    rules, source = changed_rules(seed), from_bundled(plain(SAMPLE))
    for run, passes in zip(
        kept, (pass_lists.restoration(rules), pass_lists.removal(rules)), strict=True
    ):
        expected = counted(passes, source)
        assert run.again(passes, source) == expected
        source = expected[0]


@pytest.mark.parametrize("seed", range(3))
def test_a_preview(seed):
    rules = changed_rules(seed)
    preview = engine.preview_rules(rules, edition=abridged())
    assert preview.passage.verses == engine.quran(rules, abridged()).verses
    all_plain = "\n".join(verse.text for verse in engine.quran(None, abridged()).plain_verses)
    source = from_bundled("\n".join(verse.text for verse in preview.passage.verses))
    back, hits = counted(pass_lists.recitation(rules) + pass_lists.removal(rules), source)
    assert (preview.removed, preview.reversible) == (hits, back == from_bundled(all_plain))
    quick = engine.preview_rules(rules, edition=abridged(), unmarked=False)
    kept = {key: n for key, n in hits.items() if not (rules[key].match and rules[key].built_in)}
    assert (quick.removed, quick.changes) == (kept, preview.changes)


@pytest.mark.parametrize("case", [*OWN, *range(3, 7)])
def test_a_part_of_the_text(case):
    rules = changed_rules(case) if case in range(9) else engine.RuleFile((own(case),)).applied()
    whole, chance = engine.quran(rules, abridged()), random.Random(str(case))
    count = len(whole.verses)
    indexes = sorted({0, count - 1, *chance.sample(range(count), 25), *whole.select("112")})
    part = quran_around(indexes, rules, abridged())
    options = engine.ExportOptions("json")
    assert [*engine.export_pieces(part, indexes, options)] == [
        *engine.export_pieces(whole, indexes, options)
    ]
    assert all(part.annotate(index).plain == whole.annotate(index).plain for index in indexes)


def test_a_local_rule_leaves_the_rest_of_the_text_alone():
    part = quran_around([100], engine.load_rules(engine.EXAMPLE_RULES), engine.HAFS)
    assert sum(bool(verse.text) for verse in part.verses) == 17


@pytest.mark.parametrize(
    ("pattern", "reach"),
    [
        ("{START}{LONG_VOWEL}.+", 0),
        (r"(?<={GAP}+)\w+(?:\s{BA})?", 2),
        ("(?:{GAP}+{IN_WORD}+){3}", None),
        *(
            (each, None)
            for each in ("(?s).", r"\A.", ".$", r"(.)\1", r"\D+", "a(*SKIP)", "a{e<=1}")
        ),
    ],
)
def test_the_reach_of_a_pattern(pattern, reach):
    assert line_reach(expand(pattern)) == reach


def test_every_built_in_rule_has_a_bounded_reach():
    patterns = [rewrite.pattern for rule in RULES for _, rewrite in rule.rewrites()]
    assert [each for each in patterns if line_reach(expand(each)) is None] == []
