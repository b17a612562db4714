"""The eight style parts playing together: their notes, their controllers and the chord they are on."""

from collections.abc import Collection
from heapq import heappop, heappush

from arranger.engine.agenda import NEVER
from arranger.engine.band.part_player import BandNote, Harmony, Moment, PartPlayer
from arranger.engine.band.score import HELD_HIT_TICKS
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.part_receiver import CONTROL_LEVELS
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.harmony.chord import Chord
from arranger.midi import messages
from arranger.midi.controllers import AT_REST, subject_of
from arranger.midi.messages import BANK_CONTROLS
from arranger.midi.parts import STYLE_PARTS
from arranger.style.fitting.voicing import Span
from arranger.style.model.style import Track


class Band:
    def __init__(self, router: Router, mixer: Mixer, switches: Switches) -> None:
        self.harmony = Harmony()
        self.is_in_doubt = False
        """The player is changing chord and we cannot yet tell to which: pitched notes wait."""
        self.velocity_scale = 1.0
        self.next_end_tick = NEVER
        self._router, self._mixer, self._switches = router, mixer, switches
        self._spans: dict[str, Span] = {}
        self._players = {
            part: PartPlayer(part, router, mixer, self._schedule_end, self._spans) for part in STYLE_PARTS
        }
        self._ends: list[tuple[int, int, BandNote]] = []
        self._note_count = 0
        self._are_notes_due = self.has_moved = False
        self._unrested: dict[tuple[str, bytes], bytes] = {}
        self._reprogrammed: dict[str, None] = {}
        self._latest_controls: dict[Track, dict[bytes, bytes]] = {}

    def start(self, band_note: BandNote, is_silent: bool) -> None:
        if self.velocity_scale != 1:
            band_note.velocity = min(127, max(1, round(band_note.velocity * self.velocity_scale)))
        if self.is_in_doubt and not is_silent and not band_note.track.is_kit:
            band_note.is_withheld = is_silent = True
        self._players[band_note.track.part].start(band_note, self.harmony, is_silent)

    def end_notes(self, tick: int) -> None:
        ends = self._ends
        while ends and ends[0][0] <= tick:
            band_note = heappop(ends)[2]
            if band_note.end_tick > tick:
                continue
            if band_note.written_end_tick:
                self._players[band_note.track.part].give_up_guess(band_note, self.harmony)
            else:
                self._players[band_note.track.part].end(band_note)
        self.next_end_tick = ends[0][0] if ends else NEVER

    def control(self, track: Track, data: bytes) -> None:
        self._latest_controls.setdefault(track, {})[subject_of(data)] = data
        if self.harmony.plays(track):
            self._send_control(track, data)

    def _send_control(self, track: Track, data: bytes) -> None:
        part = track.part
        self._players[part].take_sound_of(track)
        control = data[1] if data[0] == messages.CONTROL_CHANGE else None
        if control in CONTROL_LEVELS:
            self._mixer.set_by_track(part, {CONTROL_LEVELS[control]: data[2]}, adds=True)
            return
        if control in BANK_CONTROLS or data[0] == messages.PROGRAM_CHANGE:
            if "patch" in self._mixer.chosen[part]:
                return
            self._reprogrammed[part] = None
        elif (rest := AT_REST.get(subject_of(data))) == data:
            self._unrested.pop((part, subject_of(data)), None)
        elif rest:
            self._unrested[part, subject_of(data)] = rest
        self._router.send(part, data)

    def change_harmony(self, new: Harmony, moment: Moment, is_mid_bar: bool) -> None:
        old, self.harmony, self.is_in_doubt = self.harmony, new, False
        self._hand_over_controls(old, new)
        has_new_bass = _bass(old.chord) != _bass(new.chord)
        for player in self._players.values():
            if has_new_bass:
                player.is_root_due, player.is_root_unheard = is_mid_bar, old.chord is not None
            player.change_harmony(old, new, moment)
        self.has_moved = any(player.unstruck for player in self._players.values())
        if not self._are_notes_due:
            self.strike_moved()

    def expect_notes(self) -> None:
        """Held notes that move now wait for `strike_moved`: this moment's notes may take their place."""
        self._are_notes_due = True

    def strike_moved(self, lagging_parts: Collection[str] = ()) -> None:
        """Parts that have yet to play this moment's notes wait on."""
        self._are_notes_due = self.has_moved = False
        for part, player in self._players.items():
            if player.unstruck and part in lagging_parts:
                self.has_moved = True
            elif player.unstruck:
                player.strike_moved()

    def hush(self) -> None:
        for player in self._players.values():
            player.end_pitched()

    def _hand_over_controls(self, old: Harmony, new: Harmony) -> None:
        """A track that the chord silences takes its bend or swell along. One that enters brings its own."""
        for track, latest in self._latest_controls.items():
            if old.plays(track) and not new.plays(track):
                self._players[track.part].sound_owner = None
                for subject in latest:
                    if rest := self._unrested.pop((track.part, subject), None):
                        self._router.send(track.part, rest)
        for track, latest in self._latest_controls.items():
            if new.plays(track) and not old.plays(track):
                for data in latest.values():
                    self._send_control(track, data)

    def start_afresh(self) -> None:
        """Forgets the voicings that it would lead on from, so that it plays as it did the first time."""
        self._spans.clear()
        for player in self._players.values():
            player.start_afresh()

    def open_bar(self) -> None:
        for player in self._players.values():
            player.is_root_due = False

    def leave_section(self, tied_from_tick: int, last_tick: int) -> None:
        """Notes begun since `tied_from_tick` ring on until their part plays again, or to `last_tick`."""
        self._spans.clear()
        for player in self._players.values():
            for band_note in tuple(player.band_notes):
                if band_note.note.length_ticks == HELD_HIT_TICKS:
                    continue
                if band_note.start_tick < tied_from_tick or band_note.key is None:
                    player.end(band_note)
                    continue
                band_note.is_left_over = True
                if band_note.end_tick > last_tick:
                    band_note.end_tick = last_tick
                    self._schedule_end(band_note)
        self._rest_controllers()

    def join(self, lasting_to_tick: int) -> None:
        for player in self._players.values():
            player.join(self.harmony, lasting_to_tick)

    def follow_switches(self, lasting_to_tick: int) -> None:
        for part, player in self._players.items():
            was_on, player.is_on = player.is_on, self._switches.audible[part]
            if was_on and not player.is_on:
                player.silence()
                self._rest_controllers(part)
            elif player.is_on and not was_on:
                player.join(self.harmony, lasting_to_tick)

    def release(self) -> None:
        for player in self._players.values():
            player.end_all()
        self._ends.clear()
        self.next_end_tick = NEVER
        self._rest_controllers()

    def _schedule_end(self, band_note: BandNote) -> None:
        self._note_count += 1
        heappush(self._ends, (band_note.end_tick, self._note_count, band_note))
        self.next_end_tick = self._ends[0][0]

    def _rest_controllers(self, only_part: str | None = None) -> None:
        for part, subject in tuple(self._unrested):
            if only_part in (None, part):
                self._router.send(part, self._unrested.pop((part, subject)))
        if only_part is None:
            self._latest_controls.clear()
            self._mixer.end_section()
            self._mixer.repeat(self._reprogrammed)
            self._reprogrammed.clear()


def _bass(chord: Chord | None) -> int | None:
    return chord.bass if chord else None
