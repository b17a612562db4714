"""The engine imports some modules only when it needs them, to spare a render. Real time cannot wait then."""

from importlib import import_module

LATE_MODULES = (
    "arranger.engine.reports.hands",
    "arranger.engine.reports.snapshot",
    "arranger.engine.reports.status",
    "arranger.engine.songs.song_player",
    "arranger.harmony.suffix_grammar",
    "difflib",
)


def import_late_modules() -> None:
    """For a driver to call before it plays in real time."""
    for name in LATE_MODULES:
        import_module(name)
