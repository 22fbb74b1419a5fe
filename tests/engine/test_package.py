import compileall
import shutil
import subprocess
import sys

from tests.texts import ROOT


def test_a_build_without_sources_has_the_public_names(tmp_path):
    shutil.copytree(
        ROOT / "engine", tmp_path / "engine", ignore=shutil.ignore_patterns("__pycache__")
    )
    shutil.copytree(ROOT / "resources", tmp_path / "resources")
    assert compileall.compile_dir(tmp_path / "engine", legacy=True, quiet=1)
    for source in (tmp_path / "engine").rglob("*.py"):
        source.unlink()
    code = "import engine as e; print(e.__file__[-4:], e.reading('hafs').id, len(e.surahs()))"
    said = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True)
    assert said.split() == [".pyc", "hafs", "114"]
