"""The records: a rule with its two directions, its family, and an ordered set of rules."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

import regex

from engine.errors import UsageError
from engine.rules.topics import Colour, Topic, matching
from engine.rules.ways import HOLDS
from engine.script.pattern_names import letters_in
from engine.script.pattern_tokens import pattern_tokens
from engine.script.patterns import (
    are_harmless,
    compile_pattern,
    compile_untrusted,
    expand,
    template,
)
from engine.script.skeleton import bare_letters

Direction = Literal["remove", "restore", "match"]
_MOST_LETTERS = 16


class Family(NamedTuple):
    """A group of rules that can be taken off together.

    Attributes:
        id: As `only` takes it.
        name: For people to read.
        dark: Its colour on a dark ground.
    """

    id: str
    name: str
    light: str
    """Its colour on a light ground; `dark` is for a dark one."""
    dark: str
    layer: bool = True
    """False for the families that are no part of the written layer, and are never counted."""
    trace: str = ""
    """A pattern for its marks, written apart from its rules so that it can check them."""
    needs: tuple[str, ...] = ()
    """Families whose marks can block its rules."""
    carries: tuple[str, ...] = ()
    """Families whose marks can sit on its own."""
    silences: bool = False
    """Its colour means "not pronounced", which is true of a hit's first letter alone."""

    def colour(self, on_dark: bool = False, doubled: bool = False) -> str:
        """A doubled letter is pronounced, so it is drawn halfway back to the ink."""
        colour = self.dark if on_dark else self.light
        if not doubled:
            return colour
        ink = 255 if on_dark else 0
        return "#" + bytes((channel + ink) // 2 for channel in bytes.fromhex(colour[1:])).hex()


class Rewrite(NamedTuple):
    """One direction of a rule, as its file spells it."""

    pattern: str
    replacement: str = ""

    @property
    def compiled(self) -> regex.Pattern[str]:
        """The pattern, compiled."""
        return compile_untrusted(self.pattern)

    @property
    def real_pattern(self) -> str:
        """The pattern with its names filled in, ready for `regex.sub`."""
        return expand(self.pattern)

    @property
    def real_replacement(self) -> str:
        """The replacement in the syntax of `regex`."""
        return template(self.replacement)


class Condition(NamedTuple):
    """What stops a rule from writing its mark, although its pattern matches."""

    reason: str
    when: str = ""
    """A pattern, tried where the rule's match starts."""
    lexicon: str = ""
    """Or a tag that the word has in the lexicon, or a reading's list that it is in."""


class _VariantFields(NamedTuple):
    when: str
    term: str
    arabic: str
    explanation: str


class Variant(_VariantFields):
    """The name that tradition gives to those hits of a rule where `when` matches."""

    topic: str = ""
    """No fifth field, since programs unpack a variant into four."""

    def about(self, topic: str) -> "Variant":
        variant = Variant(*self)
        variant.topic = topic
        return variant

    def _replace(self, **changes: str) -> "Variant":
        return super()._replace(**changes).about(self.topic)


@dataclass(frozen=True)
class Rule:
    """One rule, as its file states it.

    Attributes:
        id: As in `N2.2.A`. Rules of the paper have its ids.
        family: The id of its family.
        name: A short description in English.
        arabic: The traditional name in Arabic, if it has one.
        explanation: What it does, in a model-written sentence.
        remove: The `pattern` and `replacement` that take its marks off.
        restore: Those that put them on.
        unless: The conditions that stop it, each with its `reason`.
        variants: Special cases of it that have a name of their own.
        aliases: Other ids under which it is found.
        example: The reference of a word where it applies.
        built_in: False for a user's rule, which runs under limits of time and size.
    """

    id: str
    family: str
    name: str
    term: str = ""
    """The traditional name in transliteration; `arabic` is the same in Arabic."""
    arabic: str = ""
    explanation: str = ""
    remove: Rewrite | None = None
    restore: Rewrite | None = None
    match: Rewrite | None = None
    """In place of the two directions, for what is recited but leaves no mark."""
    unless: tuple[Condition, ...] = ()
    variants: tuple[Variant, ...] = ()
    aliases: tuple[str, ...] = ()
    example: str = ""
    only_with: tuple[str, ...] = ()
    """For a rule outside the layer: the families that must all be chosen for it to run."""
    after: str = ""
    """For a user's new rule: the id that it follows in the order of removal."""
    built_in: bool = field(default=False, compare=False)
    topic: str = ""
    """The id of its topic, which gives `term` and `arabic` unless the rule has its own."""
    holds: str = ""
    """When it is heard, as in `stopping`. If this is empty, its topic or its place decides."""
    counts: tuple[int, ...] = ()
    """The lengths that it allows, where they are not its topic's."""
    overrides: tuple[str, ...] = ()
    """The topics whose hits give way to its own, on the same letter and while it holds."""
    spoken: str | None = None
    """For `match`: a replacement that spells how the letters are said, where that differs."""
    heard: bool = True
    """False for a rule of the layer that is no part of the recitation."""
    words: str = ""
    """A tag of the lexicon, or a reading's list: it writes its mark in those words only."""
    source: str = ""
    """Where it was checked, as in `Šāṭibiyyah 171-175`. Rules that Ḥafṣ has too name none."""

    @property
    def real_spoken(self) -> str | None:
        """`spoken` in the syntax of `regex`."""
        return None if self.spoken is None else template(self.spoken)

    @property
    def topics(self) -> list[str]:
        """Its own topic, and those of its variants."""
        return [*filter(None, dict.fromkeys([self.topic, *(v.topic for v in self.variants)]))]

    @property
    def patterns(self) -> list[tuple[str, str]]:
        """Each of its patterns, after the words with which errors name it."""
        return [
            *((f"{direction} pattern", each.pattern) for direction, each in self.rewrites()),
            *(("unless pattern", each.when) for each in self.unless if each.when),
            *(("variant pattern", each.when) for each in self.variants),
        ]

    @property
    def is_quick_to_check(self) -> bool:
        """False if checking it needs a second process, and so may take some seconds."""
        return are_harmless(pattern for _, pattern in self.patterns)

    @property
    def leading(self) -> Rewrite:
        """The direction that its explanation follows: from the plain text to the printed one."""
        return self.restore or self.rewrites()[0][1]

    @property
    def letters(self) -> tuple[str, str]:
        """Those that it is about and those that cause it, where its pattern names a few."""
        pattern = self.leading.pattern
        matched = (each for each in pattern_tokens(pattern) if each.role == "match")
        own = "".join(each.letters for each in matched if each.kind in ("letter", "class"))
        causes = letters_in(pattern.partition("(?P<cause>")[2].partition(")")[0])
        own, causes = ("".join(dict.fromkeys(bare_letters(each))) for each in (own, causes))
        own, causes = (each if len(each) <= _MOST_LETTERS else "" for each in (own, causes))
        return own, causes

    def compiled(self, pattern: str) -> regex.Pattern[str]:
        """One of its patterns, compiled. A user's pattern that is too large raises an error."""
        return compile_pattern(pattern) if self.built_in else compile_untrusted(pattern)

    def rewrite(self, direction: Direction) -> Rewrite | None:
        """Its pattern for `remove`, `restore` or `match`, if it has one."""
        if direction == "remove":
            return self.remove
        return self.restore if direction == "restore" else self.match

    def rewrites(self) -> list[tuple[Direction, Rewrite]]:
        """Each direction that it has a pattern for, with that pattern."""
        directions: tuple[Direction, ...] = ("remove", "restore", "match")
        return [(each, rewrite) for each in directions if (rewrite := self.rewrite(each))]


@dataclass(frozen=True, slots=True, eq=False)
class Teaching:
    """What a rule, or one of its variants, says of recitation, with its topic's part filled in."""

    rule: Rule
    naming: Rule | Variant
    holds: str
    """Empty where the place of a hit decides."""
    ways: tuple[int, int]
    """Those in which a hit holds: one inside a word, and one across two."""
    counts: tuple[int, ...]
    overrides: tuple[str, ...]


@dataclass(frozen=True)
class RuleSet:
    """The rules of one reading, in the order of removal.

    Iterate over it, or look a rule up by its id or an alias: `rules["SHAMS"]`. An unknown id raises
    `UsageError`.

    Attributes:
        rules: Every rule.
        families: The families, by id.
        topics: The topics, by id.
    """

    rules: tuple[Rule, ...]
    families: dict[str, Family]
    label: str = ""
    """Names the user's changes. Empty for the built-in set."""
    topics: dict[str, Topic] = field(default_factory=dict)
    written: tuple[Colour, ...] = ()
    """The legend of the written layer."""
    reading: str = "hafs"
    """The id of the reading that it is for."""

    def __iter__(self) -> Iterator[Rule]:
        return iter(self.rules)

    def __len__(self) -> int:
        return len(self.rules)

    def __contains__(self, name: object) -> bool:
        return name in self._by_name

    def __getitem__(self, name: str) -> Rule:
        if name not in self._by_name:
            raise UsageError(f"there is no rule {name!r}; `tajweed rules` lists them")
        return self._by_name[name]

    @cached_property
    def _by_name(self) -> dict[str, Rule]:
        return {name: rule for rule in self.rules for name in (*rule.aliases, rule.id)}

    @cached_property
    def layer_families(self) -> tuple[str, ...]:
        """The ids of the families that make up the written layer, which `only` can name."""
        return tuple(family.id for family in self.families.values() if family.layer)

    @cached_property
    def sees_ayah_ends(self) -> bool:
        """Whether any rule asks where an āyah ends."""
        return any("{AYAH_END}" in rule.leading.pattern for rule in self)

    @cached_property
    def colours(self) -> list[Colour]:
        """The legend of the recitation."""
        used = {topic.colour for topic in self.topics.values() if not topic.colour.is_ink}
        return sorted(used, key=lambda colour: colour.place)

    def written_colour(self, rule: Rule, topic: str) -> Colour | None:
        """For a hit of this topic. None for a rule that writes nothing."""
        by_topic = (each for each in self.written if topic in each.topics)
        by_family = (each for each in self.written if rule.family in each.families)
        return None if rule.match else next(by_topic, None) or next(by_family, None)

    def teaching(self, rule: Rule, naming: Rule | Variant) -> Teaching:
        """The topic, lengths and conditions of a rule or of one of its variants."""
        key = rule.id, naming.when if isinstance(naming, Variant) else ""
        if key not in self._teachings:
            # A variant of another topic takes only `holds` from its rule.
            topic = self.topics.get(naming.topic, rule)
            own = rule if naming.topic in (rule.topic, "") else topic
            holds = rule.holds or topic.holds
            self._teachings[key] = Teaching(
                rule,
                naming,
                holds,
                (HOLDS[holds or "always"], HOLDS[holds or "joining"]),
                own.counts or topic.counts,
                own.overrides or topic.overrides,
            )
        return self._teachings[key]

    @cached_property
    def _teachings(self) -> dict[tuple[str, str], Teaching]:
        return {}

    def find_topics(self, query: str) -> list[Topic]:
        """Finds topics as a user types.

        Args:
            query: An id, a name in either script, or a common spelling.

        Returns:
            The topics that fit.
        """
        return matching(self.topics.values(), query)

    def choose(self, only: Iterable[str] | None) -> frozenset[str]:
        """Checks a choice of families.

        Args:
            only: Their ids, or None for the whole layer.

        Returns:
            The ids.

        Raises:
            UsageError: One is unknown.
        """
        if only is None:
            return frozenset(self.layer_families)
        names = only.split(",") if isinstance(only, str) else only
        chosen = frozenset(name.strip() for name in names)
        if unknown := sorted(chosen.difference(self.layer_families)):
            known = ", ".join(self.layer_families)
            raise UsageError(f"there is no family {unknown[0]!r}; choose from {known}")
        return chosen
