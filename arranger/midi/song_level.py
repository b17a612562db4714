"""MIDI songs are mixed up to 12 dB hotter than a band that leaves room for one right hand.

The sound module turns a song down by that much. A recording has it written into its volumes instead, so
that it has the same balance anywhere, and is marked so that we do not turn it down twice.
"""

from arranger.midi import messages
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.messages import Control, control_change

SONG_GAIN = 10 ** (-12 / 20)
TAKE_DEVICE_NAME = "arranger"

# A volume's gain is its square.
_VOLUME_SCALE = SONG_GAIN**0.5
_DEFAULT_VOLUME = 100


class SongVolumes:
    """Rewrites the song parts' messages for a recording."""

    def __init__(self) -> None:
        self.is_song = False
        self._asked: dict[int, int] = {}
        self._written: dict[int, int] = {}

    def rewritten(self, data: bytes) -> tuple[bytes, ...]:
        channel = data[0] & 0x0F
        if data[0] == messages.SYSEX and reset_kind(data):
            self._asked.clear()
            self._written.clear()
        elif data[0] & 0xF0 == messages.CONTROL_CHANGE and data[1] == Control.VOLUME:
            self._asked[channel] = data[2]
            return (self._write(channel),)
        elif (
            self.is_song and messages.is_note_on(data) and self._written.get(channel) != self._wanted(channel)
        ):
            return self._write(channel), data
        return (data,)

    def _wanted(self, channel: int) -> int:
        return round(self._asked.get(channel, _DEFAULT_VOLUME) * (_VOLUME_SCALE if self.is_song else 1))

    def _write(self, channel: int) -> bytes:
        self._written[channel] = self._wanted(channel)
        return control_change(channel, Control.VOLUME, self._written[channel])
