"""The server's process. `link.py` starts it, and it ends when its standard input does."""

import asyncio
import json
import os
import pickle
import secrets
import sys
import threading
import traceback
import webbrowser
from collections.abc import Callable
from typing import IO, Any

from aiohttp import web

from arranger.errors import ArrangerError
from arranger.panel.access import address
from arranger.panel.access.door import Door
from arranger.panel.access.kept_token import keep_token, kept_token
from arranger.panel.hub import Hub
from arranger.panel.options import PanelOptions
from arranger.panel.site import make_site

# A key must not wait long behind the thread that checks a style.
_SWITCH_INTERVAL_S = 0.001


def main() -> None:
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    incoming, outgoing = _private_pipes()

    def tell(kind: str, value: object) -> None:
        outgoing.write(json.dumps([kind, value]).encode() + b"\n")
        outgoing.flush()

    # Windows's usual loop stops listening for good if a browser hangs up while it is being accepted.
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(_serve(pickle.load(incoming), incoming, tell))


def _private_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """A browser that we open must not inherit them, and nothing that prints must write to them."""
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with open(os.devnull, "r+b") as nowhere:
        os.dup2(nowhere.fileno(), 0)
        os.dup2(nowhere.fileno(), 1)
    return pipes


async def _serve(options: PanelOptions, incoming: IO[bytes], tell: Callable[[str, object], None]) -> None:
    listener = address.listen(options.port, options.is_on_network)
    port = listener.getsockname()[1]
    token = _token(options, tell)
    own_link = address.link(address.LOOPBACK, port, token)
    links = [address.link(host, port, token) for host in address.network_hosts()] if token else []
    hub = Hub(tell, links, token)
    loop = asyncio.get_running_loop()
    threading.Thread(target=_follow, args=(incoming, loop, hub.hear_instrument), daemon=True).start()
    runner = web.AppRunner(make_site(hub, Door(token, port)), access_log=None)
    await runner.setup()
    await web.SockSite(runner, listener).start()
    tell("serving", {"port": port, "token": token})
    taken = f" (port {options.port} is not free)" if options.port not in (0, port) else ""
    tell("address", f"Panel: {own_link}{taken}")
    if links:
        tell("address", f"On your network: {' or '.join(links[:4])}\n{address.qr_text(links[0])}")
    elif token:
        tell("problem", "This computer is on no network, so only its own browser can reach the panel.")
    if options.opens_browser:
        threading.Thread(target=_open_browser, args=(own_link, loop, tell), daemon=True).start()
    await hub.keep_fresh()


def _token(options: PanelOptions, tell: Callable[[str, object], None]) -> str | None:
    kept = None if options.remembers is False else kept_token()
    token = (options.token or kept or secrets.token_urlsafe(16)) if options.is_on_network else None
    try:
        if options.remembers is not None:
            keep_token(token if options.remembers else None)
    except ArrangerError as error:
        tell("problem", str(error))
    return token


def _follow(incoming: IO[bytes], loop: asyncio.AbstractEventLoop, hear: Callable[[Any], None]) -> None:
    try:
        while True:
            loop.call_soon_threadsafe(hear, pickle.load(incoming))
    except EOFError:
        pass
    except Exception:
        traceback.print_exc()
    finally:
        # Files are written whole or not at all, so there is nothing to finish.
        os._exit(0)


def _open_browser(link: str, loop: asyncio.AbstractEventLoop, tell: Callable[[str, object], None]) -> None:
    if not webbrowser.open(link):
        loop.call_soon_threadsafe(tell, "problem", "No browser would start. Open the panel's address in one.")


if __name__ == "__main__":
    main()
