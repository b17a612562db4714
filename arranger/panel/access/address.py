"""Where the panel listens, and the links and QR codes that lead there."""

import io
import os
import socket
from contextlib import suppress
from ipaddress import IPv4Address

LOOPBACK = "127.0.0.1"

_NEARBY_PORTS = 10
_LAST_PORT = 65535


def listen(port: int, is_on_network: bool) -> socket.socket:
    """On that port, or one just above so that a second instrument's address is steady too, or any."""
    host, other_host = ("", LOOPBACK) if is_on_network else (LOOPBACK, "")
    for candidate in range(port, min(port + _NEARBY_PORTS, _LAST_PORT + 1)):
        with suppress(OSError):
            _check_free(other_host, candidate)
            return socket.create_server((host, candidate))
    return socket.create_server((host, 0))


def _check_free(host: str, port: int) -> None:
    """macOS and Windows let two programs share a port if only one of them listens on every interface."""
    with socket.socket() as probe:
        # Elsewhere this overlooks the last run's closed connections. On Windows it would take a port in use.
        if os.name != "nt":
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        probe.bind((host, port))


def link(host: str, port: int, token: str | None) -> str:
    return f"http://{host}:{port}/{f'?token={token}' if token else ''}"


def network_hosts() -> list[str]:
    """This computer's addresses. A home network's comes before a VPN's or a container bridge's."""
    import ifaddr

    found = {IPv4Address(ip.ip) for adapter in ifaddr.get_adapters() for ip in adapter.ips if ip.is_IPv4}
    usable = (host for host in found if not host.is_loopback)
    ranked = sorted(usable, key=lambda h: (h.is_link_local, not str(h).startswith("192.168."), h))
    return list(map(str, ranked))


def qr_text(text: str) -> str:
    import segno

    drawn = io.StringIO()
    segno.make_qr(text, error="l").terminal(drawn, border=2, compact=True)
    return drawn.getvalue().rstrip("\n")


def qr_rows(text: str) -> list[list[int]]:
    import segno

    return [list(row) for row in segno.make_qr(text, error="l").matrix]
