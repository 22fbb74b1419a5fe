"""Makes the manual's API reference from the docstrings: `python -m tests.api_reference`."""

import textwrap
from functools import cache

import griffe
import regex

import engine.api
import engine.released
from tests.texts import ROOT

_MADE = "This page is made from the docstrings by `python -m tests.api_reference`."
_PAGES = {
    "docs/api.md": (
        "API reference",
        "These are the core names of `engine`. The [walk-through](for-developers.md) shows them at "
        "work, and the [glossary](glossary.md) explains the terms. Offsets count code points, and "
        "an end is exclusive. [Further names](api-released.md) serve rarer needs.",
        [name for name in engine.api.__all__ if name not in engine.released.__all__],
    ),
    "docs/api-released.md": (
        "Further names",
        "These names of `engine` lie outside [the core](api.md), and keep working too. Their "
        "records hold text in the [shared encoding](glossary.md#encodings). For Ḥafṣ that is "
        "`kfgqpc`. For another reading, call `reading.encode` on such text exactly once before "
        "you store it. The methods of `Reading` need no such step.",
        engine.released.__all__,
    ),
}
# Members of core classes that serve the engine and the window.
_NOT_TAUGHT = {
    "Reading": "reading base overlays irregular label model outline with_corpus rules_or encode "
    "decode drawn undrawable without_basmala recode encode_parts for_drawing",
    "RuleSet": "written colours written_colour teaching sees_ayah_ends",
    "Rule": "compiled real_spoken patterns is_quick_to_check leading letters rewrite rewrites",
    "Document": "edition target check_trusted plain_verses notes_on_writing loses_open_tanwin",
    "Collation": "selected",
}
_HEADINGS = {"parameters": "", "attributes": "", "returns": "Returns: ", "yields": "Yields: "}


@cache
def _package():
    return griffe.load("engine", search_paths=[ROOT], docstring_parser="google")


def definition(name):
    module = "released" if name in engine.released.__all__ else "api"
    found = _package()[module].members[name]
    return found.final_target if found.is_alias else found


def members(name):
    """Those that have a docstring, in the order of the source."""
    hidden = _NOT_TAUGHT.get(name, "").split()
    found = definition(name).all_members.values() if definition(name).is_class else ()
    return [e for e in found if e.docstring and e.name[0] != "_" and e.name not in hidden]


def sections(documented):
    return documented.docstring.parse(
        warnings=False, returns_multiple_items=False, returns_named_value=False
    )


def _one_line(text):
    return " ".join(text.split())


def _signature(name, function):
    parts = []
    for each in function.parameters:
        if each.kind is griffe.ParameterKind.keyword_only and "*" not in parts:
            parts.append("*")
        if each.name != "self":
            parts.append(f"{each.name}={each.default}" if each.default else each.name)
    return f"```python\n{name}({', '.join(parts)}) -> {function.returns}\n```"


def _text(documented):
    for section in sections(documented):
        kind = section.kind.value
        if kind == "text":
            for paragraph in section.value.split("\n\n"):
                is_example = paragraph.startswith(">>>")
                if not is_example:
                    yield textwrap.fill(_one_line(paragraph), 100, break_on_hyphens=False)
        elif kind == "raises":
            yield "\n".join(
                f"- Raises `{e.annotation}`: {_one_line(e.description)}" for e in section.value
            )
        elif _HEADINGS[kind]:
            yield _HEADINGS[kind] + _one_line(section.value[0].description)
        else:
            yield "\n".join(f"- `{e.name}`: {_one_line(e.description)}" for e in section.value)


def _entry(name):
    found = definition(name)
    yield f"## {name}"
    if found.is_function:
        yield _signature(name, found)
    yield from _text(found)
    if fields := [each for each in members(name) if each.is_attribute]:
        listed = "\n".join(f"- `{e.name}`: {_one_line(e.docstring.value)}" for e in fields)
        yield listed
    for method in (each for each in members(name) if each.is_function):
        yield f"### {name}.{method.name}"
        yield _signature(method.name, method)
        yield from _text(method)


def pages():
    """The content of each page, by its path."""
    made = {}
    for path, (title, introduction, names) in _PAGES.items():
        blocks = [
            f"# {title}",
            textwrap.fill(introduction, 100, break_on_hyphens=False, break_long_words=False),
        ]
        blocks.append(_MADE)
        blocks += (block for name in names for block in _entry(name))
        # Two lists of fields in a row are one list.
        made[ROOT / path] = regex.sub(r"(?m)(^- `.*\n)\n(?=- `)", r"\1", "\n\n".join(blocks)) + "\n"
    return made


if __name__ == "__main__":
    for page, content in pages().items():
        page.write_text(content, encoding="utf-8", newline="\n")
