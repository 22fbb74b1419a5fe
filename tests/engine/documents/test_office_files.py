"""Word and Excel: both forms of the standard, tracked changes, and formulas."""

import io

import docx
import openpyxl
import pytest
import regex
import xlsxwriter

import engine
from tests.engine.documents import shapes
from tests.engine.documents.shapes import PLAIN, PRINTED, member, with_members
from tests.texts import text

BODY, SHEET = "word/document.xml", "xl/worksheets/sheet1.xml"


def strict(data):
    old = r"schemas.openxmlformats.org/(\w+ml|officeDocument)/2006/"
    return with_members(data, lambda _, xml: regex.sub(old, r"purl.oclc.org/ooxml/\1/", xml))


def word_document(body):
    return with_members(
        shapes.saved(docx.Document()),
        lambda path, xml: xml.replace("<w:body>", f"<w:body>{body}") if path == BODY else xml,
    )


def run(content, tag="w:t"):
    return f'<w:r><{tag} xml:space="preserve">{content}</{tag}></w:r>'


def box(content):
    inner = f"<w:txbxContent><w:p>{content}</w:p></w:txbxContent>"
    return (
        f'<w:r><mc:AlternateContent><mc:Choice Requires="wps">{inner}</mc:Choice>'
        f"<mc:Fallback>{inner}</mc:Fallback></mc:AlternateContent></w:r>"
    )


def paragraphs(verses, inside):
    """`inside` stands in the first word of each verse."""
    parts = (regex.match(r"(\X)(.*)", each.text).groups() for each in verses)
    return "".join(f"<w:p>{run(first)}{inside}{run(rest)}</w:p>" for first, rest in parts)


OTHER = text("2:10")
NOT_LIVE = {
    "moved": f"<w:moveFrom>{run(OTHER)}</w:moveFrom>",
    "deleted": f"<w:del>{run(OTHER, 'w:delText')}<w:r><w:br/><w:tab/></w:r></w:del>",
    "a deleted paragraph mark": "</w:p><w:p>",
    "a text box": box(run("Some words")),
}


@pytest.mark.parametrize("name", NOT_LIVE)
def test_what_is_not_live_text_parts_no_word_and_stays(read, name):
    def make(verses):
        body = paragraphs(verses, NOT_LIVE[name])
        if "mark" in name:
            mark = "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>"
            body = regex.sub("<w:p>(.*?<w:p>)", rf"<w:p>{mark}\1", body)
        return word_document(body)

    document = read(make(PRINTED))
    assert [each.text for each in document.verses] == [each.text for each in PRINTED]
    assert member(document.removed().to_bytes(), BODY) == member(make(PLAIN), BODY)


def test_a_text_box_is_read_once_and_changed_in_both_its_forms(read):
    def make(verses):
        return word_document(f"<w:p>{box('</w:p><w:p>'.join(run(v.text) for v in verses))}</w:p>")

    printed, bare = make(PRINTED[:4]), make(PLAIN[:4])
    assert len(read(printed).verses) == 4
    assert member(read(bare).restored().to_bytes(), BODY) == member(printed, BODY)


def test_a_strict_document(read):
    data = read(strict(shapes.lesson(PRINTED))).removed().to_bytes()
    assert member(data, BODY) == member(strict(shapes.lesson(PLAIN)), BODY)


def test_a_strict_workbook(read):
    data = shapes.shared_strings(PRINTED)
    new, expected = read(strict(data)).removed().to_bytes(), strict(read(data).removed().to_bytes())
    assert read(new).verses == PLAIN
    assert member(new, SHEET) == member(expected, SHEET)


def test_cells_without_addresses(read):
    data = with_members(shapes.workbook(PRINTED), lambda _, xml: regex.sub(r' r="\w+"', "", xml))
    assert read(read(data).removed().to_bytes()).verses == PLAIN


def calculated(formula, sheet_name="Text"):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheets = {name: book.add_worksheet(name) for name in ("Text", "Other one")}
        for number, row in enumerate([("sura", "aya", "text"), *PRINTED]):
            sheets["Text"].write_row(number, 0, row)
        book.define_name("named", "=Text!$C$2")
        sheets["Text"].write_formula("E2", "=LEN(C2)", None, 7)
        sheets[sheet_name].write_formula("G2", formula, None, 7)
    return with_members(file.getvalue(), lambda _, xml: regex.sub("<calcPr[^>]*>", "", xml))


@pytest.mark.parametrize(
    ("formula", "sheet", "value"),
    [
        ("=LEN($C$3)", "Text", None),
        ("=E2+1", "Text", None),
        ("=COUNTA(A:D)", "Text", None),
        ("=COUNTA(2:3)", "Text", None),
        ('=INDIRECT("C"&2)', "Text", None),
        ("{=SUM(LEN(C2:C4))}", "Text", None),
        ("=LEN(named)", "Other one", None),
        ("=Text!E2", "Other one", None),
        ("=LEN(C2)", "Other one", 7),
        ("='Other one'!C2", "Text", 7),
        ('=IF(TRUE,SUM(A2:B9)*1.5,"C2")', "Text", 7),
    ],
)
def test_a_formula_that_depends_on_the_text_loses_its_old_value(read, formula, sheet, value):
    data = read(calculated(formula, sheet)).removed().to_bytes()
    assert openpyxl.load_workbook(io.BytesIO(data), data_only=True)[sheet]["G2"].value == value
    assert openpyxl.load_workbook(io.BytesIO(data))[sheet]["G2"].data_type == "f"
    assert '</definedNames><calcPr fullCalcOnLoad="1"/>' in member(data, "xl/workbook.xml")


def test_the_header_of_a_table_is_not_changed(read):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        columns = [{"header": text("113:2")}]
        sheet.add_table("A1:A4", {"columns": columns, "data": [[v.text] for v in PRINTED[:3]]})
    with pytest.raises(engine.InputError, match="header of a table"):
        read(file.getvalue()).removed().to_bytes()
