"""The sounds of a word form in one way of reading it, and what two words do to each other."""

from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from engine.pronunciation.letter_sounds import Shaped, Teachings, letter_sounds
from engine.pronunciation.sound_rules import GLIDE, LENGTH, Change, LetterRule, Phone, sound_rules
from engine.recitation.word_forms import FormHit, WordForm
from engine.script.alphabet import LETTER

# More than all the forms of one reading, in the ways that one choice of stops has.
_KEPT = 60_000
_NATURAL = (2,)


@dataclass(frozen=True, eq=False, slots=True)
class FormSound:
    """A sound, or a silence, with its letters. Offsets count from the start of the word."""

    phone: Phone
    start: int
    end: int
    shaped: Shaped
    counts: tuple[int, ...] = ()


@dataclass(eq=False, slots=True)
class WordSounds:
    """Many words share one, so it is never changed. It is not frozen, since that is slow."""

    sounds: tuple[FormSound, ...] = ()
    silent: tuple[FormSound, ...] = ()
    shared: Phone | None = None
    """The doubled first sound of the next word, if the last letter of this one has merged in it."""
    continues: bool = False
    """Whether its own first sound is such a one."""
    spelt: dict[object, object] = field(default_factory=dict, repr=False)
    """What has been written for it, by the table or format that wrote it."""

    @property
    def is_known(self) -> bool:
        """A known word may have no sound of its own: Warš's an can merge into both neighbours."""
        return bool(self.sounds or self.silent)


UNSAID = WordSounds()


@lru_cache(maxsize=_KEPT)
def word_sounds(form: WordForm, way: int, after: Teachings) -> WordSounds:
    """`after` are the hits of the word before that reach it. Nothing is said of an unknown sign."""
    hits, leaning = form.holding(way), _leaning()
    word, origins = _as_spoken(form.text, hits)
    sounds, silent, at = list[FormSound](), list[FormSound](), 0
    for letter in LETTER.findall(word):
        until = at + len(letter)
        start, end = (origins[at][0], origins[until - 1][1]) if origins else (at, until)
        heard: Teachings = ()
        for each in hits:
            if each.start < end and start < each.end:
                heard += (each.teaching,)
        if (found := letter_sounds(word, at, letter, heard, () if at else after)) is None:
            return UNSAID
        if found.silenced:
            silent.append(FormSound(found.silenced.phone, start, end, found.silenced))
        elif sounds and found.sounds[0].phone.name in leaning:
            sounds[-1:] = _placed(found.sounds, start, end, sounds[-1])
        else:
            sounds += _placed(found.sounds, start, end, None)
        at = until
    return WordSounds(tuple(sounds), tuple(silent))


@cache
def _leaning() -> frozenset[str]:
    """The sounds that depend on the one before them."""
    return sound_rules().heavy_after_heavy | {LENGTH}


@lru_cache(maxsize=_KEPT)
def _placed(
    letter: tuple[Shaped, ...], start: int, end: int, before: FormSound | None
) -> tuple[FormSound, ...]:
    """The sounds of a letter at its place, after `before` if it leans on that.

    Most words share each of these with many others, which saves half the time of `word_sounds`.
    """
    sounds = [before] if before else []
    for shaped in letter:
        phone, counts = shaped.phone, shaped.teaching.counts if shaped.teaching else ()
        if sounds and phone.name == LENGTH:
            sounds[-1] = _lengthened(sounds[-1], FormSound(phone, start, end, shaped, counts))
            continue
        if sounds and phone.name in sound_rules().heavy_after_heavy:
            phone = phone.with_features(*sounds[-1].phone.features & {"heavy"})
        is_held = phone.name == LENGTH or "held" in phone.features
        sounds.append(FormSound(phone, start, end, shaped, counts if is_held else ()))
    return tuple(sounds)


def needs_word_before(word: WordSounds) -> bool:
    """Whether its first sound is still to be settled, or may be shared."""
    if not word.sounds:
        return False
    name, features = word.sounds[0].phone
    return name in (LENGTH, GLIDE) or "merged" in features


@lru_cache(maxsize=_KEPT)
def joined(first: WordSounds, second: WordSounds) -> tuple[WordSounds, WordSounds]:
    """Two words that are read without a stop. A sound that they share belongs to the second."""
    (opening, *rest), rules = second.sounds, sound_rules()
    if opening.phone.name not in (LENGTH, GLIDE):
        if not first.is_known:
            return first, second
        first = replace(first, shared=opening.phone, spelt={})
        return first, replace(second, continues=True, spelt={})
    if not first.sounds:
        return first, UNSAID
    last = first.sounds[-1]
    if opening.phone.name == LENGTH:
        if last.phone.name not in rules.vowels:
            return first, UNSAID
        first = replace(first, sounds=first.sounds[:-1], spelt={})
        opening = _lengthened(replace(last, start=0), opening)
    else:
        if last.phone.name not in rules.glides:
            return first, UNSAID
        opening = replace(opening, phone=Phone(rules.glides[last.phone.name]))
    return first, replace(second, sounds=(opening, *rest), spelt={})


def _lengthened(vowel: FormSound, length: FormSound) -> FormSound:
    """A tilt says more about the vowel than its length does, and that is in its counts."""
    is_marked = vowel.shaped.teaching and not vowel.counts and not _gives_length(vowel.shaped.rule)
    shaped = vowel.shaped if is_marked else length.shaped
    phone = vowel.phone.with_features("long")
    return FormSound(phone, vowel.start, length.end, shaped, length.counts or _NATURAL)


def _gives_length(rule: LetterRule | Change) -> bool:
    """Such a rule spells out a whole name, and the hit that chose it may be on another sound."""
    return isinstance(rule, LetterRule) and any(each.name == LENGTH for each in rule.sounds)


def _as_spoken(text: str, hits: list[FormHit]) -> tuple[str, list[tuple[int, int]]]:
    """The word as its hits respell it and, if any does, the letters that each character is from."""
    if not (edits := [each for each in hits if each.spoken is not None]):
        return text, []
    edits.sort(key=lambda each: each.matched)
    letters = [each.span() for each in LETTER.finditer(text, concurrent=False) for _ in each[0]]
    word, origins, done = "", list[tuple[int, int]](), 0
    for each in edits:
        (start, end), spoken = each.matched, each.spoken or ""
        if done <= start and end <= len(text):
            word += text[done:start] + spoken
            origins += [*letters[done:start], *[(each.start, each.end)] * len(spoken)]
            done = end
    return word + text[done:], origins + letters[done:]
