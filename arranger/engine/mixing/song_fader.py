"""The band's volume, for a MIDI song that plays in the band's place."""

from collections.abc import Collection

from arranger.engine.mixing.master import FULL_VOLUME
from arranger.engine.mixing.router import Router
from arranger.gs.module.bulk import levels_set_by
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.messages import CONTROL_CHANGE, SYSEX, Control, control_change

_VOLUME_AFTER_RESET = 100


class SongFader:
    def __init__(self, router: Router, channels: Collection[int]) -> None:
        """`channels` are those that the song plays. The others may be the player's."""
        self._router, self._channels = router, sorted(channels)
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
        if data[0] != SYSEX:
            return [data]
        if reset_kind(data):
            levels = dict.fromkeys(range(16), _VOLUME_AFTER_RESET)
        else:
            levels = levels_set_by(data, self._router.model.module)
        for channel, level in levels.items():
            self._written[channel] = level
        if self._level == FULL_VOLUME:
            return [data]
        return [data, *(self._volume(channel) for channel in self._channels if channel in levels)]

    def _volumes(self) -> list[bytes]:
        return [self._volume(channel) for channel in self._channels]

    def _volume(self, channel: int) -> bytes:
        return control_change(
            channel, Control.VOLUME, round(self._written[channel] * self._level / FULL_VOLUME)
        )
