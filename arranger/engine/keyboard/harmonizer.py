"""Melody Intelligence: the harmony part's notes under the melody."""

from arranger.engine.keyboard.held_key import WHOLE_RANGE, HeldKey
from arranger.engine.mixing.router import Router
from arranger.harmony.chord import Chord
from arranger.harmony.melody_harmony import Voicing, harmonize
from arranger.style.model.pitches import fold

# The harmony stays behind the melody.
_VELOCITY_SCALE = 0.8


class Harmonizer:
    def __init__(self, router: Router, octaves: dict[str, int]) -> None:
        self.voicing = Voicing.DUET
        self.melody: HeldKey | None = None
        self._router, self._octaves = router, octaves
        self._chord: Chord | None = None
        self._keys: tuple[int, ...] = ()

    def follow_chord(self, chord: Chord | None) -> None:
        self._chord = chord
        if self.melody:
            self.harmonize(self.melody)

    def harmonize(self, melody: HeldKey | None) -> None:
        """Under a new melody note all is struck again. Under a held one only what the chord changes."""
        keys: tuple[int, ...] = ()
        if melody and self._chord:
            top_key = melody.notes.get("upper1", melody.figure_key or melody.key + melody.transpose)
            keys = harmonize(top_key, self._chord, self.voicing)
            keys = tuple(
                dict.fromkeys(fold(key + 12 * self._octaves["harmony"], *WHOLE_RANGE) for key in keys)
            )
        kept = set(keys) & set(self._keys) if melody is self.melody else set()
        for key in self._keys:
            if key not in kept:
                self._router.note_off("harmony", key)
        for key in keys:
            if melody and key not in kept:
                self._router.note_on("harmony", key, max(1, round(melody.velocity * _VELOCITY_SCALE)))
        self.melody, self._keys = melody, keys
