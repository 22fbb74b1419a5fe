from collections import deque

from engine import quran
from engine.cascade import pass_lists
from engine.cascade.hits import record
from engine.cascade.runner import result_of, run
from engine.verses.stream import stream
from tests.benchmarks.figures import Figure, medians, seconds


def _setting():
    rules, original = quran().rules, stream(quran().verses, quran().edition).text
    removal, restoration = pass_lists.removal(rules), pass_lists.restoration(rules)
    return original, result_of(removal, original), removal, restoration


def cascade(runs, _):
    original, plain, removal, restoration = _setting()
    # Each pattern scans the very text that it meets in the cascade.
    scans = [
        (step.rule.compiled(step.rule.rewrite(step.direction).pattern), step.source)
        for step in run(removal + restoration, original)
    ]
    remove, restore, traced_remove, traced_restore, floor = medians(
        runs,
        lambda: result_of(removal, original),
        lambda: result_of(restoration, plain),
        lambda: record(removal, original),
        lambda: record(restoration, plain, restoring=True),
        lambda: [deque(each.finditer(text, concurrent=False), 0) for each, text in scans],
    )
    traced = traced_remove + traced_restore
    yield Figure("Remove, in process", remove, "s")
    yield Figure("Restore, in process", restore, "s")
    yield Figure("Traced round trip, in process", traced, "s")
    yield Figure("Bare regex scans, both directions", floor, "s")
    yield Figure("Traced round trip over bare scans", traced / floor, "×")


def baselines(*_):
    """These are slow, and run once."""
    original, plain, removal, restoration = _setting()

    def word_by_word():
        for text, passes in ((original, removal), (plain, restoration)):
            rewrites = filter(None, (rule.rewrite(direction) for rule, direction in passes))
            rules = [(each.compiled.sub, each.real_replacement) for each in rewrites]
            words = [*text.split(), ""]
            for at in range(len(words) - 1):
                pair = f"{words[at]} {words[at + 1]}"
                for substitute, replacement in rules:
                    pair = substitute(replacement, pair)

    yield Figure("The same rules word by word, untraced (one run)", seconds(word_by_word), "s")
