"""A rule file may be costly in many ways. Each gets one line, and harmless ones are let through."""

import sys

import pytest

import engine
from engine import cost_check
from engine.script.alphabet import spell
from engine.script.patterns import compile_untrusted
from tests.texts import ROOT, plain

NEVER = "{DHAL}{DHAL}{DHAL}"


def rule(pattern, replacement="", name="mine"):
    return (
        f"[[rule]]\nid = '{name}'\nfamily = 'idgham'\n"
        f"remove = {{ pattern = '{NEVER}', replacement = '' }}\n"
        f"restore = {{ pattern = '{pattern}', replacement = '{replacement}' }}\n"
    )


@pytest.fixture
def restore(tmp_path):
    def restore(content):
        (tmp_path / "r.toml").write_text(f"format = 1\n{content}", encoding="utf-8")
        return engine.restore(plain("1"), rules=engine.load_rules(tmp_path / "r.toml"))

    return restore


COSTLY = {
    "spaced count": (rule("(?x)a{1 000 000 000}"), "rule mine: restore pattern: it is too large"),
    "nested counts": (rule("((a{999}){999}){999}"), "too large"),
    "nested plus": (rule("(" * 26 + "a" + ")+" * 26), "too large"),
    "endless recursion": (rule("(?R)"), "too large"),
    "many of middling size": (
        "".join(rule(f"(a{{300}}){{{300 + n}}}", name=f"r{n}") for n in range(40)),
        r"rule r\d+: restore pattern: it is too large",
    ),
    "growth by many rules": (
        "".join(rule("({FATHA}+)", r"\1\1", f"r{n}") for n in range(30)),
        "no word may pass 64",
    ),
    "growth at once": (rule("(?s){BA}(?=(.*))", r"\1" * 5000), "no word may pass 64"),
    "one dotted key": ("a" + ".a" * 30_000 + " = 1", "r.toml: .*(parts|too large)"),
    "many dotted keys": (
        "".join(f"k{n}{'.a' * 900} = 1\n" for n in range(300)),
        "r.toml: it is too large",
    ),
    "long integer": ("x = " + "1" * 5000, "number that is too long"),
    "long hexadecimal": ("[[rule]]\nid = 0x" + "f" * 5000, "number that is too long"),
    "large file": ("#" * 2_000_001, "limit of 2 MB"),
}


@pytest.mark.parametrize("name", COSTLY)
def test_a_costly_file_is_refused(restore, name):
    content, cause = COSTLY[name]
    with pytest.raises(engine.TajweedError, match=cause) as caught:
        restore(content)
    assert len(str(caught.value)) < 200


@pytest.mark.parametrize(
    "pattern", [NEVER + r"\w{10}" * 6, r"(?x) ^ (a) \1 {2 0}", "(a{200}){200}"]
)
def test_a_harmless_pattern_is_accepted(restore, pattern):
    assert restore(rule(pattern)) == engine.restore(plain("1"))


def test_a_search_is_tried_too():
    with pytest.raises(engine.RuleError, match="too large"):
        engine.search("(?x)a{1 000 000 000}", "original")


@pytest.mark.parametrize(
    "pattern",
    [
        "[[:digit:]{VOWEL}]",
        "[[:digit:]]|{VOWEL}",
        "[a[]|{VOWEL}",
        "[]{VOWEL}]",
        "[#{VOWEL}]",
        "#|{VOWEL}",
        "(?#[){VOWEL}",
        "(?x) # [ {NO_NAME}\n {VOWEL}",
        "(?V1)[[{CONSONANT}a]{VOWEL}]",
    ],
)
def test_a_name_knows_whether_it_is_in_brackets(pattern):
    assert compile_untrusted(pattern).fullmatch(spell("DAMMA"))


@pytest.fixture
def trial_program(tmp_path, monkeypatch):
    """Makes a script the program that is started for a trial."""

    def use(script):
        (path := tmp_path / "program.py").write_text(script, encoding="utf-8")
        monkeypatch.setattr(sys, "frozen", True, raising=False)
        python, *arguments = cost_check._command()
        monkeypatch.setattr(cost_check, "_command", lambda: [python, path, *arguments])

    return use


def test_a_frozen_program_without_a_console_tries_patterns_itself(trial_program):
    trial_program(
        f"import sys; sys.path.insert(0, {str(ROOT)!r}); sys.stdin = sys.stdout = None\n"
        "from engine.cost_trial import run_if_asked; run_if_asked()"
    )
    assert cost_check.first_too_costly("regex", ["a", "(", "((a{999}){999}){999}", "b"]) == 2


def test_memory_is_bounded_where_the_system_sets_no_limit(trial_program, monkeypatch):
    monkeypatch.setattr(cost_check, "_SECONDS", 600)
    trial_program(
        "import os, time; os.write(1, b'..'); held = b'x' * 250_000_000\n"
        "time.sleep(30); os.write(1, b'.')"
    )
    assert cost_check.first_too_costly("regex", ["a", "b"]) == 1


def test_time_is_bounded(trial_program, monkeypatch):
    monkeypatch.setattr(cost_check, "_SECONDS", 0.1)
    trial_program("import os, time; os.write(1, b'..'); time.sleep(30); os.write(1, b'.')")
    assert cost_check.first_too_costly("regex", ["a", "b"]) == 1


def test_a_trial_that_cannot_start_does_not_blame_the_pattern(tmp_path, monkeypatch):
    monkeypatch.setattr(cost_check, "_command", lambda: [tmp_path / "missing"])
    with pytest.raises(engine.RuleError, match="could not be started"):
        compile_untrusted("(b{200}){200}")
