"""The band's volume, for a MIDI song that plays in the band's place."""

from arranger.engine.mixing.master import FULL_VOLUME
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.messages import CONTROL_CHANGE, SYSEX, Control, control_change

_VOLUME_AFTER_RESET = 100


class SongFader:
    def __init__(self) -> None:
        self._level = FULL_VOLUME
        self._written = [_VOLUME_AFTER_RESET] * 16

    def move(self, level: int) -> list[bytes]:
        """What must be sent."""
        is_change, self._level = level != self._level, level
        return self._volumes() if is_change else []

    def rewritten(self, data: bytes) -> list[bytes]:
        if data[0] & 0xF0 == CONTROL_CHANGE and data[1] == Control.VOLUME:
            self._written[data[0] & 0x0F] = data[2]
            return [self._volume(data[0] & 0x0F)]
        if data[0] == SYSEX and reset_kind(data):
            self._written = [_VOLUME_AFTER_RESET] * 16
            return [data] if self._level == FULL_VOLUME else [data, *self._volumes()]
        return [data]

    def _volumes(self) -> list[bytes]:
        return [self._volume(channel) for channel in range(16)]

    def _volume(self, channel: int) -> bytes:
        return control_change(
            channel, Control.VOLUME, round(self._written[channel] * self._level / FULL_VOLUME)
        )
