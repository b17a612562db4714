"""What `arranger` offers to Python programs. It hands out no private type, so that those stay free to change.

Programs import these names from `arranger` itself. A name, argument or attribute here is never taken back.
"""

from arranger.api.chords import Chord, name_chord
from arranger.api.engine import Engine, TimedMessage
from arranger.api.rendering import render_chart
from arranger.api.reporting import ArrangerWarning
from arranger.api.styles import Style, load_style
from arranger.errors import ArrangerError

__all__ = [
    "ArrangerError",
    "ArrangerWarning",
    "Chord",
    "Engine",
    "Style",
    "TimedMessage",
    "load_style",
    "name_chord",
    "render_chart",
]
