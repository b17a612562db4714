"""Keeping Python's garbage collector from holding up a note. It stops every thread while it searches."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# Of objects that have been made and are still alive. The real-time thread collects in a spare moment,
# long before Python would do so wherever it happened to be.
_DUE_AT, _FORCED_AT = 300, 1500
_NEVER = (1 << 31) - 1


@contextmanager
def short_collections() -> Iterator[None]:
    """Only young objects are searched. A search of them all would take 100 ms.

    So whatever lasts for a while and is then replaced, such as a chart or a synth, must not be in a cycle.
    """
    thresholds = gc.get_threshold()
    gc.freeze()
    gc.set_threshold(_FORCED_AT, 0, _NEVER)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.unfreeze()


def is_collection_due() -> bool:
    return gc.get_count()[0] > _DUE_AT and gc.isenabled()


def collect_young() -> None:
    """Every second time, it also searches what the last search left."""
    gc.collect(min(gc.get_count()[1], 1))
