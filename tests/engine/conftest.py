import pytest

import engine
from engine.cli import main


@pytest.fixture(scope="session")
def places():
    return engine.find_occurrences(engine.quran())


@pytest.fixture
def cli(capsys):
    """Runs a command in this process, and gives its status, output and errors."""

    def run(*arguments):
        status = main([str(each) for each in arguments])
        return status, *capsys.readouterr()

    return run
