"""The manual's examples run, and its generated page is current."""

import doctest
import shlex

import pytest
import regex

import engine
from engine.manuscripts.form_patterns import label_of_print
from engine.manuscripts.place_lists import load_place_list
from engine.script.alphabet import spell
from engine.script.skeleton import letters_of
from engine.witnesses.profiles import load_profile
from tests.texts import ROOT, tajweed

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def read(page):
    return page.read_text(encoding="utf-8")


def having(text):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if text in read(p)], ids=lambda p: p.name
    )


@having(">>> ")
def test_python_examples(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


@having("```sh\ntajweed")
def test_command_examples(page, tmp_path):
    (commands,) = regex.findall(r"(?s)```sh\n(tajweed.*?)```", read(page))
    for command in commands.splitlines():
        result = tajweed(*shlex.split(command)[1:], folder=tmp_path)
        assert result.returncode == 0, (command, result.stderr)


def test_the_rule_file_example(tmp_path):
    (example,) = regex.findall(r"(?s)```toml\n(.*?)```", read(ROOT / "docs/rules.md"))
    (tmp_path / "r.toml").write_text(example, encoding="utf-8")
    ours, shipped = (
        engine.read_rule_file(p).rules[0] for p in (tmp_path / "r.toml", engine.EXAMPLE_RULES)
    )
    assert ours.rewrites() == shipped.rewrites()


def test_the_rule_reference_is_current():
    assert tajweed("rules", "--format", "markdown").stdout == read(ROOT / "docs/rule-reference.md")


@having("](")
def test_links_lead_somewhere(page):
    for path, heading in regex.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", read(page)):
        path = path or page.name
        assert (page.parent / path).is_file(), path
        if heading:
            assert f"# {heading.replace('-', ' ')}\n" in read(page.parent / path).lower()


def test_the_examples_of_a_list_and_a_profile(tmp_path):
    for page in ("manuscripts", "collation"):
        (example,) = regex.findall(r"(?s)```toml\n(.*?)```", read(ROOT / f"docs/{page}.md"))
        (tmp_path / f"{page}.toml").write_text(example, encoding="utf-8")
    for position, _, _, patterns, _ in load_place_list(tmp_path / "manuscripts.toml").places:
        (printed,) = engine.HAFS.corpus.words(range(position, position + 1))
        assert letters_of(printed) == spell("RA HHA MIM TA")
        assert label_of_print(printed, patterns) == "open"
    assert load_profile(tmp_path / "collation.toml").name == "Our edition"
