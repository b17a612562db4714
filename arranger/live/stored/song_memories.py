"""The memories that load a song. Its own memory is the one that is also named after it."""

from collections.abc import Iterator
from itertools import count

from arranger.files.names import MAX_NAME_CHARACTERS
from arranger.live.stored.memory_files import MEMORIES, Memory, loaded_by, read_memory, write_memory
from arranger.live.stored.song_files import song_title


def own_memory(song: str) -> str | None:
    """`song` is worded as a memory's `load`."""
    for name in _names_for(song):
        if (found := MEMORIES.find(name)) is None:
            return _among_all(song)
        if loaded_by(found[1]) == song:
            return found[0]
    return None


def free_memory_name(song: str) -> str:
    return next(name for name in _names_for(song) if not MEMORIES.find(name))


def memories_of(song: str) -> dict[str, Memory]:
    """By name. A playlist's are those of all its songs."""
    return {
        name: read_memory(name)
        for name, path in MEMORIES.paths().items()
        if (loaded := loaded_by(path)) and (loaded == song or loaded.startswith(f"{song}#"))
    }


def redirect(memories: dict[str, Memory], old: str, new: str) -> None:
    """Makes the `memories_of` the old song load the new one."""
    for name, memory in memories.items():
        write_memory(name, memory._replace(load=new + (memory.load or "")[len(old) :]))


def _among_all(song: str) -> str | None:
    """`Solar 2` is still its song's memory when `Solar` has been deleted."""
    numbered = (pair for pair in MEMORIES.paths().items() if pair[0].rpartition(" ")[0] == _title(song))
    return next((name for name, path in numbered if name[-1].isdigit() and loaded_by(path) == song), None)


def _names_for(song: str) -> Iterator[str]:
    """Two folders may each have a song of one name."""
    return (f"{_title(song)} {number}" if number > 1 else _title(song) for number in count(1))


def _title(song: str) -> str:
    return song_title(song).lstrip("#")[: MAX_NAME_CHARACTERS - 4].strip() or "Song"
