"""Runs changed rules by redoing only the lines that the changes reach.

A user's rule may look anywhere, so it scans the whole text. A built-in rule looks no further than
the next word, so it runs again only beside the lines that have come to differ from a kept run.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from engine.cascade.runner import Pass, PassResult, counted, run
from engine.progress import Progress, reporting

# With more of the lines astray than this, following them costs more than it saves.
_MOST_ASTRAY = 0.15


class _Effect(NamedTuple):
    """What one pass did, by line."""

    lines: dict[int, str]
    hits: Counter[int]


class KeptRun:
    """A run of built-in passes over a text with a word in every line."""

    def __init__(self, passes: list[Pass], text: str, progress: Progress | None = None) -> None:
        self._start, self.result = text.split("\n"), text
        self._effects: dict[Pass, _Effect] = {}
        for step in reporting(run(passes, text), len(passes), progress):
            self._effects[step.rule, step.direction], self.result = _effect(step), step.result

    def again(
        self, passes: list[Pass], text: str, progress: Progress | None = None
    ) -> tuple[str, dict[str, int]]:
        """What `counted` gives for these passes and this text, which has as many lines."""
        passes = [(rule, direction) for rule, direction in passes if rule.rewrite(direction)]
        kept, lines = list(self._start), text.split("\n")
        astray = {number for number, line in enumerate(lines) if line != kept[number]}
        hits: dict[str, int] = {}
        for old, new in self._paired(passes):
            if progress:
                progress(len(hits) / len(passes))
            if len(astray) > _MOST_ASTRAY * len(lines):
                text, later = counted(passes[len(hits) :], "\n".join(lines), progress)
                return text, hits | later
            changed: dict[int, str] = {}
            if new is not None:
                changed, hits[new[0].id] = _redone(new, old, lines, astray)
            for texts, edits in ((kept, old.lines if old else {}), (lines, changed)):
                for number, line in edits.items():
                    texts[number] = line
            suspects = astray.union(changed, old.lines if old else ())
            astray = {number for number in suspects if lines[number] != kept[number]}
        return "\n".join(lines), hits

    def _paired(self, passes: list[Pass]) -> Iterator[tuple[_Effect | None, Pass | None]]:
        """Each pass with its kept effect, and the effects of the passes that are gone."""
        remaining = dict(self._effects)
        for each in passes:
            if not each[0].built_in or each not in remaining:
                yield None, each
                continue
            while (first := next(iter(remaining))) != each:
                yield remaining.pop(first), None
            yield remaining.pop(each), each


def _redone(
    each: Pass, kept: _Effect | None, lines: list[str], astray: set[int]
) -> tuple[dict[int, str], int]:
    """The lines that a pass changes, and its hits."""
    if kept is None:
        (step,) = run([each], "\n".join(lines))
        return _effect(step).lines, len(step.edits)
    near = _with_neighbours(astray, len(lines))
    window = sorted(_with_neighbours(near, len(lines)))
    (step,) = run([each], "\n".join(lines[number] for number in window))
    redone = _effect(step)
    changed = {number: line for number, line in kept.lines.items() if number not in near}
    changed |= {window[at]: line for at, line in redone.lines.items() if window[at] in near}
    hits = sum(count for number, count in kept.hits.items() if number not in near)
    return changed, hits + sum(count for at, count in redone.hits.items() if window[at] in near)


def _with_neighbours(numbers: Iterable[int], count: int) -> set[int]:
    return {each + step for each in numbers for step in (-1, 0, 1)} - {-1, count}


def _effect(step: PassResult) -> _Effect:
    hits: Counter[int] = Counter()
    touched: set[int] = set()
    line = done = 0
    for match, _ in step.edits:
        line += step.source.count("\n", done, match.start())
        done = match.start()
        hits[line] += 1
        touched.update(range(line, line + match[0].count("\n") + 1))
    if step.direction == "match" or not hits:
        return _Effect({}, hits)
    lines = step.result.split("\n")
    return _Effect({number: lines[number] for number in touched}, hits)
