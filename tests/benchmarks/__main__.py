"""Prints every speed and memory figure as a Markdown table: python -m tests.benchmarks"""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from tests.benchmarks import in_process, processes
from tests.texts import ROOT

PARTS = {
    "commands": processes.commands,
    "exports": processes.exports,
    "pronunciation": processes.pronunciation,
    "rule-files": processes.rule_files,
    "cascade": in_process.cascade,
    "baselines": in_process.baselines,
    "scaling": processes.scaling,
    "files": processes.files,
    "window": processes.window,
    "collation": processes.collation,
    "manuscripts": processes.manuscripts,
    "readings": processes.readings,
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
parser.add_argument("--runs", type=int, default=7, help="repeats behind each median")
parser.add_argument("--against", metavar="COMMIT", help="measure this too, in turns with the clone")
arguments = parser.parse_args()
if unknown := set(arguments.parts) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()!r}")

sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
print(f"Python {platform.python_version()}, {platform.system()}, {os.cpu_count()} cores\n")
print(f"| Measure | Median | {arguments.against or ''} |\n|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    trees = [ROOT]
    if arguments.against:
        archive = Path(folder) / "tree.zip"
        subprocess.run(["git", "archive", "-o", archive, arguments.against], cwd=ROOT, check=True)
        trees.append(Path(folder) / "tree")
        zipfile.ZipFile(archive).extractall(trees[-1])
    for name in arguments.parts or PARTS:
        for figure in PARTS[name](arguments.runs, trees):
            print(figure)
