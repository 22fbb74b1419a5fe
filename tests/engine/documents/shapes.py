"""Files as people have them. Each shape makes one from verses, with other Arabic around them."""

import csv
import html
import io
import json
import sqlite3
import zipfile
from contextlib import closing
from itertools import groupby

import docx
import openpyxl
import regex
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import engine
from tests.texts import named

COUNT = {v[:2]: n for n, v in enumerate((v for v in engine.quran().verses if v.ayah), 1)}
SURAH = named("SIN WAW RA TA_MARBUTA")
# "qāla taʿālā", and two words that are not in the Qurʾān.
LEAD_IN = named("QAF ALIF LAM / TA AYN ALIF LAM MAQSURA")
PROSE = named("TA FA SIN YA RA / MIM KHA TA SAD RA")

# Rules cross āyāt here, and the end of each sūrah meets a basmala that the files lack.
_CHOSEN = engine.quran().select("111:1-5,112:1-4,113:1-5")
PRINTED = [engine.quran().verses[index] for index in _CHOSEN]
PLAIN = [engine.quran().plain_verses[index] for index in _CHOSEN]


def name(verse):
    return engine.surahs()[verse.surah - 1].arabic


def modern(verse):
    """The same in every layer, as a column that is left alone must be."""
    printed = engine.quran().plain_verses[engine.HAFS.corpus.index[verse[:2]]].text
    return regex.sub(r"\p{M}", "", printed).replace("\u0671", "\u0627")


def count(verse):
    return COUNT[verse[:2]]


def by_surah(verses):
    return [(surah, list(each)) for surah, each in groupby(verses, key=lambda verse: verse.surah)]


def words(verses):
    return [(*v[:2], n, word) for v in verses for n, word in enumerate(v.text.split(), 1)]


def table(rows, **options):
    file = io.StringIO()
    csv.writer(file, **options).writerows(rows)
    return file.getvalue()


def dumps(value, **options):
    return json.dumps(value, **{"ensure_ascii": False} | options)


def each(shape, verses, glue="\n"):
    return glue.join(shape.format(v=v, name=name(v), modern=modern(v), id=count(v)) for v in verses)


HEADER = ["id", "jozz", "sora", "sora_name_ar", "aya_no", "aya_text", "aya_text_emlaey", "note"]


def wide(verses):
    note = 'said "so", twice\nand again'
    return [
        [
            count(v),
            30,
            v.surah,
            name(v),
            v.ayah,
            f"{v.text}\u00a0{chr(0xFBFF + v.ayah)}",
            modern(v),
            note,
        ]
        for v in verses
    ]


TEXTS = {
    "wide.csv": lambda vs: table([HEADER, *wide(vs)]),
    "headless.csv": lambda vs: table(wide(vs), quoting=csv.QUOTE_ALL),
    "excel.csv": lambda vs: (
        "sep=;\r\n" + table([["My verses"], [], HEADER, *wide(vs)], delimiter=";")
    ),
    "backwards.tsv": lambda vs: table([HEADER, *wide(vs)[::-1]], delimiter="\t"),
    "odd names.csv": lambda vs: "a,b,c,d\n" + each("{v.ayah},{v.text},{id},{v.surah}", vs),
    "exponents.csv": lambda vs: each("{v.surah:.2E},{v.ayah:.2E},{v.text}", vs),
    "counted.csv": lambda vs: "id,text\n" + each("{id},{v.text}", vs),
    "by name.csv": lambda vs: "surah,ayah,text\n" + each("{name},{v.ayah},{v.text}", vs),
    "a row a translation.csv": lambda vs: (
        "ref,text,en\n" + each("{v.label},{v.text},one\n{v.label},{v.text},two", vs)
    ),
    "words.csv": lambda vs: table([["surah", "ayah", "word", "text"], *words(vs)[::-1]]),
    "signs.csv": lambda vs: table(
        [
            ["sura", "aya", "word", "text"],
            *words([v._replace(text=f"\u06de {v.text}") for v in vs])[::-1],
        ]
    ),
    "bare words.csv": lambda vs: table(
        [["s", "a", "text"], *((s, a, w) for s, a, _, w in words(vs))]
    ),
    "translated.txt": lambda vs: each("{v.surah}|{v.ayah}|{v.text}|" + PROSE, vs),
    "flat.json": lambda vs: dumps(
        {
            "verses": [
                {"verse_key": v.label, "text_imlaei": modern(v), "text_uthmani": v.text} for v in vs
            ]
        }
    ),
    "escaped.json": lambda vs: json.dumps(
        [{"c": v.surah, "v": v.ayah, "t": v.text} for v in vs], indent=1
    ),
    "keyed.json": lambda vs: dumps({v.label: v.text for v in vs}),
    "keyed twice.json": lambda vs: dumps(
        {s: {f"verse_{v.ayah}": v.text for v in some} for s, some in by_surah(vs)}
    ),
    "by name.json": lambda vs: dumps(
        {name(some[0]): [v.text for v in some] for _, some in by_surah(vs)}
    ),
    "rows.json": lambda vs: dumps(vs),
    "strings.json": lambda vs: dumps([v.text for v in vs]),
    "nested.json": lambda vs: dumps(
        {
            "data": {
                "surahs": [
                    {
                        "number": s,
                        "name": f"{SURAH} {name(some[0])}",
                        "ayahs": [
                            {
                                "number": count(v),
                                "text": v.text,
                                "numberInSurah": v.ayah,
                                "tafsir": PROSE,
                            }
                            for v in some
                        ],
                    }
                    for s, some in by_surah(vs)
                ]
            }
        }
    ),
    "lines.jsonl": lambda vs: "\n".join(
        dumps({"surah": {"id": v.surah}, "n": v.ayah, "ar": v.text}) for v in vs
    ),
    "rows.xml": lambda vs: (
        "<DATA>"
        + each(
            "<ROW><sora>{v.surah}</sora><name>{name}</name><aya_text><![CDATA[{v.text}]]></aya_text><aya_no>{v.ayah}</aya_no></ROW>",
            vs,
        )
        + "</DATA>"
    ),
    "references.xml": lambda vs: (
        ("<q>" + each("<v id='{v.label}'>{v.text}</v>", vs) + "</q>")
        .encode("ascii", "xmlcharrefreplace")
        .decode()
    ),
    "mysql.sql": lambda vs: (
        "CREATE TABLE `q` (`id` int(4), `sura` int(3), `aya` int(3), `text` text, `en` text);\n"
        "INSERT INTO `q` VALUES\n"
        + each("({id}, {v.surah}, {v.ayah}, '{v.text}', 'it\\'s (so), ok')", vs, ",\n")
        + ";"
    ),
    "statements.sql": lambda vs: each(
        "-- {name}\ninsert into dbo.[q] (s, a, [t]) values ({v.surah}, {v.ayah}, N'{v.text}');", vs
    ),
    "copy.sql": lambda vs: (
        "COPY public.q (s, a, t) FROM stdin;\n"
        + each("{v.surah}\t{v.ayah}\t{v.text}", vs)
        + "\n\\.\n"
    ),
    "tuples.py": lambda vs: each('({v.surah},{v.ayah},"{v.text}"),', vs),
    "source.js": lambda vs: each('const verse{id} = "{v.text}";', vs),
    "page.html": lambda vs: (
        "<!DOCTYPE html>"
        + each(
            f'<p title="{PROSE}">{{v.text}} <span class=end>{{v.ayah}}</span></p><p>Some words</p>',
            vs,
            "",
        )
    ),
    "titled.txt": lambda vs: "\n".join(
        f"{name(some[0])}\n" + each("{v.text}", some) for _, some in by_surah(vs)
    ),
    "quoted.txt": lambda vs: each(
        f"{LEAD_IN}: \ufd3f{{v.text}}\ufd3e [{{name}}: {{v.ayah}}] {PROSE}.", vs
    ),
    "cited.txt": lambda vs: each(f"{{v.text}} ({{name}}: {{v.ayah}})\n{PROSE}", vs),
    "interlinear.txt": lambda vs: each("{v.text}\n{modern}\nSome words", vs),
}


def database(verses, definition="CREATE TABLE words (surah, ayah, word, text, sound)", copies=1):
    with closing(sqlite3.connect(":memory:")) as file:
        file.execute(definition)
        file.executemany(
            "INSERT INTO words VALUES (?, ?, ?, ?, x'00ff')", words(verses)[::-1] * copies
        )
        file.execute("CREATE TABLE names (name)")
        file.executemany("INSERT INTO names VALUES (?)", {(name(v),): 0 for v in verses})
        file.execute("CREATE TRIGGER wipe AFTER UPDATE ON names BEGIN DELETE FROM words; END")
        file.commit()
        return file.serialize()


def dump(data):
    with closing(sqlite3.connect(":memory:")) as file:
        file.deserialize(data)
        return list(file.iterdump())


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def workbook(verses):
    """A sheet a sūrah, with a formula, and the first word of each verse in bold."""
    book = openpyxl.Workbook()
    for surah, some in by_surah(verses):
        sheet = book.create_sheet(f"Surah {surah}")
        sheet.append(["ayah", "text", "name", "length"])
        for v in some:
            first, space, rest = v.text.partition(" ")
            rich = CellRichText(TextBlock(InlineFont(b=True), first), space + rest)
            sheet.append([v.ayah, rich if v.ayah % 2 else v.text, name(v), "=LEN(B2)"])
    return saved(book)


def shared_strings(verses):
    """As Excel saves: one string for all the cells that have it. A word a row, and a chart."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([("sura", "aya", "word", "text"), *words(verses)]):
            sheet.write_row(number, 0, row)
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Sheet1!$B$2:$B$9"})
        sheet.insert_chart("G2", chart)
    return file.getvalue()


def cells(data):
    book = openpyxl.load_workbook(io.BytesIO(data), rich_text=True)
    return [repr(cell.value) for sheet in book for row in sheet.iter_rows() for cell in row]


def lesson(verses):
    """Each verse begins in a bold run of one letter. Half of them are in a table."""
    document = docx.Document()
    document.add_heading(PROSE)
    for v in verses[: len(verses) // 2]:
        paragraph = document.add_paragraph()
        first = regex.match(r"\X", v.text)[0]
        paragraph.add_run(first).bold = True
        paragraph.add_run(f"{v.text.removeprefix(first)} ({v.ayah})")
    grid = document.add_table(0, 3)
    for v in verses[len(verses) // 2 :]:
        for cell, content in zip(grid.add_row().cells, (v.label, v.text, modern(v)), strict=True):
            cell.text = content
    return saved(document)


def body(data):
    return html.unescape(docx.Document(io.BytesIO(data)).element.xml).replace(
        ' xml:space="preserve"', ""
    )


KEYED = "CREATE TABLE words (s, a, w, text, sound, PRIMARY KEY (s, a, w)) WITHOUT ROWID"
# How to make each, and how to see all that is in it.
BINARIES = {
    "words.db": (database, dump),
    "keyed.db": (lambda verses: database(verses, KEYED), dump),
    "sheets.xlsx": (workbook, cells),
    "shared.xlsx": (shared_strings, cells),
    "lesson.docx": (lesson, body),
}


def with_members(data, change):
    """An archive in which `change(name, text)` has rewritten each XML member."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        for path in old.namelist():
            is_xml = path.endswith((".xml", ".rels"))
            new.writestr(path, change(path, old.read(path).decode()) if is_xml else old.read(path))
    return file.getvalue()


def member(data, path):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return archive.read(path).decode()
