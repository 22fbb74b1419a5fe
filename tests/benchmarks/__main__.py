"""Prints every speed and memory figure as a Markdown table: python -m tests.benchmarks"""

import argparse
import os
import platform
import sys

from tests.benchmarks import in_process, processes

PARTS = {
    "commands": processes.commands,
    "cascade": in_process.cascade,
    "baselines": in_process.baselines,
    "scaling": processes.scaling,
    "window": processes.window,
    "collation": processes.collation,
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
parser.add_argument("--runs", type=int, default=7, help="repeats behind each median")
arguments = parser.parse_args()
if unknown := set(arguments.parts) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()!r}")

sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
print(f"Python {platform.python_version()}, {platform.system()}, {os.cpu_count()} cores\n")
print("| Measure | Median | Target |\n|---|---|---|")
for name in arguments.parts or PARTS:
    for figure in PARTS[name](arguments.runs):
        print(figure)
