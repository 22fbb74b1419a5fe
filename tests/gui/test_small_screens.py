from PySide6.QtWidgets import QApplication

from tajweed_gui.window import MainWindow


def test_the_window_and_the_print_dialog_open_within_the_screen(user):
    room = user.window.screen().availableSize()
    fresh = MainWindow(user.window.settings)
    user.press("Ctrl+P")
    dialog = QApplication.activeModalWidget()
    for each in (fresh, dialog):
        assert each.size().boundedTo(room) == each.size()
    assert dialog.minimumSizeHint().height() < 490
    dialog.reject()
    fresh.deleteLater()


def test_half_of_1920_by_1080_is_enough(made_up, user):
    user.go("2:256:5")
    user.press("Ctrl+J")
    for tab in ("Lesson", "Practice", "Rule Workbench", "Verify", "Compare Readings"):
        user.menu(f"Tools > {tab}")
    least = user.window.minimumSizeHint()
    assert (least.width() < 944, least.height() < 492) == (True, True)


def test_at_700_pixels_one_panel_shows_at_a_time_and_no_word_is_cut(user):
    navigator, inspector = user.window.docks.all
    user.window.resize(700, 600)
    user.until(navigator.isHidden)
    user.go("2:282")
    block, room = user.reader.column.block(user.session.cursor.verse), user.reader.viewport()
    for word in range(1, len(block.verse.words) + 1):
        (box,) = block.word_rects(word)
        assert 0 <= box.left() < box.right() <= room.width()
    user.press("Ctrl+F")
    assert (navigator.isVisible(), inspector.isVisible()) == (True, False)
    user.click_word("2:282:2")
    assert (navigator.isVisible(), inspector.isVisible()) == (False, True)
    user.window.resize(1280, 720)
    user.until(lambda: navigator.isVisible() and inspector.width() == 420)
