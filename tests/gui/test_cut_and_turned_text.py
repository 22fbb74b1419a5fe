"""Labels that were seen cut short, or with their parts in the wrong order."""

from PySide6.QtWidgets import QApplication

from tajweed_gui.readings.add_dialog import AddReading
from tajweed_gui.variants import isolated
from tests.texts import text


def test_the_list_of_readings_stays_whole_under_a_long_status(user):
    dialog = AddReading(user.window)
    dialog.show()
    dialog.status.say("\n".join(["a line"] * 6))
    for _ in range(3):  # Each layout tells the one around it.
        QApplication.processEvents()
    states = dialog.states
    assert states.height() >= len(states.text().splitlines()) * states.fontMetrics().height()


def test_the_navigator_keeps_the_direction_of_a_file_name(user, tmp_path):
    (path := tmp_path / "067.txt").write_text(text("67:2"), encoding="utf-8")
    user.window.workspace.open_file(str(path))
    user.until(lambda: user.window.session.document is not None)
    assert f"In {isolated(path.name)}" in user.texts(user.window.navigator)
