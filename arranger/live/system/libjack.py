"""The system's own JACK library, which `pw-jack` replaces with PipeWire's. PortAudio uses the same copy."""

import ctypes
import functools
import sys
from ctypes import c_char_p, c_int, c_uint64, c_ulong, c_void_p

from arranger.errors import ArrangerError

_FILES = {
    "darwin": ("libjack.0.dylib", "/usr/local/lib/libjack.0.dylib", "/opt/homebrew/lib/libjack.0.dylib")
}
# The result, and then the arguments.
_SIGNATURES = {
    "jack_client_open": (c_void_p, c_char_p, c_int, c_void_p),
    "jack_client_close": (c_int, c_void_p),
    "jack_activate": (c_int, c_void_p),
    "jack_set_process_callback": (c_int, c_void_p, c_void_p, c_void_p),
    "jack_set_xrun_callback": (c_int, c_void_p, c_void_p, c_void_p),
    "jack_on_shutdown": (None, c_void_p, c_void_p, c_void_p),
    "jack_port_register": (c_void_p, c_void_p, c_char_p, c_char_p, c_ulong, c_ulong),
    "jack_port_name": (c_char_p, c_void_p),
    "jack_port_connected": (c_int, c_void_p),
    "jack_port_disconnect": (c_int, c_void_p, c_void_p),
    "jack_connect": (c_int, c_void_p, c_char_p, c_char_p),
    "jack_get_ports": (ctypes.POINTER(c_char_p), c_void_p, c_char_p, c_char_p, c_ulong),
    "jack_free": (None, c_void_p),
    "jack_get_time": (c_uint64,),
}


_losses = 0


@functools.cache
def libjack() -> ctypes.CDLL:
    """Its calls let go of the GIL, so a server that does not answer holds up only the caller."""
    for name in _FILES.get(sys.platform, ("libjack.so.0",)):
        try:
            library = ctypes.CDLL(name)
        except OSError:
            continue
        for function, (result, *arguments) in _SIGNATURES.items():
            getattr(library, function).restype = result
            getattr(library, function).argtypes = arguments
        return library
    raise ArrangerError("JACK is not installed.")


def note_jack_loss() -> None:
    """The library frees every client of a dead server, PortAudio's too, as soon as we look for a new one."""
    global _losses
    _losses += 1


def jack_losses() -> int:
    """A client that was opened when this was lower must not be touched."""
    return _losses
