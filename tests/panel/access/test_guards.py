"""What the server refuses. Every request goes to the test's own server, over loopback."""

import asyncio
from contextlib import AsyncExitStack, suppress

import aiohttp
import pytest
from aiohttp import test_utils

from arranger.panel.access import address
from arranger.panel.access.door import Door
from arranger.panel.hub import Hub
from arranger.panel.site import MAX_MESSAGE_BYTES, MAX_PANELS, make_site
from arranger.panel.visitor import MAX_BURST_MESSAGES
from tests.live.jack import PATIENCE_S


def refused_status(served, **options):
    with pytest.raises(aiohttp.WSServerHandshakeError) as refusal:
        served.talk(lambda client: client.next("state"), **options)
    return refusal.value.status


def test_its_pages_have_their_types_whatever_the_system_calls_them(served):
    for path, kind in (("/", "text/html"), ("/main.js", "text/javascript"), ("/mixer/mixer.css", "text/css")):
        assert served.get(path).headers["Content-Type"] == f"{kind}; charset=utf-8"


def test_its_pages_forbid_frames_and_other_sources(served):
    page = served.get(Host=f"localhost:{served.port}")
    assert page.status == 200
    for rule in ("default-src 'self'", "frame-ancestors 'none'"):
        assert rule in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "host", ["other.test", "localhost.other.test", "127.0.0.1.other.test", "192.0.2.1", ""]
)
def test_a_foreign_host_is_refused(served, host):
    assert served.get(Host=host).status == 403
    assert refused_status(served, headers={"Host": host}) == 403


@pytest.mark.parametrize("origin", ["http://other.test", "null", "http://127.0.0.1:1", "http://127.0.0.1"])
def test_a_foreign_origin_is_refused(served, origin):
    assert served.get(Origin=origin).status == 403
    assert refused_status(served, origin=origin) == 403


@pytest.mark.parametrize(
    "path", ["/../hub.py", "/..%2Fhub.py", "/%2e%2e%5chub.py", "/web/main.js", "/hub.py"]
)
def test_only_its_own_pages_are_served(served, path):
    assert served.get(path).status == 404


@pytest.mark.parametrize(
    "path", ["/mixer", "/mixer/", "/mixer.js", "/mixer/../../hub.py", "/mixer/..%2F..%2Fhub.py"]
)
def test_a_folder_gives_only_its_own_files(served, path):
    assert served.get("/mixer/mixer.js").status == 200
    assert served.get(path).status == 404


def test_on_the_network_everything_needs_the_token(serve):
    served = serve("--panel-lan")
    token = served.link.partition("token=")[2]
    assert len(token) >= 22
    for path in ("/", "/main.js", "/mixer/mixer.js", "/?token=", f"/?token={token[:-1]}", "/?token=%C3%A9"):
        assert served.get(path).status == 403
    cookie = served.get(f"/?token={token}").headers["Set-Cookie"]
    assert "HttpOnly" in cookie
    cookie = cookie.partition(";")[0]
    assert served.get("/main.js", Cookie=cookie, Host=f"192.0.2.1:{served.port}").status == 200
    assert served.get("/main.js", Cookie=cookie, Host="other.test").status == 403
    assert served.get("/main.js", Cookie=cookie, Origin="http://other.test").status == 403
    assert "strips" in served.talk(lambda client: client.next("state"))
    served.socket_link = served.socket_link.partition("?")[0]
    assert refused_status(served) == 403
    if hosts := address.network_hosts():
        served.wait_until_said(address.qr_text(address.link(hosts[0], served.port, token)))
    assert token not in served.log.read_text()


def test_a_message_that_is_too_large_ends_the_connection(served):
    async def conversation(client):
        await client.send("key", 70, 99)
        with suppress(ConnectionError):
            await client.send("command", "tempo 61" + " " * MAX_MESSAGE_BYTES)
        return await client.closing_code()

    # The rest of the message may meet a closed socket before the reason has been read.
    assert served.talk(conversation) in (1009, 1006)
    served.wait_until_logged("keys", "9F 46 00")
    assert "tempo 61" not in served.logged("panel")


def test_a_flood_ends_the_connection_and_leaves_no_key_down(served):
    async def conversation(client):
        await client.send("key", 71, 99)
        with suppress(ConnectionError):
            for _ in range(5 * MAX_BURST_MESSAGES):
                await client.send("pedal", False)
            await client.send("command", "tempo 62")
        return await client.closing_code()

    assert served.talk(conversation) == 1008
    served.wait_until_logged("keys", "9F 47 00")
    assert "tempo 62" not in served.logged("panel")


def test_bad_messages_are_answered_and_the_next_is_obeyed(served):
    bad = [
        "{",
        "[" * 9999,
        "[]",
        '["key", 128, 1]',
        '["key", 1.5, 1]',
        '["command", 7]',
        '["ask", 1, "titles"]',
    ]

    async def conversation(client):
        for text in bad:
            await client.socket.send_str(text)
            await client.told("not one of the panel's")
        await client.send("command", "record ../outside.mid")
        await client.told("named by their date")
        await client.send("command", "tempo 63")
        await client.until("tempo_bpm", 63)
        return client.state["recording"]

    assert served.talk(conversation) is None


def test_one_panel_too_many_is_refused(served):
    async def conversation(_):
        async with AsyncExitStack() as stack:
            for _ in range(MAX_PANELS - 1):
                await stack.enter_async_context(served.client())
            with pytest.raises(aiohttp.WSServerHandshakeError, match="503"):
                await stack.enter_async_context(served.client())

    served.talk(conversation)


def test_a_key_stays_down_while_any_panel_holds_it(served):
    async def conversation(client):
        await client.send("key", 80, 99)
        async with served.client() as other:
            for key in (80, 81):
                await other.send("key", key, 99)
            await other.send("pedal", True)
            await client.until("held_keys", [80, 81])
        await client.until("held_keys", [80])

    served.talk(conversation)
    served.wait_until_logged("keys", "BF 40 00")


def test_a_panel_that_falls_silent_loses_its_keys(monkeypatch):
    """In this process, where the heartbeat can be made quick."""
    monkeypatch.setattr("arranger.panel.site._HEARTBEAT_S", 0.3)

    async def run():
        told = asyncio.Queue()
        hub = Hub(lambda kind, value: kind == "keys" and told.put_nowait(value), [])
        site = make_site(hub, Door(None, 0))
        async with asyncio.timeout(PATIENCE_S), test_utils.TestClient(test_utils.TestServer(site)) as client:
            socket = await client.ws_connect("/socket", autoping=False)
            await socket.send_json(["key", 82, 99])
            return [await told.get(), await told.get()]

    assert asyncio.run(run()) == [[0x9F, 82, 99], [0x9F, 82, 0]]
