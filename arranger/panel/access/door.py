"""Who may come in. Any web page can make a browser call on this computer, so each request is checked."""

import re
import secrets
import socket
from ipaddress import IPv4Address

from aiohttp import web

from arranger.panel.access.address import LOOPBACK

_HOST = re.compile(r"([a-z0-9._-]+)(?::[0-9]{1,5})?")
# The longest that browsers allow. The token itself lasts only for this run, unless the owner keeps it.
_COOKIE_LIFE_S = 400 * 24 * 3600


class Door:
    def __init__(self, token: str | None, port: int) -> None:
        """With a token, the panel is open to the local network."""
        self._token = token
        # Browsers share cookies between ports.
        self._cookie = f"arranger-{port}"
        self._names = {LOOPBACK, "localhost"}
        if token:
            own_name = socket.gethostname().lower()
            self._names |= {own_name, f"{own_name.partition('.')[0]}.local"}

    def refusal(self, request: web.Request) -> str | None:
        host = request.headers.get("Host", "").lower()
        if not self._is_our_name(host):
            return "This is not the panel's address. Use the one that 'arranger play' printed."
        if request.headers.get("Origin", f"http://{host}").lower() != f"http://{host}":
            return "Another site's page may not use the panel."
        # A picture or a player on another site's page sends no Origin. A link from there may be followed.
        is_foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if is_foreign and request.headers.get("Sec-Fetch-Dest") != "document":
            return "Another site's page may not use the panel."
        given = (request.query.get("token"), request.cookies.get(self._cookie))
        if self._token and not any(map(self._is_token, given)):
            return "This address is not complete. Use the link or the QR code that 'arranger play' printed."
        return None

    def remember(self, response: web.StreamResponse) -> None:
        if self._token:
            response.set_cookie(
                self._cookie, self._token, httponly=True, samesite="Lax", max_age=_COOKIE_LIFE_S
            )

    def _is_our_name(self, host: str) -> bool:
        """A stranger can point a name of theirs at this computer, but cannot own a bare address."""
        match = _HOST.fullmatch(host)
        return bool(match and (match[1] in self._names or (self._token and _is_address(match[1]))))

    def _is_token(self, given: str | None) -> bool:
        return bool(given and self._token and given.isascii() and secrets.compare_digest(given, self._token))


def _is_address(name: str) -> bool:
    try:
        IPv4Address(name)
    except ValueError:
        return False
    return True
