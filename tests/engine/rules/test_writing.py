from dataclasses import replace

import pytest

import engine
from tests.texts import ROOT

FILE = r"""# About the file
format = 1  # never 2
disable = [
    "sakt-1",  # not in our reading
]

# About the first
[[rule]]
id = "first"
family = "recited"
topic = "qalqalah"
match = '{QAF}'  # beside the pattern

[[rule.unless]]
# inside a condition
reason = "a reason"
when = '{QAF}{SHADDA}'

# About the second
[[rule]]
id = "second"
family = "idgham"
remove.pattern = '({DHAL}){TA}{SHADDA}'  # beside remove
remove.replacement = '\1{SUKUN}{TA}'
restore.pattern = '({DHAL}){SUKUN}{TA}'
restore.replacement = '\1{TA}{SHADDA}'
# The end
"""
NEW = engine.Rule("third", "recited", 'It\'s "new"', match=engine.Rewrite(r"{BA}\b"))


@pytest.fixture
def saved(tmp_path):
    def saved(change, content=FILE):
        path = tmp_path / "rules.toml"
        path.write_text(content, encoding="utf-8")
        changed = change(engine.read_rule_file(path))
        changed.save(path)
        assert engine.read_rule_file(path) == changed
        return path.read_text(encoding="utf-8")

    return saved


def comments(content):
    return [line.partition("#")[2] for line in content.splitlines() if "#" in line]


def test_an_unchanged_file_is_the_same(saved):
    assert saved(lambda file: file) == FILE


def test_an_edit_changes_its_line_alone(saved):
    def change(file):
        remove = file.rules[1].remove._replace(pattern=r"({DHAL}){TA}{SHADDA}\b")
        return file.with_rule(replace(file.rules[1], id="other", remove=remove), "second")

    expected = FILE.replace('"second"', '"other"\nname = "second"')
    expected = expected.replace("{SHADDA}'  # beside remove", "{SHADDA}\\b'  # beside remove")
    assert sorted(saved(change).split()) == sorted(expected.split())


@pytest.mark.parametrize(
    "change",
    [
        lambda file: file.with_rule(NEW),
        lambda file: file.with_disabled("HU"),
        lambda file: file.with_rule(replace(file.rules[0], explanation="more", holds="stopping")),
        lambda file: file.with_rule(replace(file.rules[0], id="renamed"), "first"),
    ],
)
def test_every_comment_stays(saved, change):
    content = saved(change)
    assert comments(content) == comments(FILE)
    assert "# About the second\n[[rule]]" in content


def test_dropping_a_rule_keeps_the_comment_of_the_next(saved):
    content = saved(lambda file: file.without("first"))
    assert '# About the second\n[[rule]]\nid = "second"' in content
    assert "inside a condition" not in content


@pytest.mark.parametrize(
    "content",
    [
        "format = 1",
        "format = 1\nrule = [{id = 'a', family = 'recited', match = 'x'}]",
        FILE.replace("\n", "\r\n"),
        (ROOT / "tests/releases/525f07d/rules.toml").read_text(encoding="utf-8"),
    ],
    ids=["empty", "inline", "windows", "released"],
)
def test_other_shapes_take_every_kind_of_change(saved, content):
    def stripped(file):
        rules = (replace(each, unless=(), variants=(), name="n") for each in file.rules)
        return replace(file, rules=tuple(rules), disabled=())

    saved(lambda file: file.with_rule(NEW).with_disabled("HI"), content)
    saved(stripped, content)
    saved(lambda file: replace(file, rules=file.rules[::-1]), content)
    saved(lambda file: replace(file, rules=()), content)
