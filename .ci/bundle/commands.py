"""Writes the project's commands into a bundle's `bin`. They work wherever the bundle lies.

Usage: commands.py BUNDLE [FOLDER with distlib's launchers, for Windows]
"""

import io
import sys
import tomllib
import zipfile
from pathlib import Path

_PROGRAM = """\
import sys

from {module} import {function}

if __name__ == "__main__":
    sys.exit({function}())
"""
# With -I, neither the user's variables nor the working folder can put in other modules.
_SHELL_SCRIPT = """\
#!/bin/sh
bundle=$(dirname "$(dirname "$(readlink -f "$0")")")
exec "$bundle/python/bin/{python}" -I "$bundle/python/bin/{name}" "$@"
"""


def main(bundle: Path, launchers: Path | None = None) -> None:
    settings = Path(__file__).parents[2] / "pyproject.toml"
    project = tomllib.loads(settings.read_text(encoding="utf-8"))["project"]
    (bundle / "bin").mkdir()
    for name, entry in (project["scripts"] | project["gui-scripts"]).items():
        module, function = entry.split(":")
        program = _PROGRAM.format(module=module, function=function)
        if launchers:
            executable = _windows_executable(launchers, program, name in project["gui-scripts"])
            (bundle / "bin" / f"{name}.exe").write_bytes(executable)
        else:
            _write_linux_command(bundle, name, program)


def _windows_executable(launchers: Path, program: str, has_window: bool) -> bytes:
    """As pip makes one. A batch file would mangle arguments such as `a&b` and `100%`."""
    launcher, python = ("w64.exe", "pythonw.exe") if has_window else ("t64.exe", "python.exe")
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as writer:
        writer.writestr("__main__.py", program)
    first_line = f"#!<launcher_dir>\\..\\python\\{python} -I\n"
    return (launchers / launcher).read_bytes() + first_line.encode() + archive.getvalue()


def _write_linux_command(bundle: Path, name: str, program: str) -> None:
    (python,) = bundle.glob("python/bin/python3.*")
    python.with_name(name).write_text(program, encoding="utf-8")
    command = bundle / "bin" / name
    command.write_text(_SHELL_SCRIPT.format(python=python.name, name=name), encoding="utf-8")
    command.chmod(0o755)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
