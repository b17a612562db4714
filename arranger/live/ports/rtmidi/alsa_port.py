"""What RtMidi neither tells nor lets us set about a port on ALSA's sequencer, asked of the kernel itself."""

import os
import struct
import sys
from contextlib import suppress

_DEVICE = "/dev/snd/seq"
# The kernel's `snd_seq_port_info`, and its requests.
_INFO_BYTES = 168
_CAPABILITY_OFFSET, _USES_OFFSET = 68, 88
_CLIENT_ID, _GET_PORT_INFO, _SET_PORT_INFO = 0x80045301, 0xC0A85322, 0x40A85323
# The same for `snd_seq_client_info`.
_CLIENT_INFO_BYTES, _CLIENT_NAME, _GET_CLIENT_INFO = 188, slice(8, 72), 0xC0BC5310
_SUBSCRIBABLE, _NO_EXPORT = 0x60, 0x80


def sequencer_descriptors() -> set[int]:
    """One for each sequencer client of this process. A new client is found by looking before and after."""
    found = set()
    with suppress(OSError):
        for name in os.listdir("/proc/self/fd"):
            with suppress(OSError):
                if os.readlink(f"/proc/self/fd/{name}") == _DEVICE:
                    found.add(int(name))
    return found


class AlsaPort:
    """The only port of the client that has this descriptor."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor

    @property
    def client_name(self) -> str | None:
        try:
            info = self._ask(_GET_CLIENT_INFO, self._client_id().ljust(_CLIENT_INFO_BYTES, b"\0"))
        except OSError:
            return None
        return info[_CLIENT_NAME].partition(b"\0")[0].decode(errors="replace")

    @property
    def is_subscribed(self) -> bool:
        """The kernel drops the subscription when a device goes, however briefly."""
        try:
            return any(struct.unpack_from("ii", self._info(), _USES_OFFSET))
        except OSError:
            return True

    def hide(self) -> None:
        """Keeps it out of other programs' lists, where it would look like a second Keys, In or Out."""
        with suppress(OSError):
            info = self._info()
            (capability,) = struct.unpack_from("I", info, _CAPABILITY_OFFSET)
            struct.pack_into("I", info, _CAPABILITY_OFFSET, capability & ~_SUBSCRIBABLE | _NO_EXPORT)
            self._ask(_SET_PORT_INFO, info)

    def _client_id(self) -> bytearray:
        return self._ask(_CLIENT_ID, bytearray(4))

    def _info(self) -> bytearray:
        (client,) = struct.unpack("i", self._client_id())
        return self._ask(_GET_PORT_INFO, bytearray([client]).ljust(_INFO_BYTES, b"\0"))

    def _ask(self, request: int, record: bytearray) -> bytearray:
        if sys.platform != "win32":
            import fcntl

            fcntl.ioctl(self._descriptor, request, record)
        return record
