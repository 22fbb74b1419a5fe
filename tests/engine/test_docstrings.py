"""Every public name says what it is for, what it takes and what it gives."""

import pytest

import engine
from tests.api_reference import definition, members, pages, sections


def callables():
    for name in engine.__all__:
        if definition(name).is_function:
            yield definition(name)
        elif name not in engine.released.__all__:
            yield from (each for each in members(name) if each.is_function)


def test_every_public_name_and_method_has_a_docstring():
    found = [definition(name) for name in engine.__all__]
    methods = [m for each in found if each.is_class for m in each.functions.values()]
    assert [e.path for e in found + methods if not e.docstring and e.name[0] != "_"] == []


@pytest.mark.parametrize("function", list(callables()), ids=lambda each: each.name)
def test_arguments_and_results_are_described(function):
    by_kind = {each.kind.value: each.value for each in sections(function)}
    taken = {each.name for each in function.parameters} - {"self"}
    assert {each.name for each in by_kind.get("parameters", ())} == taken
    assert ("returns" in by_kind or "yields" in by_kind) == (str(function.returns) != "None")


def test_the_api_reference_is_current():
    for page, content in pages().items():
        assert page.read_text(encoding="utf-8") == content, "run python -m tests.api_reference"
