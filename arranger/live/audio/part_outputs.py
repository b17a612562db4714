"""A stereo pair for the whole mix, and then one for each part: on a device's channels, or on JACK ports.

The callbacks call the tap for the mix, and then copy it and the synth's stems to their places.
"""

import ctypes
import functools
import re
from collections.abc import Callable
from itertools import count, takewhile

import numpy as np

from arranger.live.audio.devices import AudioError
from arranger.live.system.libjack import libjack
from arranger.live.system.native_code import assemble
from arranger.live.system.worker import finish_within
from arranger.recording.part_names import PART_ORDER, part_name
from arranger.sound.lifetime import keep_for_good
from arranger.sound.memory.layout import PART_COUNT
from arranger.sound.memory.state import STATE
from arranger.sound.synth import Synth, part_index

# JACK's longest period. A longer block gets silence.
MOST_FRAMES = 8192
PAIR_NAMES = ("mix", *(part_name(*part) for part in PART_ORDER))
_MIX = -1
_SOURCES = (_MIX, *(part_index(*part) for part in PART_ORDER))
_CLIENT_NAME, _AUDIO = b"arranger-audio", b"32 bit float mono audio"
_NO_START_SERVER, _INPUT, _OUTPUT = 1, 1, 2
_CLOSE_PATIENCE_S = 1.5


class _Shared(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_void_p) for name in ("tap", "plug", "mix", "stems", "microphone")),
        ("channels", ctypes.c_int64),
        ("is_shut_down", ctypes.c_int64),
        ("sources", ctypes.c_int64 * len(_SOURCES)),
        ("ports", ctypes.c_void_p * (2 * len(_SOURCES))),
    )


_FIELDS = "\n".join(
    f"  %{name}_at = getelementptr i8, ptr %shared, i64 {getattr(_Shared, name).offset}"
    for name, *_ in _Shared._fields_
)
_COMMON = f"""
; False if there is nothing to copy, as when the plug has been pulled.
define internal i1 @render(ptr %shared, ptr %input, i64 %frames, ptr %times, LONG %flags) {{
entry:
{_FIELDS}
  %plug = load ptr, ptr %plug_at
  %live = load atomic i64, ptr %plug acquire, align 8
  %is_live = icmp ne i64 %live, 0
  %fits = icmp ule i64 %frames, {MOST_FRAMES}
  %plays = and i1 %is_live, %fits
  br i1 %plays, label %play, label %done
play:
  %tap = load ptr, ptr %tap_at
  %mix = load ptr, ptr %mix_at
  %length = NARROW i64 %frames to LONG
  call i32 %tap(ptr %input, ptr %mix, LONG %length, ptr %times, LONG %flags, ptr %plug)
  br label %done
done:
  ret i1 %plays
}}

define internal void @copy_channel(ptr %shared, i64 %channel, i1 %plays, ptr %to, i64 %stride, i64 %frames) {{
entry:
{_FIELDS}
  %pair = lshr i64 %channel, 1
  %side = and i64 %channel, 1
  %source_at = getelementptr i64, ptr %sources_at, i64 %pair
  %source = load i64, ptr %source_at
  %mix = load ptr, ptr %mix_at
  %stems = load ptr, ptr %stems_at
  %first_frame = mul i64 %source, %frames
  %stem = getelementptr [2 x float], ptr %stems, i64 %first_frame
  %is_mix = icmp eq i64 %source, {_MIX}
  %from = select i1 %is_mix, ptr %mix, ptr %stem
  br label %each_frame
each_frame:
  %frame = phi i64 [0, %entry], [%next_frame, %write]
  %has_frame = icmp ult i64 %frame, %frames
  br i1 %has_frame, label %choose, label %done
choose:
  br i1 %plays, label %read, label %write
read:
  %from_at = getelementptr [2 x float], ptr %from, i64 %frame, i64 %side
  %heard = load float, ptr %from_at
  br label %write
write:
  %sample = phi float [0.0, %choose], [%heard, %read]
  %index = mul i64 %frame, %stride
  %to_at = getelementptr float, ptr %to, i64 %index
  store volatile float %sample, ptr %to_at
  %next_frame = add i64 %frame, 1
  br label %each_frame
done:
  ret void
}}
"""
_EACH_CHANNEL = """
  %channels = load i64, ptr %channels_at
  br label %each_channel
done:
  ret i32 0
each_channel:
  %channel = phi i64 [0, %entry], [%next_channel, %copy]
  %next_channel = add i64 %channel, 1
  %has_channel = icmp ult i64 %channel, %channels
  br i1 %has_channel, label %copy, label %done
copy:
"""
_TO_DEVICE = f"""
define i32 @process(ptr %input, ptr %output, LONG %length, ptr %times, LONG %flags, ptr %shared) {{
entry:
{_FIELDS}
  %frames = WIDEN LONG %length to i64
  %plays = call i1 @render(ptr %shared, ptr %input, i64 %frames, ptr %times, LONG %flags)
{_EACH_CHANNEL}
  %to = getelementptr float, ptr %output, i64 %channel
  call void @copy_channel(ptr %shared, i64 %channel, i1 %plays, ptr %to, i64 %channels, i64 %frames)
  br label %each_channel
}}
"""
_TO_PORTS = f"""
declare ptr @jack_port_get_buffer(ptr, i32)

define internal ptr @heard(ptr %port_at, i32 %length) {{
  %port = load ptr, ptr %port_at
  %is_open = icmp ne ptr %port, null
  br i1 %is_open, label %listen, label %deaf
listen:
  %input = call ptr @jack_port_get_buffer(ptr %port, i32 %length)
  ret ptr %input
deaf:
  ret ptr null
}}

define i32 @process(i32 %length, ptr %shared) {{
entry:
{_FIELDS}
  %frames = zext i32 %length to i64
  %input = call ptr @heard(ptr %microphone_at, i32 %length)
  %plays = call i1 @render(ptr %shared, ptr %input, i64 %frames, ptr null, LONG 0)
{_EACH_CHANNEL}
  %port_at = getelementptr ptr, ptr %ports_at, i64 %channel
  %port = load ptr, ptr %port_at
  %to = call ptr @jack_port_get_buffer(ptr %port, i32 %length)
  call void @copy_channel(ptr %shared, i64 %channel, i1 %plays, ptr %to, i64 1, i64 %frames)
  br label %each_channel
}}

define void @shut_down(ptr %shared) {{
{_FIELDS}
  store atomic i64 1, ptr %is_shut_down_at release, align 8
  ret void
}}
"""


@functools.cache
def _callbacks(is_for_jack: bool) -> Callable[[str], int]:
    long_bits = 8 * ctypes.sizeof(ctypes.c_ulong)
    widen, narrow = ("bitcast", "bitcast") if long_bits == 64 else ("zext", "trunc")
    assembly = _COMMON + (_TO_PORTS if is_for_jack else _TO_DEVICE)
    assembly = assembly.replace("LONG", f"i{long_bits}").replace("WIDEN", widen).replace("NARROW", narrow)
    return assemble(assembly, {"jack_port_get_buffer": libjack().jack_port_get_buffer} if is_for_jack else {})


_STATE_BYTES = ctypes.c_char * STATE.itemsize


class Stems:
    """Where the callback of a synth that was made with stems leaves each part's frames, one after another."""

    def __init__(self, synth: Synth) -> None:
        self._frames = np.full((PART_COUNT, MOST_FRAMES, 2), 0, np.float32)
        self.address: int = self._frames.ctypes.data
        memory = _STATE_BYTES.from_address(synth.userdata_address)
        state = np.frombuffer(memoryview(memory), STATE)
        state["stems"] = (self.address, self._frames.size)


class Spread:
    """One connection's share of the pairs: as many as `channels` holds."""

    def __init__(self, tap_address: int, plug_address: int, stems_address: int, channels: int) -> None:
        self.pair_names = PAIR_NAMES[: channels // 2]
        self._mix = np.full((MOST_FRAMES, 2), 0, np.float32)
        self.shared = _Shared(tap_address, plug_address, self._mix.ctypes.data, stems_address)
        self.shared.channels, self.shared.sources = 2 * len(self.pair_names), _SOURCES
        self.address = ctypes.addressof(self.shared)
        # A device that was given up may still call back.
        keep_for_good(self)

    @property
    def callback_address(self) -> int:
        """For PortAudio, with `address` as its user data."""
        return _callbacks(False)("process")


class JackPorts:
    """PortAudio has only as many JACK ports as the sound card has outputs, so this is a client of our own."""

    def __init__(self, spread: Spread, device_client: str, microphone_client: str | None = None) -> None:
        """The mix is connected to the first two inputs of `device_client`, and any microphone to us."""
        self._jack, self._shared = libjack(), spread.shared
        jack, address_of = self._jack, _callbacks(True)
        self._client = client = jack.jack_client_open(_CLIENT_NAME, _NO_START_SERVER, None)
        if not client:
            raise AudioError("the JACK server will not accept another program.")
        names = (f"{pair} {side}".encode() for pair in spread.pair_names for side in "LR")
        ports = [jack.jack_port_register(client, name, _AUDIO, _OUTPUT, 0) for name in names]
        self._shared.ports[: len(ports)] = ports
        if microphone_client:
            self._shared.microphone = jack.jack_port_register(client, b"microphone", _AUDIO, _INPUT, 0)
        jack.jack_set_process_callback(client, address_of("process"), spread.address)
        jack.jack_on_shutdown(client, address_of("shut_down"), spread.address)
        if not all(ports) or jack.jack_activate(client):
            self.close()
            raise AudioError("JACK has no room for the parts' ports. Use 'part-outputs off'.")
        for ours, theirs in zip(ports[:2], self._ports_of(device_client, _INPUT), strict=False):
            jack.jack_connect(client, jack.jack_port_name(ours), theirs)
        if microphone_client and self._shared.microphone:
            for theirs in self._ports_of(microphone_client, _OUTPUT)[:1]:
                jack.jack_connect(client, theirs, jack.jack_port_name(self._shared.microphone))

    def _ports_of(self, client_name: str, direction: int) -> list[bytes]:
        pattern = re.sub(r"([][.*+?(){}|^$\\])", r"\\\1", client_name)
        if not (found := self._jack.jack_get_ports(self._client, f"^{pattern}:".encode(), _AUDIO, direction)):
            return []
        names = list(takewhile(bool, (found[n] for n in count())))
        self._jack.jack_free(found)
        return names

    @property
    def is_playing(self) -> bool:
        return not self._shared.is_shut_down

    def close(self) -> None:
        """A dead server's client must not be touched, and a frozen server must not hold us up."""
        if self.is_playing:
            self._shared.is_shut_down = True
            finish_within(_CLOSE_PATIENCE_S, lambda: self._jack.jack_client_close(self._client))
