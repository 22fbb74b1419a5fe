"""One verse as HTML: its colours, its medallion, and the rules of each word on hover."""

from collections.abc import Callable
from itertools import accumulate, groupby, pairwise

from engine.editions.font import sajdah_lines
from engine.editions.mushaf import word_pieces
from engine.export.handout import Part, Sheet, Shown
from engine.export.markup import escape
from engine.export.model import EncodedLine, ExportJob
from engine.passages.colours import as_in_browsers
from engine.script.alphabet import SAJDAH_LINE
from engine.script.patterns import compile_pattern
from engine.verses.labels import conditions

_RIDES = compile_pattern(r"\p{Mn}")
_STOP = '<span class="stop"></span>'


def verse_html(job: ExportJob, sheet: Sheet, part: Part, shown: Shown) -> str:
    lines = [job.line(shown.verse, plain) for plain in part.layers]
    writers = [_writer(sheet, part, shown, line) for line in lines]
    medallion = job.encoded(job.passage.verses[shown.verse.index].medallion)
    sounds = sheet.transliteration(part, shown)
    sounds = sounds if any(sounds) else []
    words = [_pieces(shown, line) if sounds else _words(line.text) for line in lines]
    count = len(sounds or words[0])
    if (len(lines) == 1 and not sounds) or any(len(each) != count for each in words):
        body = "<br>".join(
            f'<span class="{_layer(line)}">{write(0, len(line.text))}</span>{medallion}'
            for line, write in zip(lines, writers, strict=True)
        )
    else:
        pairs = []
        for at, spans in enumerate(zip(*words, strict=True)):
            layers = "".join(
                f'<span class="{_layer(line)}">{write(*span)}</span>'
                for line, write, span in zip(lines, writers, spans, strict=True)
            )
            if len(lines) == 1:
                pairs.append(above_its_sounds(layers, sounds[at]))
                continue
            texts = {line.text[slice(*span)] for line, span in zip(lines, spans, strict=True)}
            below = _sounds_html(sounds[at]) if sounds else ""
            kind = "pair changed" if len(texts) > 1 else "pair"
            pairs.append(f'<span class="{kind}">{layers}{below}</span>')
        body = " ".join([*pairs[:-1], f'<span class="last">{pairs[-1]}{medallion}</span>'])
    kind = "verse" if shown.number else "verse basmala"
    number = f'<a dir="ltr">{escape(shown.number)}</a>'
    return f'<div class="{kind}">{number}<p lang="ar" dir="rtl">{body}</p></div>\n'


def above_its_sounds(word: str, sounds: str) -> str:
    """`word` is markup, and `sounds` is text."""
    return f'<span class="sounded">{word}{_sounds_html(sounds)}</span>'


def _sounds_html(sounds: str) -> str:
    return f'<span class="sounds" lang="ar-Latn" dir="ltr">{escape(sounds)}</span>'


def _pieces(shown: Shown, line: EncodedLine) -> list[tuple[int, int]]:
    """Each word with its signs, which some encodings set off by a space."""
    pieces = word_pieces(shown.verse.plain if line.plain else shown.verse.text)
    return [(line.offset(start), line.offset(end)) for start, end in pieces]


def _layer(line: EncodedLine) -> str:
    return "plain" if line.plain else "original"


def _words(text: str) -> list[tuple[int, int]]:
    ends = accumulate((len(each) + 1 for each in text.split(" ")), initial=0)
    return [(start, end - 1) for start, end in pairwise(ends)]


def _writer(sheet: Sheet, part: Part, shown: Shown, line: EncodedLine) -> Callable[[int, int], str]:
    """Gives the markup of any run of whole words of one layer."""
    verse, classes, hovers = shown.verse, [""] * len(line.text), [""] * len(line.text)
    has_own_codes = sheet.passage.reading.codes is not None
    for start, end, colour in as_in_browsers(verse.text, shown.spans):
        start, end = verse.plain_marks(start, end) if line.plain else (start, end)
        # A mark that is one character with its letter gives that its colour.
        is_merged = start < end and line.offset(start) == line.offset(start + 1) and has_own_codes
        start, end = line.offset(start) - is_merged, line.offset(end)
        classes[start:end] = [f"as-{colour.id}"] * (end - start)
    for number, names in _hovers(sheet, shown).items() if part.is_coloured else ():
        start, end = line.span(verse, *verse.words[number - 1])
        hovers[start:end] = ["&#10;".join(map(escape, names))] * (end - start)

    stops = {line.span(verse, *verse.words[n - 1])[1] for n in sheet.stops_in(verse.index)}
    # The sign comes after any pause sign on the word.
    stops = {(line.text + " ").index(" ", at) for at in stops if line.plain == part.layers[0]}
    return coloured_html(line.text, classes, hovers, stops)


def coloured_html(
    text: str, classes: list[str], hovers: list[str], stops: set[int]
) -> Callable[[int, int], str]:
    """Gives the markup of any run of whole words.

    `classes` and `hovers` have an item for each character. A stop's sign goes at each of `stops`.
    """
    classes = list(classes)
    for start, end in sajdah_lines(text):
        for at in range(start, end):
            classes[at] = "unseen" if text[at] == SAJDAH_LINE else f"{classes[at]} sajdah"

    def run_html(name: str, places: list[int]) -> str:
        run = escape("".join(text[at] for at in places))
        if places[0] and name not in (classes[places[0] - 1], "unseen") and _RIDES.match(run):
            name += " apart"
        return f'<span class="{name.strip()}">{run}</span>' if name else run

    def write(start: int, end: int) -> str:
        cuts = [start, *sorted(at for at in stops if start < at <= end), end]
        return _STOP.join(words_html(*span) for span in pairwise(cuts))

    def words_html(start: int, end: int) -> str:
        pieces = []
        for hover, word in groupby(range(start, end), key=hovers.__getitem__):
            runs = groupby(word, key=classes.__getitem__)
            html = "".join(run_html(name, list(places)) for name, places in runs)
            pieces.append(f'<span title="{hover}">{html}</span>' if hover else html)
        return "".join(pieces)

    return write


def _hovers(sheet: Sheet, shown: Shown) -> dict[int, list[str]]:
    say, is_arabic = sheet.handout.say, sheet.handout.is_arabic
    names: dict[int, list[str]] = {}
    if shown.recited:
        for each in shown.recited.hits:
            facts = conditions(each.when, each.counts, each.needs_word_before, say)
            title = (is_arabic and each.naming.arabic) or each.title
            names.setdefault(each.word, []).append(f"{title} ({facts})")
    elif sheet.colouring.by == "written":
        for number, hits in shown.verse.by_word(sheet.passage.rules.families).items():
            names[number] = [
                f"{(is_arabic and each.hit.naming.arabic) or each.hit.title} ({each.rule.id})"
                for each in hits
            ]
    return names
