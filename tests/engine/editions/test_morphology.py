import runpy

import pytest

import engine
from engine.script.alphabet import spell
from tests.texts import MORPHOLOGY, ROOT


@pytest.mark.parametrize(
    ("reference", "kind", "root"),
    [
        ("2:2:2", "noun", "KAF TA BA"),
        ("3:155:6", "verb", "LAM QAF YA"),
        ("114:0:3", "adjective", "RA HHA MIM"),
        # The corpus divides these āyāt otherwise.
        ("2:181:5", "verb", "SIN MIM AYN"),
        ("8:6:6", "verb", "BA YA NUN"),
        ("13:37:10", "verb", "JIM YA HAMZA"),
        ("15:7:2", "verb", "HAMZA TA YA"),
        ("37:130:4", "proper noun", ""),
    ],
)
def test_morphology(reference, kind, root):
    analysis = engine.explain(reference)[0].morphology
    assert (analysis.part_of_speech, analysis.root) == (kind, spell(root))


def test_the_shipped_tables_are_what_the_script_derives():
    derive = runpy.run_path(str(ROOT / "resources/morphology/derive.py"))["derive"]
    tables = derive(MORPHOLOGY.read_text(encoding="utf-8"))
    assert len(tables) == 3
    for path, content in tables.items():
        assert path.read_text(encoding="utf-8") == content
