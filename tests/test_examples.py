"""Each page's examples are run in order, in one empty folder, as a reader would type them."""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from arranger.cli.main import main
from tests.cli.running import run
from tests.engine.rig import Rig
from tests.style.imports import files
from tests.style.imports.roland import stl_files
from tests.test_docs import PAGES, ROOT

BLOCK = re.compile(r"(?ms)(?:Save this as `([^`]+)`[^\n]*\n\n)?^```(\w*)\n(.*?)^```")
SHELL = f"""
set -e -o pipefail
arranger() {{ {shlex.quote(sys.executable)} -m arranger "$@"; }}
sleep() {{ command sleep 0.1; }}
"""
# These need a package index, other programs or minutes of an idle machine. The tests below see to them.
INSTALLING = ("python3 -m venv", "sudo apt-get")
MEASURING = ("python tools/", "BANKS=", "ARRANGER_TEST_DATA=")


def blocks(page):
    return BLOCK.findall(page.read_text("utf-8"))


def shell_lines(text):
    return text.replace("\\\n", "").splitlines()


def typed(line):
    """Standard input ends a live instrument, as Ctrl-C would."""
    done = subprocess.run(
        ["bash", "-c", SHELL + line], input="quit\n", capture_output=True, encoding="utf-8", timeout=300
    )
    assert done.returncode == 0, f"{line}\n{done.stderr}"
    assert "Traceback" not in done.stderr, done.stderr
    return done


def run_shell(text):
    for line in shell_lines(text):
        if not line.startswith(INSTALLING + MEASURING):
            typed(line)
            if output := re.search(r"(?:-o|--record|--log) (\S+)", line):
                assert Path(output[1]).stat().st_size, line


def run_console(text):
    for example in re.split(r"(?m)^\$ ", text)[1:]:
        line, _, printed = example.partition("\n")
        assert typed(line).stdout == printed


def run_commands(text):
    assert Rig(*text.splitlines()).notices() == []


def run_yaml(text):
    """What kind of file it is shows in its keys."""
    home, keys = Path(os.environ["ARRANGER_HOME"]), re.findall(r"(?m)^([\w-]+):", text)
    if "sections" in keys:
        Path("example.yaml").write_text(text, "utf-8")
        result = run("style", "check", "example.yaml")
        assert (result.exit_code, result.stderr) == (0, ""), result.output
        return
    if "memories" in keys:
        name, commands = "set-lists/Example.yaml", "set-list Example\\nstep next\\n"
    elif "style" in keys:
        name, commands = "memories/Blue Bossa.yaml", "memory Blue Bossa\\n"
    else:
        name, commands = "settings.yaml", ""
    (home / name).parent.mkdir(exist_ok=True)
    (home / name).write_text(text, "utf-8")
    typed(f"printf '{commands}quit\\n' | arranger play --no-audio --no-panel --log example.log")
    expected = "panel  sync midi" if name == "settings.yaml" else "state  tempo 140.0"
    assert expected in Path("example.log").read_text("utf-8")
    (home / "settings.yaml").unlink(missing_ok=True)


RUNNERS = {"sh": run_shell, "console": run_console, "commands": run_commands, "yaml": run_yaml}


@pytest.fixture
def readers_folder(tmp_path, user_home, monkeypatch):
    """It has the files of their own that the pages suppose, and no server or browser answers."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8")
    monkeypatch.setenv("BROWSER", "true")
    monkeypatch.setenv("JACK_DEFAULT_SERVER", "arranger-none")
    monkeypatch.setenv("JACK_NO_START_SERVER", "1")
    bar = files.notes(10, "A1 E2", step=2 * files.BEAT) + files.notes(9, "36 38 36 38", step=files.BEAT)
    keys, pad = files.notes(2, "A3 C4 E4 G4", length=files.BAR), files.notes(3, "E5", length=files.BAR)
    Path("KALAMATI.STL").write_bytes(stl_files.WHOLE)
    Path("CoolBossa.sty").write_bytes(files.sty({"Main A": bar}))
    tracks = [
        files.name(name)
        + [(tick + number * files.BAR, data) for number in range(12) for tick, data in events]
        for name, events in (("Rhythm", bar), ("Rhodes", keys), ("Pad", pad))
    ]
    for name in ("song.mid", "groove.mid"):
        Path(name).write_bytes(files.midi_file(*tracks))
    (user_home / "songs").mkdir()
    (user_home / "songs" / "blue-bossa.chart").write_text("Cm7 | Fm7")


def with_examples(*languages):
    pages = [page for page in PAGES if any(language in languages for _, language, _ in blocks(page))]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.mark.skipif(not shutil.which("bash"), reason="the examples are written for a POSIX shell")
@with_examples(*RUNNERS)
def test_the_examples_work(page, readers_folder):
    for file_name, language, text in blocks(page):
        if file_name:
            Path(file_name).write_text(text, "utf-8")
        if language in RUNNERS:
            RUNNERS[language](text)


@with_examples("pycon")
def test_the_python_examples_give_what_they_show(page, readers_folder):
    text = "\n".join(text for _, language, text in blocks(page) if language == "pycon")
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(verbose=False).run(examples) == (0, len(examples.examples))


def test_no_example_is_of_a_kind_that_is_not_run():
    assert {language for page in PAGES for _, language, _ in blocks(page)} <= {*RUNNERS, "pycon", ""}


def test_no_example_that_is_run_reaches_the_network():
    run_texts = [text for page in PAGES for _, language, text in blocks(page) if language]
    assert [text for text in run_texts if re.search(r"bank get|sync:? link", text)] == []


def all_shell_lines(beginnings):
    texts = (text for page in PAGES for _, language, text in blocks(page) if language == "sh")
    return sorted({line for text in texts for line in shell_lines(text) if line.startswith(beginnings)})


@pytest.mark.parametrize("line", all_shell_lines(INSTALLING[0]))
def test_ci_runs_each_way_to_install(line):
    scripts = "".join((ROOT / ".ci" / name).read_text("utf-8") for name in ("run", "try-wheel"))
    assert line in scripts.splitlines()


@pytest.mark.parametrize("line", all_shell_lines(MEASURING[0]))
def test_each_benchmark_takes_the_words_that_it_is_given(line):
    _, script, *words = line.split("$")[0].partition("#")[0].split()
    source = (ROOT / script).read_text("utf-8")
    assert [word for word in words if not word.isdigit() and word not in source] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_in_the_prose_exist_with_their_options(page):
    for words in map(str.split, re.findall(r"`arranger ([a-z][^`]*)`", page.read_text("utf-8"))):
        command = main
        while hasattr(command, "get_command") and words:
            name = words.pop(0)
            command = command.get_command(None, name)
            assert command, name
        options = {"--help", *(name for parameter in command.params for name in parameter.opts)}
        assert {word for word in words if word.startswith("--")} <= options
