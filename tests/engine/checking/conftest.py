import pytest

import engine
from engine.checking.check import check_paths


@pytest.fixture
def check(tmp_path):
    """Checks one file with this content."""

    def check(content, name="text.txt", **options):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return check_paths([path], engine.HAFS, **options)

    return check


@pytest.fixture
def found(check):
    """The kind and reference of each finding."""

    def found(content, name="text.txt", **options):
        report = check(content, name, **options)
        assert not report.errors
        return [(each.kind, each.reference) for each in report.findings]

    return found
