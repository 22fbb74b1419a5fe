import pytest

import engine


@pytest.fixture
def read(tmp_path):
    def read(content, name="text.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return engine.read_document(path)

    return read
