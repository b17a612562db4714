"""The whole instrument's volume and tuning, in the sound module and on MIDI out."""

from math import log2

from arranger.engine.agenda import Agenda
from arranger.engine.mixing.router import Router
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.exclusive.sysex import ALL_DEVICES, DT1, GS_MODEL, REAL_TIME, data_set, parse_roland
from arranger.midi.messages import SYSEX, SYSEX_END, Port

FULL_VOLUME = 127
CONCERT_PITCH_HZ = 440.0

_VOLUME, _FINE_TUNE = bytes.fromhex("04 01"), bytes.fromhex("04 03")
_GS_TUNE, _GS_VOLUME = bytes.fromhex("40 00 00"), bytes.fromhex("40 00 04")
_KEYS_TUNE, _KEYS_VOLUME = bytes.fromhex("50 00 00"), bytes.fromhex("50 00 04")
_DUMP_START = bytes.fromhex("48 00 00")
_IN_TUNE, _MOST_TENTHS_OF_A_CENT = 0x400, 1000


class Master:
    """A song's reset, volume or tuning would undo the player's, so they are sent again after one."""

    def __init__(self, agenda: Agenda, router: Router) -> None:
        self.volume = FULL_VOLUME
        self.pitch_hz = CONCERT_PITCH_HZ
        self._agenda, self._router = agenda, router
        self._faded_volume = self._song_volume = self._keys_volume = FULL_VOLUME
        self._is_sending = False
        router.sysex_listeners.append(self._hear)

    def set_volume(self, volume: int) -> None:
        if volume != self.volume:
            self.volume = volume
            self._send_volume()

    def fade_to(self, volume: int) -> None:
        if volume != self._faded_volume:
            self._faded_volume = volume
            self._send_volume()

    def tune(self, pitch_hz: float) -> None:
        if pitch_hz != self.pitch_hz:
            self.pitch_hz = pitch_hz
            self._send_tuning()

    def leave(self) -> None:
        """An outside module must not be left quiet. Our own is about to ring out at its present level."""
        if min(self.volume, self._faded_volume) != FULL_VOLUME:
            self._router.transmit("sysex", _master_volume(FULL_VOLUME))

    def _hear(self, data: bytes) -> None:
        if self._is_sending:
            return
        roland = parse_roland(data)
        body = roland.body if roland and roland.model == GS_MODEL else b""
        universal = data[3:-1] if data[1] == REAL_TIME else b""
        if reset_kind(data):
            self._song_volume = FULL_VOLUME
        elif universal.startswith(_VOLUME) and len(universal) > 3:
            self._song_volume = universal[3]
        elif body.startswith(_GS_VOLUME) and len(body) > 3:
            self._song_volume = body[3]
        elif body.startswith(_KEYS_VOLUME) and len(body) > 3:
            self._keys_volume = body[3]
        elif body.startswith(_DUMP_START) and roland and roland.command == DT1:
            # A dump of our own has the player's volume in it already.
            dumped = self._router.responder.state.system["master_volume"]
            if dumped != round(self._share * self._song_volume):
                self._song_volume = dumped
        elif not (body.startswith((_GS_TUNE, _KEYS_TUNE)) or universal.startswith(_FINE_TUNE)):
            return
        self._agenda.schedule(self._repeat, self._agenda.now_us)

    def _repeat(self) -> None:
        if min(self.volume, self._faded_volume) != FULL_VOLUME:
            self._send_volume()
        if self.pitch_hz != CONCERT_PITCH_HZ:
            self._send_tuning()

    @property
    def _share(self) -> float:
        return self.volume * self._faded_volume / FULL_VOLUME**2

    def _send_volume(self) -> None:
        share = self._share
        for_keys = data_set(_KEYS_VOLUME, bytes((round(share * self._keys_volume),)))
        self._send(_master_volume(round(share * self._song_volume)), for_keys)

    def _send_tuning(self) -> None:
        tenths = round(12_000 * log2(self.pitch_hz / CONCERT_PITCH_HZ))
        value = _IN_TUNE + min(max(tenths, -_MOST_TENTHS_OF_A_CENT), _MOST_TENTHS_OF_A_CENT)
        nibbles = bytes(value >> shift & 0x0F for shift in (12, 8, 4, 0))
        self._send(data_set(_GS_TUNE, nibbles), data_set(_KEYS_TUNE, nibbles))

    def _send(self, data: bytes, for_keys: bytes) -> None:
        self._is_sending = True
        self._router.to_module(Port.SONG, data, at_once=False)
        self._router.to_module(Port.KEYBOARD, for_keys, at_once=False)
        self._is_sending = False
        self._router.transmit("sysex", data)


def _master_volume(volume: int) -> bytes:
    return bytes((SYSEX, REAL_TIME, ALL_DEVICES, *_VOLUME, 0, volume, SYSEX_END))
