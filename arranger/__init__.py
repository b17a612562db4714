"""A software arranger keyboard.

Only the names in `__all__` are public. Every module and package below this one is private.
"""

from typing import TYPE_CHECKING

from arranger.version import __version__

__all__ = [
    "ArrangerError",
    "ArrangerWarning",
    "Chord",
    "Engine",
    "Style",
    "TimedMessage",
    "__version__",
    "load_style",
    "name_chord",
    "render_chart",
]

if TYPE_CHECKING:
    from arranger.api import (
        ArrangerError,
        ArrangerWarning,
        Chord,
        Engine,
        Style,
        TimedMessage,
        load_style,
        name_chord,
        render_chart,
    )
else:
    # Every command imports this package first, and must not wait for the engine and mido.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'arranger' has no attribute '{name}'")
        from arranger import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return __all__
