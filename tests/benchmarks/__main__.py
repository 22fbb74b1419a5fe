"""Prints every speed and memory figure as a Markdown table: python -m tests.benchmarks"""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from tests.benchmarks import in_process, processes
from tests.benchmarks.own_texts import own_texts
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
    "check": lambda runs, trees: own_texts(runs, trees, arguments.text),
    "manuscripts": processes.manuscripts,
    "readings": processes.readings,
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
parser.add_argument("--runs", type=int, default=7, help="repeats behind each median")
parser.add_argument("--against", metavar="COMMIT", help="measure this too, in turns with the clone")
parser.add_argument(
    "--text", metavar="FILE", type=Path, action="append", default=[], help="check: this text too"
)
arguments = parser.parse_args()
if unknown := set(arguments.parts) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()!r}")

sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
print(f"Python {platform.python_version()}, {platform.system()}, {os.cpu_count()} cores\n")
print(f"| Measure | Median | {arguments.against or ''} |\n|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    trees = [ROOT]
    if arguments.against:
        trees.append(processes.tree_at(arguments.against, Path(folder) / "tree"))
    for name in arguments.parts or PARTS:
        for figure in PARTS[name](arguments.runs, trees):
            print(figure)
