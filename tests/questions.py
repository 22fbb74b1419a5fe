"""Readers' questions: the word, the rules that must show, those that must not, and a phrase."""

QUESTIONS = [
    ("2:142:17", {"N2.1.2.A"}, {"N2.1.1.A"}, "partial idġām"),
    ("95:0:1", {"MITHL-bb"}, set(), "last letter of the sūrah before"),
    ("97:0:1", {"MITHL-bb"}, set(), "last letter of the sūrah before"),
    ("2:18:1", {"N3.C", "GHUNNAH"}, set(), "iqlāb"),
    ("2:7:9", {"N2.1.2.C"}, set(), "idġām"),
    ("68:1:1", {"MADD-sp-D"}, {"N2.1.2.A"}, "no idġām"),
    ("36:1:1", {"MADD-sp-4"}, {"N2.1.2.A"}, "no idġām"),
    ("11:42:14", {"MTJNS-bm"}, {"QALQALAH"}, "no qalqalah"),
    ("5:28:2", {"MTJNS-Tt"}, {"QALQALAH"}, "no qalqalah"),
    ("2:21:1", {"MADD-hmz"}, set(), "munfaṣil"),
    ("3:155:6", set(), {"SHAMS"}, "is a verb"),
    ("75:27:2", {"sakt-3"}, {"N2.2.A"}, "A sakt"),
    ("11:91:4", set(), {"HU"}, "belongs to the root"),
    ("39:7:13", set(), {"HU"}, "listed exception"),
    ("2:85:38", set(), {"N2.1.2.A"}, "inside one word"),
]
