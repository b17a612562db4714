"""The panel's routes: its pages, its WebSocket, uploads, takes and the manual. All are behind the door."""

from importlib.resources import files
from pathlib import PurePath

from aiohttp import web
from aiohttp.typedefs import Handler

from arranger.panel.access.address import LOOPBACK
from arranger.panel.access.door import Door
from arranger.panel.hub import Hub
from arranger.panel.transfer.manual import serve_manual
from arranger.panel.transfer.takes import serve_take
from arranger.panel.transfer.uploads import Uploads

MAX_MESSAGE_BYTES = 1 << 20
MAX_PANELS = 16

# A tablet that leaves the network says no goodbye. Its keys are released within one and a half of these.
_HEARTBEAT_S = 2.0
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def make_site(hub: Hub, door: Door) -> web.Application:
    # Read once, so that no request ever names a path.
    pages = _read_pages()
    uploads = Uploads()

    @web.middleware
    async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
        if refusal := door.refusal(request):
            return web.Response(status=403, text=refusal)
        return await handler(request)

    async def serve_page(request: web.Request) -> web.Response:
        if (page := pages.get(request.match_info.get("name", "index.html"))) is None:
            raise web.HTTPNotFound
        response = web.Response(body=page[0], content_type=page[1], charset="utf-8")
        door.remember(response)
        return response

    async def serve_socket(request: web.Request) -> web.StreamResponse:
        if hub.panel_count >= MAX_PANELS:
            return web.Response(status=503, text=f"{MAX_PANELS} panels are open already.")
        socket = web.WebSocketResponse(
            heartbeat=_HEARTBEAT_S, max_msg_size=MAX_MESSAGE_BYTES, compress=False, timeout=1
        )
        await socket.prepare(request)
        await hub.attend(socket, is_local=request.remote == LOOPBACK)
        return socket

    async def take_upload(request: web.Request) -> web.Response:
        response = await uploads.receive(request)
        hub.notice_new_files()
        return response

    async def add_rules(request: web.Request, response: web.StreamResponse) -> None:
        if not door.refusal(request):
            response.headers.update(_rules(request))

    site = web.Application(middlewares=[guard])
    site.on_response_prepare.append(add_rules)
    site.add_routes(
        [
            web.get("/", serve_page),
            web.get("/socket", serve_socket),
            web.post("/upload", take_upload),
            web.get("/takes/{name}", serve_take),
            web.get("/manual/{name:.+}", serve_manual),
            web.get("/{name:.+}", serve_page),
        ]
    )
    return site


def _read_pages(folder: str = "") -> dict[str, tuple[bytes, str]]:
    """The body and type of each file shipped in a folder of web/ or below it, by its path from web/."""
    pages: dict[str, tuple[bytes, str]] = {}
    for entry in files(__package__).joinpath(f"web/{folder}").iterdir():
        if entry.is_dir():
            pages |= _read_pages(f"{folder}{entry.name}/")
        elif kind := _TYPES.get(PurePath(entry.name).suffix):
            pages[folder + entry.name] = (entry.read_bytes(), kind)
    return pages


def _rules(request: web.Request) -> dict[str, str]:
    """Older Safaris do not count a WebSocket as 'self'."""
    return {
        "Content-Security-Policy": f"default-src 'self'; connect-src 'self' ws://{request.host}; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
        "X-Content-Type-Options": "nosniff",
        "Referrer-Policy": "same-origin",
        "Cross-Origin-Resource-Policy": "same-origin",
        "Cache-Control": "no-cache",
    }
