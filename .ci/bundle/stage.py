"""Lays out a bundle: a Python with our packages in `python`, and their terms in `licences`.

Files are only ever copied as part of a package, so that none can come without a licence.
"""

import argparse
import shutil
from pathlib import Path

from contents import is_library, is_wanted_of_python, is_wanted_of_wheel, needed_libraries
from licences import copy_licences, copy_our_terms
from packages import Package, conda_packages, wheels

# The system's own must be used: the Universal C Runtime of Windows 10, and GCC's on Linux.
_LEFT_TO_THE_SYSTEM = ("ucrt", "libgcc", "libstdcxx", "libgomp", "_openmp_mutex")
# Where a bundle gets each file, under `python`.
Places = dict[Path, Path]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", type=Path, required=True, help="a conda environment")
    parser.add_argument("--wheels", type=Path, required=True, help="where pip installed them")
    parser.add_argument("--inside-qt", type=Path, required=True, help="one for its licences only")
    parser.add_argument("--beside-qt", type=Path, help="one with libraries that Qt loads")
    parser.add_argument("bundle", type=Path)
    given = parser.parse_args()

    of_python = [
        each for each in conda_packages(given.python) if each.name not in _LEFT_TO_THE_SYSTEM
    ]
    of_wheels = list(wheels(given.wheels))
    beside_qt = list(conda_packages(given.beside_qt)) if given.beside_qt else []
    site = _site_packages(given.python)

    places, libraries = _python_places(of_python, given.python)
    for file in _files(of_wheels):
        name = file.relative_to(given.wheels)
        if is_wanted_of_wheel(name):
            places[file] = site / name
        elif is_library(file):
            libraries[file] = site / name
    for file in filter(is_library, _files(beside_qt)):
        libraries[file] = site / "PySide6" / "Qt" / "lib" / file.name
    places |= {file: libraries[file] for file in needed_libraries(places, libraries)}

    for file, place in places.items():
        copy = given.bundle / "python" / place
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    packages = [*of_python, *of_wheels, *beside_qt]
    bundled = [each for each in packages if not places.keys().isdisjoint(each.files)]
    copy_licences(bundled, given.bundle / "licences")
    copy_licences(conda_packages(given.inside_qt), given.bundle / "licences" / "Inside Qt")
    copy_our_terms(given.bundle)


def _python_places(packages: list[Package], prefix: Path) -> tuple[Places, Places]:
    """The files that are wanted, and the libraries that they may need."""
    places: Places = {}
    libraries: Places = {}
    for file in _files(packages):
        name = file.relative_to(prefix)
        if is_wanted_of_python(name) and not file.is_symlink():
            places[file] = name
        elif not is_library(file):
            continue
        elif name.parent in (Path(), Path("lib")):
            libraries[file] = name
        # Windows looks beside python.exe, and beside the module that loads a library.
        elif name.parent == Path("Library/bin") and not (prefix / file.name).exists():
            libraries[file] = Path("DLLs", file.name)
    return places, libraries


def _site_packages(prefix: Path) -> Path:
    (module,) = (*prefix.glob("Lib/os.py"), *prefix.glob("lib/python3.??/os.py"))
    return module.relative_to(prefix).with_name("site-packages")


def _files(packages: list[Package]) -> list[Path]:
    return [file for package in packages for file in package.files]


if __name__ == "__main__":
    main()
