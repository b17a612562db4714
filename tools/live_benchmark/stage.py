"""A private JACK server, a program that plays on it, and the panel through which it is given commands."""

import asyncio
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import AsyncExitStack, ExitStack, contextmanager
from pathlib import Path

import aiohttp
from processes import end_process

from live_benchmark.music import SETTLING_S, two_hands
from live_benchmark.probes import MIDI, OUTPUT, PERIOD_FRAMES, RATE_HZ, Probe, play_script

SERVER = "arranger-live-benchmark"
KEYS_PORT, OUT_PORT = "arranger-keys:Keys", "arranger-out:Out"
_STALL_S = 0.01
_QUIET_CHROMIUM = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]


@contextmanager
def running(command, output):
    """On a terminal, so that the cost of drawing counts. What it shows is copied to `output`."""
    screen, terminal = os.openpty()
    with output.open("wb") as file:
        copier = subprocess.Popen(["cat"], stdin=screen, stdout=file, stderr=subprocess.DEVNULL)
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=terminal, stderr=terminal)
    os.close(screen)
    os.close(terminal)
    try:
        yield process
    finally:
        end_process(process, patience_s=20)
        end_process(copier)


class Stage(ExitStack):
    """Whatever is started on it is stopped when it is left."""

    def __init__(self, options):
        super().__init__()
        self._options = options
        self.state = {}
        """What the panel has been told."""

    def __enter__(self):
        self._folder = Path(self.enter_context(tempfile.TemporaryDirectory()))
        os.environ.update(ARRANGER_HOME=str(self._folder), TERM="xterm", COLUMNS="80")
        os.environ.update(JACK_DEFAULT_SERVER=SERVER, JACK_NO_START_SERVER="1", JACK_NO_AUDIO_RESERVATION="1")
        if not subprocess.run(["jack_lsp"], capture_output=True, timeout=10).returncode:
            sys.exit(f"A JACK server named {SERVER} is running already. Let it finish, or stop it.")
        if self._options.keep_awake:
            for core in os.sched_getaffinity(0):
                spinner = [
                    "taskset",
                    "-c",
                    str(core),
                    "chrt",
                    "--idle",
                    "0",
                    "sh",
                    "-c",
                    "while :; do :; done",
                ]
                self.enter_context(running(spinner, self._folder / f"core-{core}.txt"))
        priority = "--no-realtime" if self._options.no_realtime else "--realtime"
        mode = "--sync" if self._options.sync else ""
        server = f"jackd -n {SERVER} {priority} {mode} -d dummy -r {RATE_HZ} -p {PERIOD_FRAMES}"
        self.server_log = self._folder / "jackd.txt"
        self._server = self.enter_context(running(server.split(), self.server_log))
        subprocess.run(["jack_wait", "-w", "-t", "10"], capture_output=True)
        return self

    def launch(self, arguments, ready):
        tools = str(Path(__file__).parents[1])
        paths = os.pathsep.join(filter(None, (os.environ.get("PYTHONPATH"), tools)))
        return self.start(["env", f"PYTHONPATH={paths}", sys.executable, "-P", *arguments], ready)

    def start(self, command, ready):
        """Returns the match once the program has printed what `ready` matches."""
        said = self._folder / "player.txt"
        self.player = self.enter_context(running(list(map(str, command)), said))
        while not (found := re.search(ready, said.read_text())):
            if self.player.poll() is not None or "No sound" in said.read_text():
                sys.exit(said.read_text())
            time.sleep(0.1)
        return found

    def play(self, launcher=("-m", "arranger"), more=()):
        arguments = ("play", self._options.style, "--midi-api", "jack", "--panel-port", "0", *more)
        # At a first start, the sound comes long after the panel.
        self._panel = self.launch((*launcher, *arguments), r"(?s)\A(?=.*Audio: ).*Panel: (http://[\d.:]+)")[1]

    def probe(self, *arguments, **options):
        probe = Probe(*arguments, **options)
        self.callback(probe.close)
        return probe

    def hands(self, seconds, first=()):
        return self.probe("hands", play_script, MIDI, OUTPUT, [KEYS_PORT], script=two_hands(seconds, first))

    @contextmanager
    def stalling(self):
        """With `--stalls`, holds up the program or the server now and then, as a busy computer does."""
        chance, is_over = random.Random(3), threading.Event()

        def stall():
            while self._options.stalls and not is_over.wait(chance.uniform(0.1, 0.3)):
                process = chance.choice((self.player, self._server))
                process.send_signal(signal.SIGSTOP)
                time.sleep(_STALL_S)
                process.send_signal(signal.SIGCONT)

        staller = threading.Thread(target=stall)
        staller.start()
        try:
            yield
        finally:
            is_over.set()
            staller.join()

    def perform(self, seconds, hands, each_second, opening=(), has_browser=False):
        """Calls `each_second(n)` from 0 to `seconds`, and gives the command that it returns, if any."""
        asyncio.run(self._perform(seconds, hands, each_second, opening, has_browser))

    async def _perform(self, seconds, hands, each_second, opening, has_browser):
        async with AsyncExitStack() as stack:
            page = await self._open_page(stack) if has_browser else None
            session = await stack.enter_async_context(aiohttp.ClientSession())
            socket = await stack.enter_async_context(session.ws_connect(f"{self._panel}/socket"))
            state = self.state
            follower = asyncio.create_task(_follow(socket, state))
            for command in (*opening, "main d", "chord C", "start"):
                await socket.send_json(["command", command])
            hands.start()
            await asyncio.sleep(SETTLING_S)
            for second in range(seconds):
                if command := each_second(second):
                    await socket.send_json(["command", command])
                await asyncio.sleep(1)
                if (status := self.player.poll()) is not None:
                    sys.exit(f"arranger ended with status {status} after {second} s.")
                if (status := self._server.poll()) is not None:
                    sys.exit(f"jackd ended with status {status}:\n{self.server_log.read_text()[-2000:]}")
            each_second(seconds)
            if follower.done():
                sys.exit("The panel's connection was lost.")
            if page:
                await socket.send_json(["command", "stop"])
                await asyncio.sleep(1)
                if state["style_name"] not in await page.inner_text("body"):
                    sys.exit("The panel's page did not follow the instrument.")
            follower.cancel()

    async def _open_page(self, stack):
        from playwright.async_api import async_playwright

        path = shutil.which("chromium") or sys.exit("Chromium is not installed (Debian: chromium).")
        playwright = await stack.enter_async_context(async_playwright())
        browser = await playwright.chromium.launch(executable_path=path, args=_QUIET_CHROMIUM)
        stack.push_async_callback(browser.close)
        page = await browser.new_page(viewport={"width": 1440, "height": 900})
        await page.goto(self._panel)
        await page.wait_for_selector("main")
        return page


async def _follow(socket, state):
    async for message in socket:
        news = message.json()
        state.update(news.get("state", {}))
        for notice in news.get("notices", ()):
            if notice["is_problem"]:
                print(f"  arranger says: {notice['text']}")
