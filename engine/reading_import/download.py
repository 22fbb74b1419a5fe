"""Fetches the Complex's zip of a reading from a mirror. Nothing else here uses the network."""

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from urllib.parse import urlsplit

from engine.editions.declaration import Download
from engine.editions.reading import Reading
from engine.editions.registry import READINGS_SOURCE
from engine.errors import InputError, UsageError
from engine.files import check_size, write_bytes
from engine.progress import Progress, part
from engine.reading_import.install import Added, add_readings
from engine.version import VERSION

# Cancelling takes effect between two pieces, or when a silent server has timed out.
_SECONDS_OF_SILENCE = 15
_PIECE = 16_384


def download_notice(readings: Sequence[Reading]) -> list[str]:
    """What a user must be told before anything is fetched."""
    names = ", ".join(each.name for each in readings)
    hosts = ", ".join(dict.fromkeys(urlsplit(_download(e).address).netloc for e in readings))
    return [
        f"The text and font of {names} will be downloaded from {hosts}, a mirror that does not "
        "belong to the King Fahd Complex.",
        "The Complex offers these files for developing software, states no licence for the text, "
        f"and reserves all rights. The terms of each font are inside it. See {READINGS_SOURCE}",
    ]


def download_readings(readings: Sequence[Reading], progress: Progress | None = None) -> list[Added]:
    """If one cannot be fetched, or `progress` raises, none is added."""
    fetching, checking = part(progress, 0, 2), part(progress, 1, 2)
    with tempfile.TemporaryDirectory() as folder:
        paths = []
        for number, each in enumerate(map(_download, readings)):
            paths.append(Path(folder) / PurePosixPath(urlsplit(each.address).path).name)
            write_bytes(paths[-1], _verified(each, part(fetching, number, len(readings))))
        return add_readings(paths, checking)


def _download(reading: Reading) -> Download:
    if reading.declared.bundled:
        raise UsageError(f"{reading.name} comes with the program")
    if reading.declared.download is None:
        raise UsageError(f"no download of {reading.name} is known; add its files by hand")
    return reading.declared.download


def _verified(download: Download, progress: Progress | None) -> bytes:
    data = b"".join(_pieces(download.address, progress))
    if (found := hashlib.sha256(data).hexdigest()) != download.sha256:
        raise InputError(
            f"{download.address} is not the file that was expected, and was not added: "
            f"its SHA-256 is {found}, and not {download.sha256}"
        )
    return data


def _pieces(address: str, progress: Progress | None) -> Iterator[bytes]:
    import requests  # It takes as long to load as a command takes to run.

    headers = {"User-Agent": f"tajweed-inspector/{VERSION}"}
    try:
        with requests.get(
            address, headers=headers, stream=True, timeout=_SECONDS_OF_SILENCE
        ) as response:
            if not response.ok:
                raise _failure(address, f"the server answered with {response.status_code}")
            stated, size = response.headers.get("Content-Length", ""), 0
            for piece in response.iter_content(_PIECE):
                size += len(piece)
                check_size(size, address)
                if progress:
                    progress(size / max(int(stated), size) if stated.isdecimal() else 0)
                yield piece
    except requests.Timeout:
        raise _failure(address, "the server did not answer in time") from None
    except requests.exceptions.SSLError:
        raise _failure(address, "the server's certificate cannot be trusted") from None
    except requests.RequestException:
        raise _failure(address, "there is no connection, or it broke off") from None


def _failure(address: str, cause: str) -> InputError:
    return InputError(f"cannot download {address}: {cause}")
