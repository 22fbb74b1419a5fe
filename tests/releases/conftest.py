import pytest

from tests.releases.surface import DATA_FOLDER


@pytest.fixture
def stored_reading(monkeypatch):
    """The data folder that 2235c1b wrote is the user's."""
    monkeypatch.setenv("TAJWEED_DATA", str(DATA_FOLDER))
