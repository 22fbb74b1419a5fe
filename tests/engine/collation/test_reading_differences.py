"""Words whose plain forms hide a difference of wording, or show one that is not there."""

import pytest

import engine
from engine.collation.classify.reading_differences import kind_of_difference
from tests.readings import needs_real_files
from tests.spelt import given


@pytest.mark.parametrize(
    ("kind", "printed", "plain"),
    [
        ("vowels", ("rasuwlaA", "rasuwlaA8"), ("rasuwlaA", "rasuwlaA")),
        ("vowels", ("rasuwlaA0", "rasuwlaA8"), ("rasuwlaA", "rasuwlaA")),
        ("vowels", ("rasuwlaA0", "rasuwlaA"), ("rasuwlaA", "rasuwlaA")),
        ("vowels", ("OanaA^", "OanaA8"), ("OanaA", "OanaA")),
        ("tajwid", ("OanaA", "OanaA8"), ("OanaA", "OanaA")),
        ("tajwid", ("la`kin~aA", "la`kin~aA8"), ("la`kin~aA", "la`kin~aA")),
        ("tajwid", ("bimaA", "bimaA^"), ("bimaA", "bimaA")),
        ("letters", ("Sßira`Ta", "Sira`Ta"), ("Sira`Ta", "Sira`Ta")),
        ("tajwid", ("muS§ayoTir", "muSayoTir"), ("muSayoTir", "muSayoTir")),
        ("vowels", ("Ll~a`^Qie", "Ll~a`^_#iy"), ("Ll~a`Qie", "Ll~a`_#iy")),
        ("spelling", ("Ll~a`^Qie", "Ll~a`^y%i"), ("Ll~a`Qie", "Ll~a`y%i")),
        ("hamza", ("liA↑ahaba", "liOahaba"), ("liOahaba", "liOahaba")),
        ("spelling", ("liA↑ahaba", "liAahaba"), ("liOahaba", "liAahaba")),
        ("hamza", ("'aA^Eojamiy~2", "'aA↑Eojamiy~2"), ("'aAEojamiy~N", "'aAEojamiy~N")),
        ("tajwid", ("Eiwaj1A", "EiwajaAß"), ("EiwajFA", "EiwajaA")),
        ("tajwid", ("EiwajA1", "EiwajaAß"), ("EiwajAF", "EiwajaA")),
        ("tajwid", ("qiyl", "qiyla"), ("qiyl", "qiyla")),
        ("tajwid", ("mas", "mas~a"), ("mas", "mas~a")),
        ("tajwid", ("huw", "huwa"), ("huw", "huwa")),
        ("tajwid", ("xalaqk~um", "xalaqakum"), ("xalaqkumo", "xalaqakumo")),
        ("vowels", ("yajoEal", "yajoEalu"), ("yajoEalo", "yajoEalu")),
        ("vowels", ("bayotiy", "bayotiya"), ("bayotiy", "bayotiya")),
        ("vowels", ("jaEal", "jaAEilu"), ("jaEal", "jaAEilu")),
        ("vowels", ("qawaAriyr1A", "qawaAriyraA8"), ("qawaAriyrFA", "qawaAriyraA")),
    ],
)
def test_the_printed_words_decide_where_the_plain_ones_mislead(kind, printed, plain):
    printed, plain = [*map(given, printed)], [*map(given, plain)]
    assert kind_of_difference(printed, plain) == kind
    assert kind_of_difference(printed[::-1], plain[::-1]) == kind


@needs_real_files
@pytest.mark.parametrize(
    ("name", "layer", "places"),
    [
        ("shubah", "wording", ["33:10:16", "33:66:11", "33:67:8", "2:245:14"]),
        ("duri", "wording", ["33:10:16", "33:66:11", "33:67:8", "19:18:6"]),
        ("qalun", "wording", ["33:10:16", "33:4:12", "58:2:12"]),
        ("warsh", "wording", ["33:10:16", "2:257:21", "41:43:9"]),
        *((name, "tajwid", ["18:1:11"]) for name in ("shubah", "duri", "qalun", "warsh")),
    ],
)
def test_such_words_in_the_prints(real_readings, name, layer, places):
    verses = ",".join(each.rpartition(":")[0] for each in places)
    found = engine.compare_readings(engine.reading(name), engine.reading("hafs"), verses)
    layers = {str(each.ours.ref): each.layer for each in found}
    assert [layers[each] for each in places] == [layer] * len(places)


@needs_real_files
def test_such_a_word_keeps_its_grammar(real_readings):
    (ours,), (theirs,) = (engine.reading(each).explain("33:10:16") for each in ("shubah", "hafs"))
    assert ours.morphology == theirs.morphology is not None
