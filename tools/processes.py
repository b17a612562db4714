"""Ending a program that a test or a tool has started."""

import subprocess


def end_process(process, patience_s=10):
    process.terminate()
    try:
        process.wait(patience_s)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
