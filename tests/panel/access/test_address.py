import errno
import socket
from contextlib import closing

import pytest

from arranger.panel.access import address


def test_it_listens_on_loopback_only():
    with closing(address.listen(0, is_on_network=False)) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("is_on_network", [False, True])
@pytest.mark.parametrize("taken", [("", 7280), ("127.0.0.1", 7280)])
def test_a_port_is_never_shared_with_another_instrument(monkeypatch, taken, is_on_network):
    class LenientSocket(socket.socket):
        """As on macOS and Windows, where only the very same address is in use."""

        def bind(self, place):
            if place == taken:
                raise OSError(errno.EADDRINUSE, "in use")
            self.place = place

        def listen(self):
            pass

    monkeypatch.setattr(socket, "socket", LenientSocket)
    with closing(address.listen(7280, is_on_network)) as listener:
        assert listener.place == ("" if is_on_network else "127.0.0.1", 7281)
