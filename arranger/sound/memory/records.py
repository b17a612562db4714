"""Declaring the records that Python and the kernels share."""

from typing import Any

import numpy as np

# A numpy record, or an array of them. Their fields are known only to numba.
Record = Any
Layout = np.dtype[Any]


def record(**fields: Any) -> Layout:
    """Each field is a type, or a type and a shape."""
    return np.dtype([(name, _shaped(field)) for name, field in fields.items()], align=True)


def _shaped(field: Any) -> Any:
    """numpy 1 takes a length of 1 to mean no array at all, unless it is written as a shape."""
    return (field[0], (1,)) if isinstance(field, tuple) and field[1] == 1 else field


def numbers(*names: str, **fields: Any) -> Layout:
    """A record of nothing but float64, whose `words` field shows the same numbers as one flat array."""
    named = record(**dict.fromkeys(names, np.float64), **fields)
    members: Any = named.fields
    return np.dtype(
        {
            "names": [*members, "words"],
            "formats": [*(member[0] for member in members.values()), (np.float64, named.itemsize // 8)],
            "offsets": [*(member[1] for member in members.values()), 0],
            "aligned": True,
        }
    )


def offset_of(layout: Layout, name: str) -> int:
    """In bytes."""
    members: Any = layout.fields
    return int(members[name][1])


def word_of(layout: Layout, name: str) -> int:
    """Where a field begins in the `words` of its record."""
    return offset_of(layout, name) // 8


def allocate(layout: Layout) -> Record:
    """One zeroed record, as an array of length 1 that begins on a cache line."""
    memory = np.zeros(layout.itemsize + 64, np.uint8)
    start = -memory.ctypes.data % 64
    return memory[start : start + layout.itemsize].view(layout)
