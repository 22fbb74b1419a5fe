"""The live text of one part of a Word document, as it reads with all tracked changes accepted."""

from array import array
from collections import defaultdict
from functools import lru_cache

from engine.documents.containers.cells import has_arabic
from engine.documents.containers.limits import Budget
from engine.documents.containers.office_xml import Attributes, Part

_NAMESPACES = {
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main": "",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": "",  # Strict.
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc:",
}
_STANDS_FOR = {"br": "\n", "cr": "\n", "tab": "\t", "ptab": "\t", "sym": " ", "noBreakHyphen": "-"}
_GONE = ("del", "moveFrom")
# A text box, or a guide above a word, may be anchored in the middle of other text.
_ASIDES = ("txbxContent", "rt")
_BRANCHES = ("mc:Choice", "mc:Fallback")
_NO_STORY = -1


class Runs:
    def __init__(self, part: Part, budget: Budget) -> None:
        self.texts: list[str] = []
        self.starts, self.ends = array("q"), array("q")
        """Where the two tags of each run start. Both are 0 for a break."""
        self.twins: list[tuple[range, range]] = []
        """Runs, and the same text once more for programs that cannot show the first."""
        self.paragraph_ends: set[int] = set()
        """The runs that stand for the end of a paragraph, and not for a break in one."""
        self.has_deleted_arabic = self.has_other_arabic = False
        self._budget = budget
        self._stories = array("q")
        self._story, self._story_count = [0], 1
        self._path = [""]
        self._gone_from = 0
        """The depth of the element whose content is deleted, or 0."""
        self._has_mark: list[bool] = []
        self._branches: list[list[range]] = []
        self._start = 0
        part.scan(self._opened, self._closed)

    def stories(self) -> list["array[int]"]:
        """The runs of each text that reads on by itself."""
        found: dict[int, array[int]] = defaultdict(lambda: array("q"))
        for run, story in enumerate(self._stories):
            if story != _NO_STORY:
                found[story].append(run)
        return [found[story] for story in sorted(found)]

    def _opened(self, tag: str, _: Attributes, at: int) -> None:
        name, path = _name(tag), self._path
        path.append(name)
        self._start = at
        if self._gone_from or not name:
            return
        if name == "p":
            self._has_mark.append(True)
        elif name in _GONE:
            if path[-4:-1] == ["p", "pPr", "rPr"]:  # The paragraph runs on into the next.
                self._has_mark[-1] = False
            self._gone_from = len(path) - (2 if path[-3:-1] == ["tr", "trPr"] else 0)
        elif name in _STANDS_FOR and path[-2] != "tabs":
            self._add(_STANDS_FOR[name])
        elif name in _ASIDES:
            self._begin_story()
        elif name == "mc:AlternateContent":
            self._branches.append([])
        elif name in _BRANCHES and path[-2] == "mc:AlternateContent":
            # The first branch that has text reads on with what is around it.
            self._begin_story() if any(self._branches[-1]) else self._story.append(self._story[-1])
            self._branches[-1].append(range(len(self.texts), len(self.texts)))

    def _closed(self, tag: str, text: str, at: int) -> None:
        depth, name = len(self._path), self._path.pop()
        if self._gone_from:
            self.has_deleted_arabic |= has_arabic(text)
            self._gone_from *= depth > self._gone_from
        elif name == "t":
            if text:
                self._add(text, self._start, at)
        elif name == "p":
            if self._has_mark.pop():
                self.paragraph_ends.add(len(self.texts))
                self._add("\n")
        elif name in _ASIDES:
            self._story.pop()
        elif name == "mc:AlternateContent":
            self._pair([each for each in self._branches.pop() if each])
        elif name in _BRANCHES and self._path[-1] == "mc:AlternateContent":
            self._story.pop()
            self._branches[-1][-1] = range(self._branches[-1][-1].start, len(self.texts))
        elif text:
            self.has_other_arabic |= has_arabic(text)

    def _add(self, text: str, start: int = 0, end: int = 0) -> None:
        self._budget.spend(1, len(text))
        self.texts.append(text)
        self.starts.append(start)
        self.ends.append(end)
        self._stories.append(self._story[-1])

    def _begin_story(self) -> None:
        self._budget.spend(3)
        self._story.append(self._story_count)
        self._story_count += 1

    def _pair(self, branches: list[range]) -> None:
        texts = ["".join(self.texts[each.start : each.stop]) for each in branches]
        for branch, text in zip(branches[1:], texts[1:], strict=True):
            if text == texts[0]:
                self.twins.append((branches[0], branch))
                self._stories[branch.start : branch.stop] = array("q", [_NO_STORY]) * len(branch)


@lru_cache(maxsize=1024)
def _name(tag: str) -> str:
    """Empty for an element of another vocabulary, such as a drawing or an equation."""
    namespace, _, name = tag.rpartition(" ")
    return _NAMESPACES[namespace] + name if namespace in _NAMESPACES else ""
