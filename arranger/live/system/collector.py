"""Keeping Python's garbage collector from holding up a note. It stops every thread while it searches."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# Python counts the objects made less those freed, so by itself it would let thousands of new ones gather.
COLLECTING_PERIOD_US = 200_000
# For a thread that makes many at once, as in reading a style.
_MOST_NEW_OBJECTS = 400
_NEVER = (1 << 31) - 1


@contextmanager
def short_collections() -> Iterator[None]:
    """Each object is searched once, while it is new. A search of them all would take 100 ms.

    So whatever lasts for a while and is then replaced, such as a song or a synth, must not be in a cycle.
    """
    thresholds = gc.get_threshold()
    gc.freeze()
    gc.set_threshold(_MOST_NEW_OBJECTS, _NEVER, _NEVER)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.unfreeze()


def collect_new_objects() -> None:
    gc.collect(0)


def without_frames(error: Exception) -> Exception:
    """For an error that is kept. Its frames would be in a cycle with it, and may hold a whole file."""
    error.__cause__ = error.__context__ = None
    return error.with_traceback(None)
