"""Chooses the files of a bundle: all of our dependencies, less what the program never loads."""

import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

_UNUSED = re.compile(
    r"""(?x)
    /(tests?|examples|__pycache__|idlelib|tkinter|turtledemo|ensurepip|lib2to3|venv|config-3[^/]+)/
    | \.(pyi|pxd|lib|a|c|h|cpp|hpp|pdb)$
    | /(_test|_ctypes_test|_xx|xx|_tkinter|_curses|_crypt|_uuid|readline|nis)[^/]*\.(so|pyd)$
    # Amiri's package asks for fontpkg, which nothing imports, and which has no text of its licence.
    | ^/fontpkg(/|-)
    # pip notes here where the wheel lay on the machine that built it.
    | /direct_url\.json$
    """
)
_PYTHON = re.compile(
    r"""(?x)
    /bin/python3\.\d+ | /lib/python3\.\d+/(?!site-packages).+
    | /pythonw?\.exe | /DLLs/.+\.pyd | /Lib/(?!site-packages).+
    """
)
_QT = re.compile(
    r"""(?x)
    /PySide6/(
        [^/]+\.py | support/.+
        # pyqtgraph imports the two for OpenGL.
        | Qt(Core|Gui|Widgets|Svg|PrintSupport|OpenGL|OpenGLWidgets)\.(pyd|abi3\.so)
        | (Qt/)?translations/qtbase_ar\.qm
        | (Qt/)?plugins/(
            platforms/(lib)?q(windows|xcb|wayland[^/]*|offscreen)
            | (imageformats|iconengines)/(lib)?qsvg(icon)?
            | platforminputcontexts/lib(compose|ibus)\w+
            | platformthemes/libqxdgdesktopportal
            | printsupport/\w+
            | wayland-shell-integration/libxdg-shell
            | wayland-decoration-client/\w+
        )\.(dll|so)
    )
    """
)
_LIBRARY = re.compile(r"(?i)(\.dll|^lib.*\.so(\.[\d.]+)?)$")
_BINARY = re.compile(r"(?i)(\.(exe|dll|pyd|so(\.[\d.]+)?)|^python3\.\d+)$")
_NEEDS = re.compile(r"(?:NEEDED|DLL Name:)\s+(\S+)")


def is_wanted_of_python(name: Path) -> bool:
    text = f"/{name.as_posix()}"
    return bool(_PYTHON.fullmatch(text)) and not _UNUSED.search(text)


def is_wanted_of_wheel(name: Path) -> bool:
    text = f"/{name.as_posix()}"
    if name.parts[0] == "PySide6":
        return bool(_QT.fullmatch(text))
    if name.parts[0] == "shiboken6" and is_library(name):
        return False
    return name.parts[0] == "resources" or not _UNUSED.search(text)


def is_library(path: Path) -> bool:
    return bool(_LIBRARY.search(path.name))


def needed_libraries(files: Iterable[Path], libraries: Iterable[Path]) -> set[Path]:
    """Those that the files load, directly or through each other. The system has all others."""
    by_name: dict[str, list[Path]] = {}
    for library in libraries:
        by_name.setdefault(library.name.lower(), []).append(library)
    needed: set[Path] = set()
    pending = [each for each in files if _BINARY.search(each.name)]
    while pending:
        headers = subprocess.check_output(["objdump", "-p", pending.pop()], errors="replace")
        for name in _NEEDS.findall(headers):
            found = by_name.pop(name.lower(), [])
            needed.update(found)
            pending += found
    return needed
