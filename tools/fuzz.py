"""Fuzzes one of the parsers with atheris, and plays whatever it accepts.

    pip install -e ".[tools]"
    python tools/fuzz.py style --seconds 60
    python tools/fuzz.py style --replay FILE

A fault is any exception but ArrangerError, or an input that takes too much CPU time or memory. The run
goes on past one, keeps the first input of each kind, and ends with status 1. It needs Linux or macOS.
"""

import argparse
import os
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

with atheris.instrument_imports(include=["arranger"], enable_loader_override=False):
    from tests.fuzz.targets import TARGETS, furnish

MAX_INPUT_BYTES = 8192
MAX_CPU_SECONDS = 5
MAX_MEMORY_BYTES = 2 << 30


class TooSlow(BaseException):
    """Not an Exception, so that no handler on the way can swallow it."""


class Campaign:
    def __init__(self, name: str, folder: Path, seconds: float) -> None:
        self._name, self._folder = name, folder
        self._target = TARGETS[name]
        self._seeds = self._target.seeds()
        self._ends_at = time.monotonic() + seconds
        self._tried = 0
        self._playable: list[bytes] = []
        self._faults: set[str] = set()

    def run(self) -> None:
        """The corpus stays in the folder, so the next run goes on from this one."""
        corpus = self._folder / f"{self._name}-corpus"
        corpus.mkdir(exist_ok=True)
        for number, seed in enumerate(self._seeds):
            (corpus / f"seed-{number}").write_bytes(seed)
        flags = [
            f"-max_len={MAX_INPUT_BYTES}",
            f"-artifact_prefix={self._folder}/",
            "-verbosity=0",
            "-timeout=60",
        ]
        atheris.Setup([sys.argv[0], str(corpus), *flags], self._try, custom_mutator=self._mutate)
        atheris.Fuzz()

    def _mutate(self, data: bytes, max_size: int, seed: int) -> bytes:
        """Most of a corpus is refusals, so left to itself libFuzzer would seldom get as far as playing."""
        chance = random.Random(seed)
        if self._playable and chance.random() < 0.7:
            data = chance.choice(self._playable)
        if chance.random() < 0.2:
            return atheris.Mutate(data, max_size)
        return self._target.mutate(data, self._seeds, chance)[:max_size]

    def _try(self, data: bytes) -> None:
        if time.monotonic() > self._ends_at:
            print(
                f"{self._name}: {self._tried} tried, {len(self._playable)} played, {len(self._faults)} faults"
            )
            sys.stdout.flush()
            os._exit(bool(self._faults))  # libFuzzer would take sys.exit for a crash.
        self._tried += 1
        signal.setitimer(signal.ITIMER_PROF, MAX_CPU_SECONDS)
        try:
            if self._target.accepts(data):
                self._playable.append(data)
        except (Exception, TooSlow) as fault:
            self._keep(fault, data)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    def _keep(self, fault: BaseException, data: bytes) -> None:
        frames = traceback.extract_tb(fault.__traceback__)
        last = next(
            (frame for frame in reversed(frames) if "arranger" in Path(frame.filename).parts), frames[-1]
        )
        kind = f"{type(fault).__name__}-{Path(last.filename).stem}-{last.lineno}"
        if kind not in self._faults:
            self._faults.add(kind)
            path = self._folder / f"{self._name}-{kind}"
            path.write_bytes(data)
            print(f"{path}: {str(fault)[:200]!a}", flush=True)


def _interrupt(*_: object) -> None:
    raise TooSlow


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir(), "arranger-fuzz"))
    parser.add_argument("--replay", type=Path, help="run one kept input, and show its traceback")
    arguments = parser.parse_args()
    folder, replayed = arguments.folder.resolve(), arguments.replay and arguments.replay.read_bytes()
    home = folder / "home"
    home.mkdir(parents=True, exist_ok=True)
    os.environ["ARRANGER_HOME"] = str(home)
    os.chdir(home)
    furnish()
    if replayed is not None:
        TARGETS[arguments.target].run(replayed)
        return
    # The first run may compile the sound engine, which must not count against an input.
    TARGETS[arguments.target].accepts(TARGETS[arguments.target].seeds()[0])
    resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    signal.signal(signal.SIGPROF, _interrupt)
    Campaign(arguments.target, folder, arguments.seconds).run()


if __name__ == "__main__":
    main()
