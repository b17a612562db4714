"""Fuzzes the parsers with atheris, and plays what they accept.

    pip install -e ".[tools]"
    python tools/fuzz.py yamaha midi --seconds 60
    python tools/fuzz.py yamaha midi --coverage
    python tools/fuzz.py yamaha --replay FILE

With no target named, it takes them all, one after another. A fault is any exception but ArrangerError, or an
input that takes too much CPU time or memory. The run goes on past one, keeps the first input of each kind,
and ends with status 1. It needs Linux or macOS.
"""

import argparse
import gc
import importlib
import json
import multiprocessing
import os
import pkgutil
import random
import resource
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FunctionType, ModuleType

import atheris
import coverage
from atheris.instrument_bytecode import patch_code

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from arranger.errors import ArrangerError
from tests.fuzz.harnesses.bench import furnish
from tests.fuzz.targets import TARGETS

MAX_INPUT_BYTES = 8192
MAX_CPU_SECONDS = 5
MAX_MEMORY_BYTES = 2 << 30
# Playing an input takes ten to a hundred times as long as reading it.
PLAYING_SHARE = 0.4
COVERAGE_PLAYS_EVERY = 40


class TooSlow(BaseException):
    """Not an Exception, so that no handler on the way can swallow it."""


class Campaign:
    """Every input that reaches new code is played, and as many of the others as there is time for."""

    def __init__(self, name: str, folder: Path, cpu_seconds: float) -> None:
        self._name, self._folder, self._cpu_seconds = name, folder, cpu_seconds
        self._target = TARGETS[name]
        self._seeds = self._target.seeds()
        self._corpus = corpus_folder(name, folder)
        self._corpus_changed_ns = 0
        self._began_s = self._playing_s = 0.0
        self._tried = self._accepted = self._played = 0
        self._last_accepted: bytes | None = None
        self._unplayed: Callable[[], None] | None = None
        self._parents = list(self._seeds)
        self._kept_before = set(map(Path.read_bytes, self._corpus.iterdir()))
        self._faults: set[str] = set()

    def run(self) -> None:
        """The corpus stays in the folder, so the next run goes on from this one. It ends the process."""
        for number, seed in enumerate(self._seeds):
            (self._corpus / f"seed-{number}").write_bytes(seed)
        # The first input may compile the sound engine, which must not count against it.
        self._target.accepts(self._seeds[0])
        instrument(parser_modules(self._name))
        gc.freeze()
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
        signal.signal(signal.SIGPROF, _interrupt)
        flags = [f"-max_len={MAX_INPUT_BYTES}", f"-artifact_prefix={self._folder}/", "-verbosity=0"]
        self._began_s = time.process_time()
        atheris.Setup([sys.argv[0], str(self._corpus), *flags], self._try, custom_mutator=self._mutate)
        atheris.Fuzz()

    def _mutate(self, data: bytes, max_size: int, seed: int) -> bytes:
        """Most of a corpus is refusals, so left to itself libFuzzer would seldom get as far as playing."""
        chance = random.Random(seed)
        if chance.random() < 0.6:
            data = chance.choice(self._parents)
        if chance.random() < 0.2:
            return atheris.Mutate(data, max_size)
        return self._target.mutate(data, self._seeds, chance)[:max_size]

    def _try(self, data: bytes) -> None:
        self._follow_up()
        if time.process_time() - self._began_s > self._cpu_seconds:
            counts = f"{self._tried:,} tried, {self._accepted:,} accepted, {self._played:,} played"
            print(f"{self._name}: {counts}, {len(self._faults)} faults", flush=True)
            os._exit(bool(self._faults))  # libFuzzer would take sys.exit for a crash.
        self._tried += 1
        with self._watching(data):
            self._unplayed = self._target.read(data)
            self._last_accepted, self._accepted = data, self._accepted + 1

    def _follow_up(self) -> None:
        """libFuzzer tells that the last input reached new code only by saving it."""
        before_ns, self._corpus_changed_ns = self._corpus_changed_ns, self._corpus.stat().st_mtime_ns
        data, play, self._unplayed = self._last_accepted, self._unplayed, None
        if data is None or play is None:
            return
        if (is_new := before_ns != self._corpus_changed_ns) or data in self._kept_before:
            self._parents.append(data)
        began_s = time.process_time()
        if is_new or self._playing_s < PLAYING_SHARE * (began_s - self._began_s):
            with self._watching(data):
                play()
            self._played += 1
            self._playing_s += time.process_time() - began_s

    @contextmanager
    def _watching(self, data: bytes) -> Iterator[None]:
        signal.setitimer(signal.ITIMER_PROF, MAX_CPU_SECONDS)
        try:
            with suppress(ArrangerError):
                yield
        except (Exception, TooSlow) as fault:
            self._keep(fault, data)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    def _keep(self, fault: BaseException, data: bytes) -> None:
        frames = traceback.extract_tb(fault.__traceback__)
        ours = [frame for frame in frames if {"arranger", "harnesses"} & {*Path(frame.filename).parts}]
        last = (ours or frames)[-1]
        kind = f"{type(fault).__name__}-{Path(last.filename).stem}-{last.lineno}"
        if kind not in self._faults:
            self._faults.add(kind)
            path = self._folder / f"{self._name}-{kind}"
            path.write_bytes(data)
            print(f"{path}: {str(fault)[:200]!a}", flush=True)


def _interrupt(*_: object) -> None:
    raise TooSlow


def corpus_folder(name: str, folder: Path) -> Path:
    (folder / f"{name}-corpus").mkdir(exist_ok=True)
    return folder / f"{name}-corpus"


def parser_modules(name: str) -> list[ModuleType]:
    """Some readers are imported only when a file needs them, so all are imported here."""
    named = [importlib.import_module(f"arranger.{part}") for part in TARGETS[name].parser.split()]
    inside = (pkgutil.walk_packages(getattr(each, "__path__", []), f"{each.__name__}.") for each in named)
    return named + [importlib.import_module(module.name) for modules in inside for module in modules]


def instrument(modules: list[ModuleType]) -> None:
    """Only the parser, and only its branches, since tracing makes code several times as slow."""
    files = {module.__file__ for module in modules}
    for function in gc.get_objects():
        if type(function) is FunctionType and function.__code__.co_filename in files:
            function.__code__ = patch_code(function.__code__, trace_dataflow=False)


def report_coverage(name: str, folder: Path) -> None:
    """Of the lines and branches inside the parser's functions, since importing runs the rest."""
    files = [module.__file__ for module in parser_modules(name)]
    measure = coverage.Coverage(data_file=None, branch=True, include=files, config_file=False)
    with measure.collect():
        for number, path in enumerate(sorted(corpus_folder(name, folder).iterdir())):
            with suppress(Exception):
                play = TARGETS[name].read(path.read_bytes())
                if path.name.startswith("seed") or number % COVERAGE_PLAYS_EVERY == 0:
                    play()
    measure.json_report(files, outfile=str(report := folder / f"{name}-coverage.json"))
    found = json.loads(report.read_text())["files"].values()
    counts = [each["summary"] for file in found for title, each in file["functions"].items() if title]

    def share(kind: str, whole: str) -> str:
        reached, total = (sum(each[key] for each in counts) for key in (f"covered_{kind}", f"num_{whole}"))
        return f"{reached} of {total} {kind} ({reached / max(total, 1):.0%})"

    print(f"{name}: {share('lines', 'statements')}, {share('branches', 'branches')}", flush=True)


def work(name: str, arguments: argparse.Namespace) -> None:
    home = arguments.folder / f"{name}-home"
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir()
    os.environ.update(ARRANGER_HOME=str(home), ARRANGER_CACHE=str(arguments.folder / "cache"))
    os.chdir(home)
    furnish()
    if arguments.replay:
        TARGETS[name].run(arguments.replay.read_bytes())
    elif arguments.coverage:
        report_coverage(name, arguments.folder)
    else:
        Campaign(name, arguments.folder, arguments.seconds).run()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=" ".join(TARGETS))
    parser.add_argument("--seconds", type=float, default=60, help="of CPU time, for each target")
    parser.add_argument("--folder", type=_absolute, default=Path(tempfile.gettempdir(), "arranger-fuzz"))
    parser.add_argument("--coverage", action="store_true", help="measure what the kept inputs reach")
    parser.add_argument("--replay", type=_absolute, help="run one kept input, and show its traceback")
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - set(TARGETS):
        parser.error(f"there is no target {min(unknown)}")
    arguments.folder.mkdir(parents=True, exist_ok=True)
    has_failed = False
    for name in arguments.targets or TARGETS:
        # libFuzzer runs only once in a process.
        process = multiprocessing.get_context("fork").Process(target=work, args=(name, arguments))
        process.start()
        process.join()
        has_failed |= process.exitcode != 0
    sys.exit(has_failed)


def _absolute(text: str) -> Path:
    return Path(text).resolve()


if __name__ == "__main__":
    main()
