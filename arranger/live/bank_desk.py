"""The `bank` command while playing. Its work is slow, so it has a thread of its own and no button waits."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.live.system.notices import Notices
from arranger.live.system.worker import Worker
from arranger.sound.banks.bank_search import Layer, downloaded_banks
from arranger.sound.collection import download
from arranger.sound.collection.changes import add_bank, get_bank, remove_bank
from arranger.sound.collection.listing import (
    Listed,
    listed_banks,
    wants_a_better_bank,
)
from arranger.sound.collection.stack import file_and_sound, find_banks, known_bank, known_banks

_LOOK_PERIOD_S = 2.0


class BankStatus(NamedTuple):
    listed: tuple[Listed, ...] = ()
    downloaded: tuple[str, ...] = ()
    """The banks that wait to be added, once they have been looked for."""
    terms: str = ""
    """The size and licence of the bank that can be downloaded."""
    has_download: bool = False
    is_small: bool = False
    """The set that plays is small enough for that bank to be offered unasked."""
    doing: str | None = None
    percent: int = 0


class BankDesk:
    def __init__(
        self, notices: Notices, playing: Callable[[], Sequence[Layer]], reload: Callable[[], object]
    ) -> None:
        """`reload` asks for the banks to be chosen afresh, and must not wait."""
        self.status = BankStatus()
        self._notices, self._playing, self._reload = notices, playing, reload
        self._job: Callable[[], list[str]] | None = None
        self._is_cancelled = False
        self._seen: object = None
        self._worker = Worker("looking after the banks", self._work, _LOOK_PERIOD_S, notices)

    def start(self) -> None:
        self._worker.start()
        self._worker.wake()

    def stop(self) -> None:
        """It waits a moment, so that a download can take its half file away."""
        self._is_cancelled = True
        self._worker.stop(patience_s=2)

    def obey(self, action: str, text: str | None) -> None:
        if action == "list":
            self._notices.tell("\n".join(bank.summary for bank in self.status.listed if bank.is_in_use))
        elif action == "cancel":
            self._is_cancelled = True
        elif action == "get" and (text or "").lower() != "yes":
            self._notices.tell(f"{download.RECOMMENDED.terms} To download it, send 'bank get yes'.")
        elif action in ("add", "remove") and not text:
            raise ArrangerError(f"name the bank, as in: bank {action} piano.sf2")
        elif self._job:
            raise ArrangerError("the last bank is not ready yet. Wait for it, or send 'bank cancel'.")
        else:
            jobs = {"get": self._get, "add": self._add, "remove": self._remove, "find": self._find}
            self._is_cancelled, self._job = False, partial(jobs[action], text or "")
            self._worker.wake()

    def _work(self) -> None:
        if self._job:
            try:
                # As one notice, so that the panel shows the lines together.
                self._notices.tell("\n".join(self._job()))
            except ArrangerError as error:
                self._notices.refuse(str(error))
            finally:
                self._job, self._seen, self.status = None, None, self.status._replace(doing=None)
        # Whatever is wrong with the banks has been told by whoever tried to play them.
        with suppress(ArrangerError, OSError):
            self._look()

    def _look(self) -> None:
        if (seen := (known_banks(), self._playing())) != self._seen:
            self._seen, stack = seen, self._playing() or find_banks()
            listed, published = tuple(listed_banks(stack)), download.RECOMMENDED
            self.status = self.status._replace(
                listed=listed,
                terms=published.terms,
                has_download=any(bank.path.name == published.file_name and not bank.fault for bank in listed),
                is_small=bool(self._playing()) and wants_a_better_bank(stack),
            )

    def _get(self, _yes: str) -> list[str]:
        return self._put_to_use(get_bank(download.RECOMMENDED, partial(self._show, "Downloading")))

    def _add(self, text: str) -> list[str]:
        name, sound = file_and_sound(text)
        self._show("Reading the bank", 0)
        return self._put_to_use(add_bank(known_bank(name) or Path(name), sound))

    def _remove(self, name: str) -> list[str]:
        return self._put_to_use(remove_bank(name, download.RECOMMENDED))

    def _find(self, _text: str) -> list[str]:
        found = tuple(downloaded_banks())
        self.status = self.status._replace(downloaded=found)
        return [f"Downloaded sound banks that you can add: {len(found) or 'none'}."]

    def _put_to_use(self, news: list[str]) -> list[str]:
        if self._playing():
            from arranger.sound.levels.matcher import make_ready

            make_ready(find_banks(), lambda doing: nullcontext(partial(self._show, doing)))
            self._reload()
        return news

    def _show(self, doing: str, share: float) -> None:
        if self._is_cancelled:
            raise ArrangerError(f"{doing} was cancelled.")
        self.status = self.status._replace(doing=doing, percent=int(100 * share))
