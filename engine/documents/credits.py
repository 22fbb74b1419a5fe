"""The credit in a user's file, which must stay with it and must say if we changed the text."""

import html
from typing import NamedTuple

import regex

from engine.verses.labels import CREDIT, LABELS, modifier_in, without_labels

# In our text, HTML and TEI exports.
_CREDIT_OF_AN_EXPORT = regex.compile(
    rf"(?m)(?:(?<=^|\r)#[ \t]*+|<footer[^<>]{{0,80}}>|<sourceDesc><p>)({CREDIT.pattern})"
)
_NAMES_TANZIL = regex.compile(r"(?m)(?<=^|\r)[ \t]*+(#|--|//)[^\r\n]*?Tanzil Qur'?an Text")
_LONGEST = 2000
_LINE_END = r"\r\n?|\n"


class Credit(NamedTuple):
    text: str
    modified_by: str = ""
    """The name of the user's rules that changed the text, if any did."""
    change: str = ""
    """The label of any other change."""

    @property
    def is_tanzil(self) -> bool:
        return "Tanzil" in self.text


def find_credit(text: str, name: str) -> Credit:
    if found := _CREDIT_OF_AN_EXPORT.search(text):
        credit = found[1] if found[0][0] == "#" else html.unescape(found[1].partition("<")[0])
        return _parsed(credit.strip()[:_LONGEST])
    if not (block := _notice(text)):
        return Credit(f"Text: {name}")
    start, end, sign = block
    lines = (line.strip().removeprefix(sign).strip(" =#-") for line in text[start:end].splitlines())
    notice = " ".join(filter(None, lines))[:_LONGEST]
    label = _label_after(sign).match(text, end)
    link = ", tanzil.net" if "tanzil.net" not in notice else ""
    return _parsed(f"{label[1].strip() + ' ' if label else ''}Text: {notice}{link}")


def with_label(text: str, label: str) -> str:
    """A file with `label` at its credit, in place of any other. Without a credit, no change."""
    label = regex.sub(r"(?:[\s<>&]|--)+", " ", label).strip()  # It may go into markup.
    if found := _CREDIT_OF_AN_EXPORT.search(text):
        credit = f"{label} {without_labels(found[1])}".lstrip()
        return text[: found.start(1)] + credit + text[found.end(1) :]
    if not (block := _notice(text)):
        return text
    _, end, sign = block
    # The notice asks not to be changed, so the line goes under it.
    old, line_end = (
        _label_after(sign).match(text, end),
        regex.findall(_LINE_END, text[:end] + "\n")[0],
    )
    return (
        text[:end]
        + (f"{line_end}{sign} {label}" if label else "")
        + text[old.end() if old else end :]
    )


def _parsed(credit: str) -> Credit:
    text, modifier = without_labels(credit), modifier_in(credit)
    labels = credit.removesuffix(text)
    return Credit(text, modifier, labels.split("printed text. ", 1)[-1] if modifier else labels)


def _label_after(sign: str) -> regex.Pattern[str]:
    return regex.compile(rf"(?:{_LINE_END}){regex.escape(sign)} ({LABELS.pattern})")


def _notice(text: str) -> tuple[int, int, str] | None:
    """The run of comment lines that holds Tanzil's notice, and the sign that opens them."""
    if "Tanzil" not in text or not (named := _NAMES_TANZIL.search(text)):
        return None
    line = rf"[ \t]*+{regex.escape(named[1])}(?!>| {LABELS.pattern})[^\r\n]*+"
    above = regex.compile(rf"(?r)(?:(?<=^|[\r\n]){line}(?:{_LINE_END}))*").match(
        text, 0, named.start()
    )
    below = regex.compile(rf"{line}(?:(?:{_LINE_END}){line})*+").match(text, named.start())
    return (above.start(), below.end(), named[1]) if above and below else None
