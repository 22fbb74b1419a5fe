import multiprocessing
import os
import time
from functools import partial

import pytest

from engine.processes import on_all_cores, side_by_side


def die_unless_in(process):
    if os.getpid() != process:
        os._exit(9)
    return "done here"


def test_the_second_work_runs_in_another_process():
    here, there = side_by_side(os.getpid, os.getpid)
    assert here == os.getpid() != there


def test_the_work_of_a_process_that_dies_is_done_again():
    assert side_by_side(str, partial(die_unless_in, os.getpid())) == ("", "done here")


def test_the_second_process_ends_with_its_caller():
    with pytest.raises(ZeroDivisionError):
        side_by_side(lambda: 1 / 0, partial(time.sleep, 600))
    assert multiprocessing.active_children() == []


@pytest.fixture
def _two_cores(monkeypatch):
    monkeypatch.setattr("engine.processes._core_count", lambda: 2)


def own_process(job):
    return job, os.getpid()


@pytest.mark.usefixtures("_two_cores")
def test_jobs_are_shared_among_the_cores():
    results = dict(on_all_cores(own_process, range(9), str))
    assert (sorted(results), len(set(results.values()) - {os.getpid()})) == ([*range(9)], 2)


@pytest.mark.usefixtures("_two_cores")
def test_the_jobs_of_processes_that_die_are_done_again():
    assert list(on_all_cores(die_unless_in, [os.getpid()] * 5, str)) == ["done here"] * 5


@pytest.mark.usefixtures("_two_cores")
def test_cancelling_ends_every_process():
    with pytest.raises(ZeroDivisionError):
        list(on_all_cores(time.sleep, [600] * 3, lambda: 1 / 0))
    assert multiprocessing.active_children() == []
