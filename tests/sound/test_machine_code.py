"""The compiled kernels: their cache, and their safety."""

import io
import os
import subprocess
import sys
from pathlib import Path

import llvmlite.binding as llvm
import pytest

from arranger.cli import compiling
from arranger.errors import ArrangerError
from arranger.sound import compiler, machine_code
from tests.sound.playing import standard_bank
from tests.sound.test_object_file import CALLS_A_SINE

ROOT = Path(__file__).parents[2]
WRITE_BUILD = f"print('{compiler.BUILD_MARK}Y29kZQ==')"
WRITE_SHARE = f"print('{compiler.PROGRESS_MARK}0.42')"


def run_python(*arguments, **variables):
    command = [sys.executable, "-W", "error", *arguments]
    done = subprocess.run(
        command, cwd=ROOT, env=os.environ | variables, capture_output=True, text=True, timeout=280
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(autouse=True)
def fresh_fingerprints(monkeypatch):
    monkeypatch.setattr(machine_code, "_fingerprint", machine_code._fingerprint.__wrapped__)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """An empty cache, and a compiler that answers at once."""
    monkeypatch.setattr(machine_code, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setattr(machine_code, "_builds", {})
    compile_with(monkeypatch, WRITE_BUILD)
    return tmp_path / "cache"


def compile_with(monkeypatch, *lines):
    monkeypatch.setattr(compiler, "_COMPILER_ARGUMENTS", ("-u", "-c", "\n".join(lines)))


def is_cached():
    """As the next start would find it."""
    machine_code._builds.clear()
    return machine_code.is_compiled()


def test_no_bank_or_message_takes_a_kernel_outside_its_arrays():
    report = run_python("-m", "tests.sound.fuzzing", "0", "60", NUMBA_BOUNDSCHECK="1")
    assert int(report.split()[0]) > 30


def test_playing_never_imports_numba():
    machine_code.machine_code()
    script = (
        "import sys, arranger.sound.synth as s; s.Synth(sys.argv[1:], 8000).render(9); print(*sys.modules)"
    )
    modules = run_python("-c", script, str(standard_bank())).split()
    assert "arranger.sound.synth" in modules
    assert "numba" not in modules


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: b"", lambda data: data[:-1] + b"?"])
@pytest.mark.parametrize("folder", ["kernels", "voices"])
def test_a_build_is_kept_and_a_damaged_one_is_made_again(cache, damage, folder):
    assert not is_cached()
    assert machine_code.kernel_build() == b"code"
    assert is_cached()
    (stored,) = cache.glob(f"{folder}/*.bin")
    stored.write_bytes(damage(stored.read_bytes()))
    assert not is_cached()
    assert machine_code.kernel_build() == b"code"
    assert is_cached()


def test_another_processors_build_is_not_trusted_even_under_our_name(cache, monkeypatch):
    machine_code.kernel_build()
    monkeypatch.setattr(machine_code, "cpu_features", lambda: "+other")
    assert not is_cached()
    for stored in list(cache.rglob("*.bin")):
        stored.rename(stored.with_name(machine_code._cache_path().name))
    assert not is_cached()


def test_programs_are_compiled_side_by_side_and_the_effects_later(cache, monkeypatch, tmp_path):
    (meeting := tmp_path / "meeting").mkdir()
    compile_with(
        monkeypatch,
        f"import os, time; os.chdir({str(meeting)!r}); open(str(os.getpid()), 'w'); end = time.time() + 60",
        "while len(os.listdir()) < 3: time.sleep(0.01); assert time.time() < end",
        WRITE_BUILD,
    )
    machine_code.kernel_build()
    assert sorted(folder.name for folder in cache.iterdir()) == ["kernels", "notes", "voices"]
    assert not machine_code.is_compiled(machine_code.EFFECTS)


def test_a_cache_that_cannot_be_written_costs_one_compile_a_start(cache):
    cache.write_text("A file stands where the folder should be.")
    assert machine_code.kernel_build() == b"code"
    assert machine_code.is_compiled()
    assert not is_cached()


def test_whatever_else_the_compiler_prints_stays_out_of_the_build(cache, monkeypatch):
    compile_with(monkeypatch, "import os; os.write(1, b'Welcome \\xff\\n')", WRITE_BUILD, "print('Bye')")
    assert machine_code.kernel_build() == b"code"


def test_the_users_settings_for_numba_do_not_reach_the_compiler(cache, monkeypatch):
    monkeypatch.setenv("NUMBA_CPU_NAME", "other")
    compile_with(monkeypatch, "import os; assert 'NUMBA_CPU_NAME' not in os.environ", WRITE_BUILD)
    assert machine_code.kernel_build() == b"code"


@pytest.mark.parametrize(
    ("lines", "cause"),
    [(["import no_numba"], "no_numba"), (["pass"], "status 0"), ([WRITE_BUILD, "exit(9)"], "status 9")],
)
def test_a_compiler_that_fails_is_reported_and_nothing_is_kept(cache, monkeypatch, lines, cause):
    compile_with(monkeypatch, *lines)
    with pytest.raises(ArrangerError, match=cause):
        machine_code.kernel_build()
    assert not is_cached()


def test_an_interrupt_ends_the_compiler_too(cache, monkeypatch, tmp_path):
    def interrupt(_share):
        raise KeyboardInterrupt

    went_on = tmp_path / "went on"
    compile_with(monkeypatch, WRITE_SHARE, f"import time; time.sleep(5); open({str(went_on)!r}, 'w')")
    with pytest.raises(KeyboardInterrupt):
        machine_code.kernel_build(interrupt)
    assert not went_on.exists()


def test_a_terminal_shows_how_far_the_compiler_is(cache, monkeypatch):
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(compiling, "machine_code", lambda: None)
    compile_with(monkeypatch, WRITE_SHARE, WRITE_BUILD)
    compiling.compile_in_view()
    assert "42%" in terminal.getvalue()


def test_a_build_that_calls_what_this_process_lacks_is_refused():
    with pytest.raises(ArrangerError, match="It calls numba_lacking,"):
        machine_code.MachineCode(machine_code.target_machine().emit_object(llvm.parse_assembly(CALLS_A_SINE)))


@pytest.mark.parametrize("edited", ["kernels/effects/reverb.py", "memory/layout.py"])
def test_an_edit_to_any_kernel_or_record_is_noticed(monkeypatch, edited):
    before, read_bytes = machine_code._cache_path(), Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda path: read_bytes(path) + b"#" * path.match(edited))
    assert machine_code._cache_path() != before
