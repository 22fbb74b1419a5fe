import subprocess
import sys

import pytest

from tests.gui.test_export_dialog import open_dialog


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows keeps an open file in its place")
@pytest.mark.parametrize(("format", "ending"), [("json", "json"), ("pdf", "pdf"), ("png", "png")])
def test_saving_over_a_file_that_is_open_elsewhere_says_so(user, tmp_path, format, ending):
    (folder := tmp_path / "out").mkdir()
    (held := folder / f"held.{ending}").write_bytes(b"old")
    user.go("2:1-40")
    dialog = open_dialog(user, format=format)
    with held.open("ab") as file:
        waiting = [sys.executable, "-c", "import sys; sys.stdin.read()"]
        holder = subprocess.Popen(waiting, stdin=subprocess.PIPE, stdout=file)
    with holder:
        with user.choosing(held):
            user.click(dialog.save)
        user.finish(dialog.task)
    assert "another program has it open; close it" in user.texts(dialog)
    assert [each.read_bytes() for each in folder.iterdir()] == [b"old"]
    dialog.reject()
