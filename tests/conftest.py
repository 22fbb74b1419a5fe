import gc
import json
import os
import sqlite3
from contextlib import closing, contextmanager
from importlib import import_module

import pytest
from hypothesis import settings

# The texts make many objects and no cycles. The window sets the same threshold.
gc.set_threshold(100_000)
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

try:
    import_module("PySide6.QtWidgets")
    QT_PROBLEM = ""
except ImportError as error:
    QT_PROBLEM = str(error)

collect_ignore = ["gui"] if QT_PROBLEM else []
pytest_plugins = [] if QT_PROBLEM else ["pytestqt.plugin"]


@pytest.fixture(scope="session", autouse=True)
def _no_reading_is_added(tmp_path_factory):
    """Whatever the user's own data folder holds."""
    os.environ["TAJWEED_DATA"] = str(tmp_path_factory.mktemp("no-data"))


def _add_readings(folders, data_folder):
    import engine

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TAJWEED_DATA", str(data_folder))
        return engine.add_readings(folders)


@pytest.fixture(scope="session")
def _made_up_data(tmp_path_factory):
    from tests.readings import made_up_folder

    folder = tmp_path_factory.mktemp("data")
    return folder, _add_readings([made_up_folder(tmp_path_factory.mktemp("made-up"))], folder)


@contextmanager
def _shared_folder(name, tmp_path_factory, worker_id):
    """A folder that the processes of one run share, and that one of them has at a time."""
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / name
    with closing(sqlite3.connect(folder.with_suffix(".lock"), timeout=900)) as lock:
        lock.execute("BEGIN EXCLUSIVE")
        yield folder


@pytest.fixture(scope="session")
def _real_data(tmp_path_factory, worker_id):
    from tests.readings import REAL_FOLDERS

    with _shared_folder("readings", tmp_path_factory, worker_id) as folder:
        said = folder.with_suffix(".json")
        if not said.exists():
            added = _add_readings(REAL_FOLDERS, folder)
            said.write_text(json.dumps({e.edition.id: [*map(str, e.irregular)] for e in added}))
    return folder, json.loads(said.read_text())


@pytest.fixture
def made_up(_made_up_data, monkeypatch):
    """The made-up reading is added. Gives its edition."""
    monkeypatch.setenv("TAJWEED_DATA", str(_made_up_data[0]))
    return _made_up_data[1][0].edition


@pytest.fixture
def real_readings(_real_data, monkeypatch):
    """The Complex's readings are added. Gives the irregular words that adding each one found."""
    monkeypatch.setenv("TAJWEED_DATA", str(_real_data[0]))
    return _real_data[1]


@pytest.fixture(scope="session")
def _small_library_data(tmp_path_factory):
    from tests.manuscripts import made_up_leaves

    folder = tmp_path_factory.mktemp("library")
    _add_manuscripts(made_up_leaves(folder / "leaves"), folder)
    return folder


@pytest.fixture(scope="session")
def _real_library_data(tmp_path_factory, worker_id):
    with _shared_folder("corpus", tmp_path_factory, worker_id) as folder:
        _add_manuscripts(os.environ["TAJWEED_MANUSCRIPTS"], folder)
    return folder


def _add_manuscripts(path, data_folder):
    from engine.manuscripts.adding import add_manuscripts

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TAJWEED_DATA", str(data_folder))
        add_manuscripts([path])


@pytest.fixture
def small_library(_small_library_data, monkeypatch):
    """The made-up leaves are added. Gives the data folder."""
    monkeypatch.setenv("TAJWEED_DATA", str(_small_library_data))
    return _small_library_data


@pytest.fixture
def real_library(_real_library_data, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(_real_library_data))


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """Downloads come from a server on this machine, into an empty data folder."""
    from tests.mirror import serving

    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    with serving(monkeypatch) as server:
        yield server


def pytest_configure(config):
    if QT_PROBLEM and os.environ.get("CI"):
        raise pytest.UsageError(f"Qt cannot load, and CI must test the window: {QT_PROBLEM}")


def pytest_terminal_summary(terminalreporter):
    if not os.environ.get("TAJWEED_READINGS"):
        terminalreporter.write_line(
            "The whole texts of the other readings were SKIPPED: "
            "set TAJWEED_READINGS to the folders of the Complex's files.",
            yellow=True,
        )
    if not os.environ.get("TAJWEED_MANUSCRIPTS"):
        terminalreporter.write_line(
            "The real manuscripts were SKIPPED: "
            "set TAJWEED_MANUSCRIPTS to a folder or a zip of Corpus Coranicum's files.",
            yellow=True,
        )
    if QT_PROBLEM:
        terminalreporter.write_line(
            f"The window was NOT tested: Qt cannot load ({QT_PROBLEM}). "
            "`python main.py` says what to install.",
            yellow=True,
        )
