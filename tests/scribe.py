"""Makes manuscripts of the printed text: planted differences, then brackets and breaks anywhere."""

from dataclasses import dataclass, field

import regex

import engine
from engine.script.alphabet import WORD, spell
from engine.script.skeleton import BARE_NUN, BARE_QAF, UNDOTTED, letters_of
from tests.texts import verses

ALIF, WAW, YA = spell("ALIF WAW YA")
FOREIGN = spell("ZAY GHAYN ZZA KHA")
_FINAL = {spell("NUN"): BARE_NUN, spell("QAF"): BARE_QAF, YA: "\u06d2", spell("MAQSURA"): "\u0649"}


def bare(selection):
    """The letters of some verses, with their dots and no vowels."""
    return " ".join(
        letters_of(each) for verse in verses(selection) for each in WORD.findall(verse.text)
    )


def undotted(word):
    return word[:-1].translate(UNDOTTED) + _FINAL.get(word[-1], word[-1].translate(UNDOTTED))


def _is_unlike_foreign(word):
    return len(word) == 4 and not set(undotted(word)) & set(undotted(FOREIGN))


def _change(pattern, replacement):
    def change(word):
        compiled = regex.compile(pattern.format_map(_Names()))
        changed = compiled.sub(replacement.format_map(_Names()), word, 1)
        return changed if changed != word else None

    return change


class _Names(dict):
    def __missing__(self, name):
        return spell(name)


# Each changes a printed word, or gives None where it does not apply.
PLANTS = {
    "alif-omitted": _change(
        "(?<=[{QAF}{KAF}{NUN}{AYN}]{FATHA}){ALIF}(?=[{LAM}{NUN}{SIN}{BA}])", ""
    ),
    "alif-added": _change("(?<=[{MIM}{LAM}{TA}{SAD}]{FATHA}){DAGGER}(?=[{BA}-{HA}])", "{ALIF}"),
    "alif-for-ya": _change("{MAQSURA}{DAGGER}$", "{ALIF}"),
    "ya-for-alif": _change("(?<=[{HA}{MIM}]{FATHA}){DAGGER}(?=[{RA}{DAL}{WAW}{LAM}])", "{YA}"),
    "alif-for-waw": _change("{WAW}{DAGGER}(?={TA_MARBUTA})", "{ALIF}"),
    "hamza-seat": _change("(?<={FATHA}){ALIF_HAMZA}(?={SUKUN})|{WAW_HAMZA}(?={SUKUN})", ""),
    "ta-for-ta-marbuta": _change("{TA_MARBUTA}", "{TA}"),
    "letters": _change("(?<=^.....*){KAF}", "{TTA}"),
    "word": lambda word: FOREIGN if _is_unlike_foreign(letters_of(word)) else None,
    "other-dots": _change("{JIM}", "{KHA}"),
    "word-added": lambda word: f"{word} {FOREIGN}",
    "word-omitted": lambda word: "" if len(letters_of(word)) > 4 else None,
}


@dataclass
class Copy:
    """Words as lists of letters, each of which has its brackets."""

    words: list = field(default_factory=list)
    planted: list = field(default_factory=list)
    safe: set = field(default_factory=set)
    """The words whose loss hides no planted difference."""


def copied(selection, chance, kinds=tuple(PLANTS)):
    copy = Copy()
    for verse in verses(selection):
        printed = WORD.findall(verse.text)
        skeletons = [undotted(letters_of(each)) for each in printed]
        options = [
            (kind, at)
            for kind in kinds
            for at in range(2, len(printed) - 2)
            if PLANTS[kind](printed[at]) is not None and skeletons.count(skeletons[at]) == 1
        ]
        # The rarest so far, so that every kind has its turn.
        chance.shuffle(options)
        seen = [kind for _, kind in copy.planted]
        kind, at = min(options, key=lambda each: seen.count(each[0]), default=(None, -9))
        for number, word in enumerate(printed):
            if number == at:
                copy.planted.append((f"{verse.label}:{at + 1}", kind))
                copy.words += [letters_of(each) for each in PLANTS[kind](word).split()]
                continue
            if abs(number - at) > 1:
                copy.safe.add(len(copy.words))
            copy.words.append(chance.choice([undotted, str])(letters_of(word)))
        copy.words += ["\u06dd"] * bool(verse.ayah)
    return copy


def events(copy, chance):
    """(what, value) in the order of the page, with lines and spaces falling anywhere."""
    line = length = 0
    for index, word in enumerate(copy.words):
        states = ["unclear"] + ["supplied", "gap"] * (index in copy.safe and len(word) > 3)
        state = chance.choice(states) if chance.random() < 0.15 and word != "\u06dd" else None
        start = chance.randrange(len(word))
        span = range(start, min(start + chance.randint(1, 4), len(word)))
        for at, letter in enumerate(word):
            if length <= 0:
                if line % 12 == 0:
                    yield "folio", f"{line // 24 + 1}{'rv'[line // 12 % 2]}"
                yield "line", line % 12 + 1
                line, length = line + 1, chance.randint(20, 40)
            length -= 1
            if state == "gap" and at in span and len(span) < len(word):
                yield from [("gap", "")] * (at == span.start)
            else:
                yield (state if at in span and state != "gap" else None) or "letter", letter
            if letter in spell("ALIF DAL RA WAW") and index in copy.safe and chance.random() < 0.1:
                yield "space", " "
        runs_on = word[-1] in spell("ALIF DAL RA WAW") and {index, index + 1} <= copy.safe
        yield from [("space", " ")] * (not runs_on or chance.random() > 0.2)


def in_brackets(page):
    forms = {
        **{"folio": "\nf. {}", "line": "\n{} ", "gap": "[...]"},
        **{"unclear": "({})", "supplied": "[{}]"},
    }
    written = "".join(forms.get(what, "{}").format(value) for what, value in page)
    return written.replace(")(", "")


def in_tei(page, header=""):
    forms = {
        **{"folio": '<pb n="{}"/>', "line": '<lb n="{}" break="no"/>', "gap": "<gap/>"},
        **{"unclear": "<unclear>{}</unclear>", "supplied": "<supplied>{}</supplied>"},
    }
    return tei("".join(forms.get(what, "{}").format(value) for what, value in page), header)


def tei(body, header=""):
    return (
        f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader>{header}</teiHeader>'
        f"<text><body><ab>{body}</ab></body></text></TEI>"
    )


def collated(content, **options):
    return engine.collate(engine.parse_witness(content), **options)


def variants(collation):
    return [(str(each.ref), each.kind) for each in collation.variants]
