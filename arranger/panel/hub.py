"""Between the browsers and the instrument. Its messages are private to this package."""

import asyncio
import json
import time
from collections import ChainMap, deque
from collections.abc import Callable, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from typing import Any

from aiohttp import WSCloseCode, WSMsgType, web

from arranger.errors import ArrangerError
from arranger.live.stored.style_marks import mark_played
from arranger.live.system.notices import bug_report
from arranger.midi.messages import CONTROL_CHANGE, NOTE_ON, Control
from arranger.panel import catalogue, view
from arranger.panel.access.kept_token import keep_token, kept_token
from arranger.panel.access.permissions import Permissions
from arranger.panel.questions import Questions, bound
from arranger.panel.shelves.editor import Editor
from arranger.panel.shelves.grid_editor import GridEditor
from arranger.panel.shelves.song_sheet import SongSheet
from arranger.panel.shelves.songbook import Songbook
from arranger.panel.shelves.style_finder import StyleFinder
from arranger.panel.visitor import MAX_MESSAGES_PER_S, Visitor
from arranger.song.charts.chart_model import Bar
from arranger.style.library.library import StyleLibrary

# Keyboards send on channel 1 unless told otherwise, so a key can be held both there and here.
_KEY, _PEDAL = NOTE_ON | 15, CONTROL_CHANGE | 15
_PULSE_PERIOD_S = 2.0
_MOST_OPEN_QUESTIONS = 16
_NOTICES_KEPT = 30
# A large library is looked through less often, so that this takes little of the computer's time.
_SURVEY_PERIOD_S, _REST_RATIO = 2.0, 30


class Hub:
    def __init__(
        self, tell: Callable[[str, object], None], links: list[str], token: str | None = None
    ) -> None:
        self._tell, self._token = tell, token
        self._visitors: set[Visitor] = set()
        library = StyleLibrary()
        self._permissions = Permissions(library)
        self._state: dict[str, Any] = catalogue.constants(links)
        self._state["remembers_screens"] = bool(token) and token == kept_token()
        self._bars: tuple[Bar, ...] = ()
        self._chart_setting: object = None
        self._notices: deque[dict[str, Any]] = deque(maxlen=_NOTICES_KEPT)
        self._worker = ThreadPoolExecutor(1)
        self._tasks: set[asyncio.Task[None]] = set()
        self._finder, songbook = StyleFinder(library), Songbook()
        self._surveys: dict[Callable[[], dict[str, Any]], asyncio.Event] = {
            self._survey_styles: asyncio.Event(),
            lambda: {"songbook": songbook.survey()}: asyncio.Event(),
            catalogue.listing: asyncio.Event(),
        }
        editor, sheet = Editor(library), SongSheet(self._finder)
        grid = GridEditor(editor)
        # A search must not wait behind the check of a large style.
        self._searches: Questions = {"find-styles": self._finder.find, "find-songs": songbook.find}
        # These are answered one at a time, so that two saves cannot cross.
        self._jobs: Questions = {
            "open-style": editor.open,
            "new-style": editor.begin,
            "check-style": editor.check,
            "save-style": editor.save,
            "show-grid": grid.show,
            "change-grid": grid.change,
            "read-sheet": sheet.read,
            "correct-sheet": sheet.correct,
            "try-sheet": sheet.to_try,
            "open-sheet": sheet.open,
            "save-sheet": sheet.save,
            "pass-memories-on": sheet.pass_memories_on,
        }

    @property
    def panel_count(self) -> int:
        return len(self._visitors)

    def hear_instrument(self, changes: dict[str, Any]) -> None:
        message: dict[str, Any] = {}
        if peaks := changes.pop("peaks", None):
            message["levels"] = view.levels(peaks)
        if notices := view.plain(changes.pop("notices", None)):
            message["notices"] = notices
            self._notices += notices
            self.notice_new_files()
        if changes:
            message["state"] = self._as_shown(changes)
            self._state |= message["state"]
        self._broadcast(message)

    def notice_new_files(self) -> None:
        for may_differ in self._surveys.values() if self._visitors else ():
            may_differ.set()

    async def keep_fresh(self) -> None:
        await asyncio.gather(*map(self._keep_surveying, self._surveys), self._keep_pulsing())

    async def attend(self, socket: web.WebSocketResponse, is_local: bool) -> None:
        visitor = Visitor(socket, is_local)
        visitor.send(json.dumps({"state": self._state, "earlier": list(self._notices)}))
        self._visitors.add(visitor)
        self._tell("watched", True)
        self.notice_new_files()
        delivery = asyncio.create_task(visitor.deliver())
        try:
            async for message in socket:
                if message.type is not WSMsgType.TEXT or not visitor.admits(len(message.data)):
                    break
                self._hear(visitor, message.data)
        finally:
            delivery.cancel()
            self._visitors.remove(visitor)
            self._let_go(visitor)
            self._tell("watched", bool(self._visitors))
        reason = f"Send only text, and up to {MAX_MESSAGES_PER_S} messages a second."
        await socket.close(code=WSCloseCode.POLICY_VIOLATION, message=reason.encode())

    def _as_shown(self, changes: dict[str, Any]) -> dict[str, Any]:
        """The instrument's changes, with what the server works out from them."""
        has_new_bars = "chart" in changes
        self._bars = changes.pop("chart", self._bars)
        shown: dict[str, Any] = view.plain(changes)
        state = ChainMap(shown, self._state)
        sheet = state.get("sheet") or {}
        is_fingered = sheet.get("lead") == "hand" and not state.get("song")
        setting = (sheet.get("key"), state.get("transpose", 0), is_fingered)
        if has_new_bars or setting != self._chart_setting:
            self._chart_setting = setting
            shown |= view.transposed_sheet(self._bars, *setting)
        if "style" in changes or "queued_style" in changes:
            shown |= self._style_facts(state)
        if ("style" in changes or "running" in changes) and state.get("running") and not state.get("song"):
            self._worker.submit(mark_played, state["style"])
        return shown

    def _style_facts(self, state: Mapping[str, Any]) -> dict[str, str | None]:
        playing, queued = (self._finder.entry(state.get(field)) for field in ("style", "queued_style"))
        return {
            "style_genre": playing.genre if playing else None,
            "queued_name": queued.name if queued else None,
        }

    def _survey_styles(self) -> dict[str, Any]:
        return {"style_library": self._finder.survey()}

    def _remember_screens(self, visitor: Visitor, remembers: bool) -> None:
        if not visitor.is_local or not self._token:
            raise ArrangerError("this can be chosen only on the instrument's own computer, with --panel-lan.")
        keep_token(self._token if remembers else None)
        self._publish({"remembers_screens": remembers})

    def _hear(self, visitor: Visitor, text: str) -> None:
        try:
            self._obey(visitor, _parsed(text))
        except Exception as error:
            visitor.send(json.dumps({"notices": [{"text": _explained(error), "is_problem": True}]}))

    def _obey(self, visitor: Visitor, message: object) -> None:
        match message:
            case ["command", str(text)]:
                self._tell("command", self._permissions.vetted(text))
            case ["key", int(key), int(velocity)] if 0 <= key < 128 and 0 <= velocity < 128:
                self._play(visitor, (_KEY, key), velocity)
            case ["pedal", bool(is_down)]:
                self._play(visitor, (_PEDAL, Control.HOLD), 127 * is_down)
            case ["ask", int(number), str(name), *words] if name in self._searches:
                self._ask(visitor, number, bound(self._searches, name, words), None)
            case ["ask", int(number), str(name), *words]:
                self._ask(visitor, number, bound(self._jobs, name, words), self._worker)
            case ["remember-screens", bool(remembers)]:
                self._remember_screens(visitor, remembers)
            case _:
                raise ArrangerError("that message is not one of the panel's.")

    def _play(self, visitor: Visitor, control: tuple[int, int], value: int) -> None:
        """A key stays down for as long as any panel holds it."""
        if value:
            visitor.held.add(control)
        elif control in visitor.held:
            visitor.held.remove(control)
        else:
            return
        if value or not any(control in other.held for other in self._visitors):
            self._tell("keys", [*control, int(value)])

    def _let_go(self, visitor: Visitor) -> None:
        for control in sorted(visitor.held):
            self._play(visitor, control, 0)

    def _ask(self, visitor: Visitor, number: int, job: Callable[[], object], worker: Executor | None) -> None:
        if visitor.open_questions >= _MOST_OPEN_QUESTIONS:
            visitor.send(
                json.dumps({"answer": number, "error": "the instrument is busy. Try again in a moment."})
            )
            return
        visitor.open_questions += 1
        task = asyncio.create_task(self._answer(visitor, number, job, worker))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _answer(
        self, visitor: Visitor, number: int, job: Callable[[], object], worker: Executor | None
    ) -> None:
        try:
            reply = {"value": await asyncio.get_running_loop().run_in_executor(worker, job)}
        except Exception as error:
            reply = {"error": _explained(error)}
        visitor.open_questions -= 1
        visitor.send(json.dumps({"answer": number, **reply}))

    async def _keep_surveying(self, survey: Callable[[], dict[str, Any]]) -> None:
        """The first look is taken at once, so that it is ready for the first panel."""
        may_differ = self._surveys[survey]
        for round_number in count():
            began_s = time.monotonic()
            try:
                self._publish(await asyncio.to_thread(survey))
            except Exception as error:
                self._tell("problem", bug_report("listing files for the panel", error))
            took_s = time.monotonic() - began_s if round_number else 0
            if survey == self._survey_styles:
                self._publish(self._style_facts(self._state))
                await asyncio.to_thread(self._finder.prepare_search)
            await asyncio.sleep(took_s)
            rest_s = max(_SURVEY_PERIOD_S, took_s * _REST_RATIO) if self._visitors else None
            with suppress(TimeoutError):
                await asyncio.wait_for(may_differ.wait(), rest_s)
            may_differ.clear()

    def _publish(self, fields: Mapping[str, Any]) -> None:
        if changes := {name: value for name, value in fields.items() if self._state.get(name) != value}:
            self._state |= changes
            self._broadcast({"state": changes})

    async def _keep_pulsing(self) -> None:
        """A page cannot see the WebSocket's own pings, and needs to know silence from a lost network."""
        while True:
            await asyncio.sleep(_PULSE_PERIOD_S)
            self._broadcast({})

    def _broadcast(self, message: dict[str, Any]) -> None:
        text = json.dumps(message)
        for visitor in self._visitors:
            visitor.send(text)


def _parsed(text: str) -> object:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None


def _explained(error: Exception) -> str:
    return str(error) if isinstance(error, ArrangerError) else bug_report("serving the panel", error)
