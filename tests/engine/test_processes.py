import multiprocessing
import os
import time
from functools import partial

import pytest

from engine.processes import side_by_side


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
