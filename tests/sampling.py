"""A test that sweeps many files or seeds takes a fixed sample of them, unless ARRANGER_TEST_ALL is set."""

import os

TAKES_ALL = bool(os.environ.get("ARRANGER_TEST_ALL"))


def sample(items, count):
    """Spread evenly, from the first."""
    items = list(items)
    if TAKES_ALL or len(items) <= count:
        return items
    return [items[number * len(items) // count] for number in range(count)]
