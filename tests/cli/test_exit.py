"""How the program ends."""

import subprocess
import sys

import pytest

PROGRAM = """
import os, sys, threading
from arranger.__main__ import run

class Code:
    def __del__(self, write=os.write):
        write(1, b"freed")

sys.code = Code()
if {has_thread}:
    threading.Thread(target=threading.Event().wait, daemon=True).start()
{ending}
"""


def ended(program, chord):
    return subprocess.run([sys.executable, "-c", program, "chord", chord], capture_output=True, text=True)


@pytest.mark.parametrize("has_thread", [False, True])
@pytest.mark.parametrize(("chord", "status"), [("Cm7", 0), ("Xm7", 2)])
def test_nothing_is_freed_from_under_a_thread_that_runs_on(has_thread, chord, status):
    done = ended(PROGRAM.format(has_thread=has_thread, ending="run()"), chord)
    assert done.returncode == status
    assert chord in done.stdout + done.stderr
    assert "freed" not in done.stdout


def test_pythons_own_way_out_would_free_it():
    assert "freed" in ended(PROGRAM.format(has_thread=False, ending="pass"), "Cm7").stdout
