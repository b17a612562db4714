"""A name under which nothing is overwritten."""

import os
from collections.abc import Iterable
from itertools import chain, count
from pathlib import Path


def free_name(path: Path, companions: Iterable[str] = ()) -> Path:
    """`path`, or `name-2`, `name-3`...: the first that is unused, with its own suffix and with the others."""
    suffixes = (path.suffix, *companions)
    stems = chain([path.stem], (f"{path.stem}-{number}" for number in count(2)))
    stem = next(s for s in stems if not any(os.path.lexists(path.parent / (s + end)) for end in suffixes))
    return path.parent / (stem + path.suffix)
