"""What a chart or a log plays, in terms that no later version may change.

The samples and their `.played` files stand for what people have on disk: never edit one to pass a test.
"""

from pathlib import Path

from click.testing import CliRunner

from arranger.cli.main import main

FOLDER = Path(__file__).parent
STATES = ("running", "chord", "section", "style", "tempo")


def render(source, output):
    return CliRunner().invoke(main, ["render", str(source), "-o", str(output)], catch_exceptions=False)


def played(source, scratch, digits=3):
    """The notes struck and the changes of state, with no regard for their order within a moment."""
    result = render(source, scratch / "out.log")
    assert (result.exit_code, result.stderr) == (0, "")
    notes, states = [], {}
    for line in (scratch / "out.log").read_text("utf-8").splitlines():
        seconds, kind, first, *rest = line.split()
        if kind == "state" and first in STATES:
            states[round(float(seconds), digits), first] = " ".join(rest)
        elif kind == "out" and first.startswith("9") and rest[1] != "00":
            notes.append((round(float(seconds), digits), f"note {int(first[1], 16) + 1} {int(rest[0], 16)}"))
    changes = [(seconds, f"{name} {value}") for (seconds, name), value in states.items()]
    return [f"{seconds:.{digits}f} {what}" for seconds, what in sorted(notes + changes)]


def frozen(source):
    return source.with_suffix(".played").read_text("utf-8").splitlines()
