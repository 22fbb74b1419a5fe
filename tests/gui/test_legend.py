import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QColorDialog

import engine


def inks(user):
    """The ids of the colours in the verse under the cursor, or the colours if they are others."""
    block = user.reader.column.block(user.session.cursor.verse)
    runs = (run for row in block.rows for piece, n in row.lines for run in piece.shaped.runs(n))
    known = engine.Colouring(user.session.look.colouring.by).legend(user.session.rules)
    ids = {each.light: each.id for each in known}
    return {ids.get(run.colour, run.colour) for run in runs if run.colour}


def test_colour_by_and_the_way_of_stopping(user):
    legend = user.window.legend
    user.go("113:2")
    assert inks(user) == {"ikhfa"}
    user.pick(legend.by, "recitation")
    assert inks(user) == {"ghunnah", "madd-2", "heavy", "qalqalah"}
    user.pick(user.inspector.stop_bar.mode, "none")
    assert "qalqalah" not in inks(user)
    user.menu("View > Colour By > No colours")
    assert (inks(user), legend.entries, legend.by.currentData()) == (set(), {}, "none")


def test_one_all_none_and_only_this(user):
    legend = user.window.legend
    user.go("2:5")
    everything = inks(user)
    user.tool(legend, legend.entries["unread"])
    assert inks(user) == everything - {"unread"}
    assert legend.entries["unread"].font().strikeOut()
    user.tool(legend, legend.none)
    assert inks(user) == set()
    user.tool(legend, legend.all)
    assert inks(user) == everything
    legend.customContextMenuRequested.emit(legend.actionGeometry(legend.entries["idgham"]).center())
    menu = QApplication.activePopupWidget()
    user.click(menu, menu.actionGeometry(menu.actions()[0]).center())
    assert inks(user) == {"idgham"}
    menu = legend.only.menu()
    menu.popup(QPoint())
    (madd,) = [each for each in menu.actions() if each.text() == "Madd 4, 5"]
    user.click(menu, menu.actionGeometry(madd).center())
    assert inks(user) == {"madd-4-5"}


@pytest.mark.parametrize("by", ["written", "recitation"])
def test_it_is_one_line_that_fits_a_small_window(user, by):
    legend = user.window.legend
    user.window.resize(1024, 700)
    user.pick(legend.by, by)
    user.qtbot.wait(20)
    buttons = [legend.widgetForAction(each) for each in legend.entries.values()]
    assert len(buttons) == 9
    assert all(each.isVisible() for each in buttons)
    assert len({each.y() for each in buttons}) == 1


def test_the_palette_and_own_colours_are_kept(launch):
    def choose(dialog):
        dialog.setCurrentColor(QColor("#123456"))
        dialog.accept()

    user = launch()
    user.go("113:2")
    user.menu("View > Palette > Colour-blind safe")
    assert inks(user) == {next(e.safe[0] for e in user.session.rules.written if e.id == "ikhfa")}
    with user.meeting(QColorDialog, choose):
        user.menu("View > Palette > Change a Colour > Iḫfāʾ")
    user.window.close()
    user = launch()
    assert (inks(user), user.session.look.colouring.palette) == ({"#123456"}, "safe")
    user.menu("View > Palette > Forget My Colours")
    assert "#123456" not in inks(user)


def only(user, *topics):
    legend = user.window.legend
    legend.only.menu().popup(QPoint())
    for topic in topics:
        user.type(legend.topics.filter, topic)
        user.click_row(legend.topics.list, legend.topics.list.row(legend.topics.items[topic]))
    legend.only.menu().close()


def test_any_rules_can_be_coloured_alone_each_in_its_own_colour(user, launch):
    user.go("113:3")
    only(user, "izhar", "ikhfa", "ending-dropped")
    legend, rules = user.window.legend, user.session.rules
    assert [e.text() for e in legend.entries.values()] == ["iẓhār", "iḫfāʾ", "waqf bi-s-sukūn"]
    assert len(inks(user)) == 3
    listed = user.session.look.colouring.legend(rules)
    user.window.close()
    user = launch()
    assert user.session.look.colouring.legend(rules) == listed
    user.tool(user.window.legend, user.window.legend.all)
    assert "heavy" in inks(user)


def test_every_topic_gets_a_colour_where_it_is_heard():
    quran, missing = engine.quran(), set()
    for recited in quran.recite_many(quran.select("2:1-30, 11:41, 36:52, 96"), "signs"):
        for topic in {each.topic for each in recited.hits}:
            colouring = engine.Colouring().with_topics([topic])
            spans = colouring.spans(quran.annotate(recited.index), recited, quran.rules)
            missing |= set() if any(a < b and not c.is_ink for a, b, c in spans) else {topic}
    assert missing == set()


@pytest.mark.parametrize("by", ["written", "recitation", "none"])
def test_the_inspector_has_only_the_colours_of_the_legend(user, by):
    user.pick(user.window.legend.by, by)
    user.go("2:10:3")
    shown = {user.inspector._entries.colour(each) for each in user.rules} - {None}
    assert shown <= set(user.session.look.colouring.legend(user.session.rules))
    assert bool(shown) is (by != "none")


def test_entries_that_do_not_fit_go_to_a_second_line(user, launch):
    def lines(user):
        legend, found = user.window.legend, {}
        for key, entry in legend.entries.items():
            bar = legend if entry in legend.actions() else legend.second_line
            if bar.widgetForAction(entry).isVisible():
                found.setdefault(bar.y(), []).append(key)
        return [found[top] for top in sorted(found)]

    def has(user, count):
        user.until(lambda: len(lines(user)) == count)
        user.until(lambda: [e for line in lines(user) for e in line] == keys)

    keys = list(user.window.legend.entries)
    for width, count in ((700, 2), (1280, 1), (760, 2)):
        user.window.resize(width, 600)
        has(user, count)
    user.window.close()
    has(launch(), 2)
