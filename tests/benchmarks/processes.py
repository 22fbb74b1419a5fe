import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil

from tests.benchmarks.figures import Figure
from tests.texts import ROOT, TANZIL_MODERN, TANZIL_UTHMANI, plain, text

# An installed program has its bytecode, so the first run may write it and is not counted.
_ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}


def _run(*arguments, watch_memory=False):
    """The seconds, the peak resident megabytes and the output of a Python process."""
    peak, ended = 0, threading.Event()

    def watch():
        nonlocal peak
        with suppress(psutil.Error):
            while not ended.wait(0.01):
                peak = max(peak, process.memory_info().rss)

    start = time.perf_counter()
    command = [sys.executable, "-m", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    process = psutil.Popen(command, cwd=ROOT, env=_ENVIRONMENT, **pipes)
    if watch_memory:
        threading.Thread(target=watch).start()
    output, errors = process.communicate()
    took = time.perf_counter() - start
    ended.set()
    if process.returncode:
        raise RuntimeError(errors.decode())
    return took, peak / 1e6, output


def _medians(runs, *arguments, watch_memory=True):
    results = [_run(*arguments, watch_memory=watch_memory)[:2] for _ in range(runs)]
    return [median(each) for each in zip(*results, strict=True)]


def commands(runs):
    for command, target in (("verify", 1.0), ("explain 2:255:1", 0.3)):
        _run("engine", *command.split())
        took, _ = _medians(runs, "engine", *command.split(), watch_memory=False)
        yield Figure(f"`tajweed {command}`, whole process", took, "s", target)


def scaling(runs):
    samples = {"the text": plain("all") + "\n", "one endless word": "".join(text("all").split())}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.txt"
        for name, sample in samples.items():
            results = []
            for times in (1, 10):
                path.write_text(sample * times, encoding="utf-8")
                results.append(_medians(min(runs, 3), "engine", "restore", path))
            (took, peak), (ten_took, ten_peak) = results
            yield Figure(f"`tajweed restore` on {name}", took, "s")
            yield Figure("… its peak memory", peak, "MB")
            yield Figure("… ten times as long: time", ten_took / took, "×", 12)
            yield Figure("… ten times as long: memory", ten_peak / peak, "×", 12)


def window(runs):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(_ENVIRONMENT.get, screens)):
        print("There is no display, so the window is measured offscreen.", file=sys.stderr)
        _ENVIRONMENT["QT_QPA_PLATFORM"] = "offscreen"
    rounds = []
    for _ in range(runs + 1):
        _, peak, output = _run("tests.benchmarks.window", time.time(), watch_memory=True)
        rounds.append(json.loads(output) | {"peak": peak})
    figures = {key: median(each[key] for each in rounds[1:]) for key in rounds[0]}
    yield Figure("Window: launch to text on screen", figures["launch"], "s", 1)
    yield Figure("Window: open sūrah 2", figures["surah"] * 1000, "ms", 100)
    yield Figure("Window: toggle the layer", figures["toggle"] * 1000, "ms", 50)
    yield Figure("Window: click to inspector", figures["click"] * 1000, "ms", 30)
    yield Figure("Window: peak memory, after scrolling through sūrah 2", figures["peak"], "MB", 250)


def collation(runs):
    for name, path in (("ʿUṯmānī", TANZIL_UTHMANI), ("modern-spelling", TANZIL_MODERN)):
        took, peak = _medians(min(runs, 3), "engine", "collate", path)
        yield Figure(f"`tajweed collate` on Tanzil's {name} text", took, "s", 10)
        yield Figure("… its peak memory", peak, "MB")
