"""The vocal harmonist's place in the engine: it hears the chord, the keys and MIDI, and gives out cues."""

from collections.abc import Callable

from arranger.engine.agenda import Agenda
from arranger.engine.mixing.master import Master
from arranger.engine.mixing.router import Router
from arranger.engine.outputs import Singing
from arranger.gs.harmonist.director import Cue, Director, Playing
from arranger.gs.harmonist.settings import Settings, updated
from arranger.gs.harmonist.wire import messages_between
from arranger.harmony.chord import Chord


class HarmonistControl:
    def __init__(self, agenda: Agenda, router: Router, master: Master, hands: Callable[[], Playing]) -> None:
        self.director = Director()
        self._agenda, self._router, self._master, self._hands = agenda, router, master, hands
        self._chord: Chord | None = None
        self._cue = Cue(self.settings)
        self._plain_basis: tuple[Settings, float, int] | None = None
        router.sysex_listeners.append(self.hear_song)

    @property
    def settings(self) -> Settings:
        return self.director.settings

    def update(self, outcome: Settings) -> None:
        """A change that is made here also goes to MIDI out. One that came in by MIDI does not."""
        old = self.settings
        self.director.settings = updated(old, outcome)
        if self.settings is not old:
            for data in messages_between(old, self.settings, self._router.channels_out["basic"]):
                self._router.part_out(None, data)

    def receive(self, source: str, data: bytes) -> bool:
        """A channel message. Returns whether it was for the harmonist alone."""
        router = self._router
        takes_nrpns = source == "keys" or router.receive_filter.allows("nrpn")
        return self.director.receive(source, data, router.channels_in["basic"], takes_nrpns)

    def hear_song(self, data: bytes) -> None:
        """The notes of one moment make one cue."""
        before = self.settings
        self.director.receive("song", data)
        if self.director.follows_notes or self.settings is not before:
            self._agenda.schedule(self.refresh, self._agenda.now_us)

    def follow_chord(self, chord: Chord | None) -> None:
        self._chord = chord
        self.refresh()

    def refresh(self) -> None:
        """After anything that may have changed the keys, the settings or the master controls."""
        pitch_hz, volume = self._master.pitch_hz, self._master.volume
        # This runs for every key and command, so it is quick while there are no notes to follow.
        if (basis := (self.director.settings, pitch_hz, volume)) == self._plain_basis:
            return
        self._plain_basis = None if self.director.follows_notes else basis
        if self.director.follows_notes:
            chord = self._chord.pitch_classes if self._chord else frozenset()
            cue = self.director.cue(self._hands()._replace(chord=chord))
            cue = cue._replace(pitch_hz=pitch_hz, master_volume=volume)
        else:
            cue = Cue(self.settings, pitch_hz=pitch_hz, master_volume=volume)
        if cue != self._cue:
            self._cue = cue
            self._agenda.outputs.append(Singing(self._agenda.now_us, cue))
