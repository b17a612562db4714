"""Playing a song in another key or at another tempo, and ending it cleanly."""

from collections import defaultdict, deque

from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.midi import messages
from arranger.midi.messages import Control, Port, control_change, is_note_off, is_note_on
from arranger.midi.note_ledger import NoteLedger
from arranger.song.song import Song, SongEvent


class Transposer:
    """Moves a song's notes but not its drums. A note ends on the key it began on, whatever changes."""

    def __init__(self, semitones: int) -> None:
        self.semitones = semitones
        self._module = GsModule(Listener())
        """It hears the song too, to know which channels hold drums."""
        self._struck: defaultdict[tuple[int, int], deque[int]] = defaultdict(deque)

    def move(self, data: bytes) -> bytes:
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        is_bank = kind == messages.CONTROL_CHANGE and data[1] == Control.BANK_MSB
        if is_bank or kind in (messages.PROGRAM_CHANGE, messages.SYSEX):
            self._module.receive(Port.SONG, data)
        if kind == messages.CONTROL_CHANGE and data[1] == Control.PORTAMENTO_CONTROL:
            return control_change(channel, data[1], self._key(channel, data[2]))
        if kind not in (messages.NOTE_ON, messages.NOTE_OFF, messages.KEY_PRESSURE):
            return data
        key, struck = self._key(channel, data[1]), self._struck[channel, data[1]]
        if is_note_on(data):
            struck.append(key)
        elif struck:
            key = struck.popleft() if is_note_off(data) else struck[-1]
        return bytes((data[0], key, data[2]))

    def _key(self, channel: int, key: int) -> int:
        """A note pushed off the end of MIDI's range comes back by octaves."""
        if any(part.values["rhythm"] for part in self._module.state.receivers.get((Port.SONG, channel), ())):
            return key
        key += self.semitones
        return key % 12 if key < 0 else min(key, 127 - (127 - key) % 12)


def transposed(song: Song, semitones: int) -> Song:
    transposer = Transposer(semitones)
    return song._replace(
        events=tuple(e._replace(data=transposer.move(e.data)) for e in song.events),
        keys=tuple(change._replace(key=change.key.transposed(semitones)) for change in song.keys),
    )


def at_tempo(song: Song, tempo_bpm: float) -> Song:
    """The song begins at that tempo, and its changes of tempo keep their proportions."""
    stretch = song.tempo_bpm / tempo_bpm
    return song._replace(
        events=tuple(event._replace(time_us=round(event.time_us * stretch)) for event in song.events),
        tempos=tuple(
            tempo._replace(
                time_us=round(tempo.time_us * stretch),
                us_per_quarter=max(1, round(tempo.us_per_quarter * stretch)),
            )
            for tempo in song.tempos
        ),
        lyrics=tuple(text._replace(time_us=round(text.time_us * stretch)) for text in song.lyrics),
        markers=tuple(text._replace(time_us=round(text.time_us * stretch)) for text in song.markers),
        end_us=round(song.end_us * stretch),
    )


def ended_cleanly(song: Song) -> Song:
    """With an event at its end to lift each key and pedal that it leaves down."""
    ledger = NoteLedger()
    for event in song.events:
        if event.data[0] < messages.SYSEX:
            ledger.see(event.data)
    ends = (SongEvent(song.end_tick, song.end_us, data) for data in ledger.releases())
    return song._replace(events=(*song.events, *ends))
