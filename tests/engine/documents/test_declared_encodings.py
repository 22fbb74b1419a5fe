"""HTML and XML are read in the encoding that they declare, and keep it."""

import html

import pytest

import engine
from tests.engine.documents import shapes
from tests.engine.documents.shapes import each

PRINTED, PLAIN = shapes.PRINTED[:4], shapes.PLAIN[:4]
SPANISH, RUSSIAN, JAPANESE = "mañana, él “vendrá”", "утро и вечер", "朝と夕①"
PAGES = {
    "<meta charset=windows-1252>": ("cp1252", SPANISH),
    "<META CHARSET=' Latin1 '>": ("cp1252", SPANISH),
    '<meta content="text/html; charset=koi8-r" http-equiv="Content-Type">': ("koi8-r", RUSSIAN),
    '<!-- <meta charset="utf-8"> --><meta async charset="x-cp1251"/>': ("cp1251", RUSSIAN),
    '<meta name="a" content="charset=utf-8"><meta charset="x-sjis">': ("cp932", JAPANESE),
    "<meta charset=windows-1256>": ("cp1256", "été"),
    "<meta charset=utf-16>": ("utf-8", RUSSIAN),
    "<meta charset=windows-1256><!-- but saved again -->": ("utf-8", RUSSIAN),
    "<meta charset=windows-1252><!-- but with a mark -->": ("utf-8-sig", RUSSIAN),
    "<meta charset=utf-8><!-- but it is not -->": ("cp1252", SPANISH),
    "<title>None</title>": ("cp1252", SPANISH),
}


def page(head, verses):
    codec, prose = PAGES[head]
    text = f"<html>{head}<p>{prose}</p>" + each("<p>{v.text}</p>", verses)
    return text.encode(codec, "xmlcharrefreplace")


@pytest.mark.parametrize("head", PAGES)
def test_a_page_keeps_its_bytes(read, head):
    printed = read(page(head, PRINTED))
    assert PAGES[head][1] in printed.render()
    assert printed.removed().to_bytes() == page(head, PLAIN)
    assert read(page(head, PLAIN)).restored().to_bytes() == page(head, PRINTED)


def test_a_page_comes_back_from_utf8_with_its_own_label(read):
    data = page("<META CHARSET=' Latin1 '>", PRINTED)
    model = read(data)
    bare = model.removed().render()
    assert "CHARSET=' utf-8 '" in bare
    assert read(bare).restored().to_bytes(like=model) == data


def xml(label, verses, shape="<v>{v.text}</v>", prose=""):
    return f'<?xml version="1.0" encoding="{label}"?><q><n>{prose}</n>{each(shape, verses)}</q>'


@pytest.mark.parametrize(
    ("label", "prose"), [("ISO-8859-1", "mañana"), ("ISO-8859-5", RUSSIAN), ("US-ASCII", SPANISH)]
)
def test_xml_keeps_its_bytes(read, label, prose):
    printed, bare = (
        xml(label, verses, prose=prose).encode(label, "xmlcharrefreplace")
        for verses in (PRINTED, PLAIN)
    )
    assert prose in html.unescape(read(printed).render())
    assert read(printed).removed().to_bytes() == bare


def test_a_code_page_is_given_up_where_references_are_not_read(read):
    model = read(xml("ISO-8859-1", PRINTED).encode("latin-1", "xmlcharrefreplace"))
    shape = "<v><![CDATA[{v.text}]]></v>"
    restored = read(xml("utf-8", PLAIN, shape)).restored()
    assert restored.to_bytes(like=model) == xml("utf-8", PRINTED, shape).encode()


def test_both_declarations_of_xhtml_follow_the_codec(read):
    head = '<?xml version="1.0" encoding="{0}"?><html><meta charset="{0}"/>'
    data = head.format("iso-8859-1") + each("<p>{v.text}</p>", PRINTED)
    assert read(data.encode("ascii", "xmlcharrefreplace")).render().startswith(head.format("utf-8"))


def test_source_code_with_escapes_keeps_its_code_page(read):
    def source(verses):
        lines = each('a("{v.text}");', verses)
        return f"// {RUSSIAN}\n".encode("cp1251") + lines.encode("ascii", "backslashreplace")

    assert read(source(PRINTED)).removed().to_bytes() == source(PLAIN)


def test_an_unknown_encoding_is_named(read):
    with pytest.raises(engine.InputError, match="declares the encoding made-up"):
        read(xml("made-up", [], prose="ñ").encode("latin-1"))
