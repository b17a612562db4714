"""The route by which a browser adds a file. It waits in a scratch folder until it has been checked."""

import asyncio
import shutil
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from aiohttp import web

from arranger.errors import ArrangerError
from arranger.files.folders import data_folder, made_folder
from arranger.panel.transfer.archives import check_room, unpack
from arranger.panel.transfer.file_kinds import ARCHIVE_SUFFIX, check_size
from arranger.panel.transfer.shelver import Outcome, Shelver, refusal, safe_path

_CHUNK_BYTES = 1 << 20
_PATIENCE_S = 60
_SCRATCH_PREFIX = ".arriving-"
_ABANDONED_AFTER_S = 24 * 3600


class Uploads:
    def __init__(self) -> None:
        # Two files of one name must not both find it free.
        self._shelving = asyncio.Lock()

    async def receive(self, request: web.Request) -> web.Response:
        """The body is the file, and `name` in the query is its name, with any folders before it."""
        *folders, name = safe_path(request.query.get("name", ""))
        try:
            outcomes = await self._take_in(request, folders, name)
        except ArrangerError as error:
            outcomes = [refusal(name, error)]
        except TimeoutError:
            outcomes = [refusal(name, ArrangerError("it did not arrive whole. Add it again."))]
        except OSError as error:
            outcomes = [refusal(name, ArrangerError(f"it could not be kept: {error.strerror or error}."))]
        return web.json_response([outcome._asdict() for outcome in outcomes])

    async def _take_in(self, request: web.Request, folders: list[str], name: str) -> list[Outcome]:
        # Either would let more arrive than the size that is checked.
        if request.content_length is None or "Content-Encoding" in request.headers:
            raise ArrangerError("its size was not given.")
        check_size(name, request.content_length)
        await asyncio.to_thread(_clear_abandoned)
        check_room(made_folder(data_folder()), request.content_length)
        with TemporaryDirectory(
            prefix=_SCRATCH_PREFIX, dir=data_folder(), ignore_cleanup_errors=True
        ) as scratch:
            with (arrived := Path(scratch, name)).open("wb") as file:
                while chunk := await asyncio.wait_for(request.content.read(_CHUNK_BYTES), _PATIENCE_S):
                    await asyncio.to_thread(file.write, chunk)
            async with self._shelving:
                return await asyncio.to_thread(_shelve, arrived, folders)


def _clear_abandoned() -> None:
    """An instrument that was stopped in the middle of an upload has left its scratch folder."""
    for folder in data_folder().glob(f"{_SCRATCH_PREFIX}*"):
        if time.time() - folder.lstat().st_mtime > _ABANDONED_AFTER_S:
            shutil.rmtree(folder, ignore_errors=True)


def _shelve(arrived: Path, folders: list[str]) -> list[Outcome]:
    if arrived.suffix.lower() == ARCHIVE_SUFFIX:
        return unpack(arrived, Shelver())
    return [Shelver().shelve(arrived, folders)]
