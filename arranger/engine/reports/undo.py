"""The commands that take others back, so that a chart can be played again from any bar."""

from collections.abc import Callable, Iterator

from arranger.engine.commands.table import Command, parse_command
from arranger.engine.instrument import Instrument
from arranger.engine.mixing.part_receiver import LEVEL_CONTROLS, RACK_FIELDS
from arranger.gs.effects.e80_blocks import SEND_SLOTS
from arranger.gs.harmonist.parameters import LINE_IN
from arranger.style.model.figures import FigureKind
from arranger.style.model.one_touch import OneTouchSetting

_FOR_A_PART = (
    "part",
    "sound",
    "octave",
    "range",
    "mono",
    "portamento",
    "bend-range",
    "main-mute",
    *LEVEL_CONTROLS,
    *RACK_FIELDS,
)
_SETS = {"fill": "main", "tempo-by": "tempo"}
# These also change settings that go by other names.
_ONE_TOUCH = ("one-touch", "one-touch-recall")
_FAR_REACHING = (*_ONE_TOUCH, *FigureKind)


class ChartUndo:
    """What a chart's brackets have changed. It lasts as long as the chart is loaded, whoever leads."""

    def __init__(self, it: Instrument, obey: Callable[[Command], None]) -> None:
        self._it, self._obey = it, obey
        self._commands: dict[str, Command] = {}
        self._wholes_before: list[OneTouchSetting | None] = []
        """What one touch had last set up, before each bracket that used it."""

    def give(self, command: Command) -> None:
        it = self._it
        if command.name == "drawbars":
            self._keep_present(parse_command(f"sound {command.values[0]} default"))
        if command.name in _ONE_TOUCH:
            self._wholes_before.append(it.one_touch.last_whole)
        self._keep_present(command)
        before = list(panel_of(it)) if command.name in _FAR_REACHING else []
        self._obey(command)
        after = set(panel_of(it)) if before else set()
        for text in before:
            if text not in after:
                self.keep(parse_command(text))
        if command.name in ("one-touch", "style") and self._has_switched_one_touch_on():
            self._keep_what_one_touch_reaches()

    def keep(self, undo: Command) -> None:
        """The first for each setting counts, since that has the value from before the chart."""
        self._commands.setdefault(_subject(undo), undo)

    def forget(self, command: Command) -> None:
        """The player has set this while the band was stopped, and expects it at the next start."""
        if self._commands:
            self._commands.pop(_subject(command._replace(name=_SETS.get(command.name, command.name))), None)
            if command.name in ("style", "tap"):
                self._commands.pop("tempo", None)

    def has(self, subject: str) -> bool:
        return subject in self._commands

    def take(self) -> list[Command]:
        """The last change first. But one touch goes off at once, or the old main would set the hands up."""
        first = [self._commands.pop("one-touch")] if self._has_switched_one_touch_on() else []
        commands, self._commands = self._commands, {}
        if self._wholes_before:
            self._it.one_touch.last_whole, self._wholes_before = self._wholes_before[0], []
        return [*first, *reversed(commands.values())]

    def restore(self, undo: Command) -> None:
        if undo != inverse_of(self._it, undo):
            self._obey(undo)

    def panel_at_top(self) -> list[str]:
        """The panel as it will be when the chart is next started from its first bar."""
        present = {_subject(command): command for command in map(parse_command, panel_of(self._it))}
        return [command.text for command in (present | self._commands).values()]

    def _has_switched_one_touch_on(self) -> bool:
        undo = self._commands.get("one-touch")
        return undo is not None and undo.text == "one-touch off" and self._it.one_touch.is_on

    def _keep_what_one_touch_reaches(self) -> None:
        """Later mains change these at their bar lines, with no bracket to answer for it."""
        parts = self._it.one_touch.parts_in_reach
        subjects = {f"{name} {part}" for name in _FOR_A_PART if name != "range" for part in parts}
        subjects.update(("voicing", *FigureKind) if parts else ("sound upper1",))
        for text in panel_of(self._it):
            if not subjects.isdisjoint((text.split()[0], " ".join(text.split()[:2]))):
                self.keep(parse_command(text))

    def _keep_present(self, command: Command) -> None:
        if undo := inverse_of(self._it, command):
            self.keep(undo)


def panel_of(it: Instrument) -> Iterator[str]:
    """Imported late, since a chart with no brackets has nothing to take back."""
    from arranger.engine.reports.snapshot import panel_commands

    return panel_commands(it)


def inverse_of(it: Instrument, command: Command) -> Command | None:
    """Gives the present value to what `command` sets. None if that is no setting of the panel."""
    name = _SETS.get(command.name, command.name)
    subject = _subject(command._replace(name=name))
    if name == "style" and not it.form.style_source:
        return None
    if name in ("line-in-level", "line-in-gain"):
        return parse_command(f"{name} {it.harmonist.settings[LINE_IN][name.removeprefix('line-in-')]}")
    if name == "main-mute":
        from arranger.engine.reports.hands import hands_status

        return parse_command(f"{subject} {hands_status(it).main_mutes[command.values[0]] or 'none'}")
    if text := next((text for text in panel_of(it) if text.startswith(f"{subject} ")), None):
        return parse_command(text)
    # The panel leaves out what a part of the band has from its style.
    if name in LEVEL_CONTROLS:
        level = getattr(it.mixer.setup_of(command.values[0]), name)
        return parse_command(f"{subject} {level - 64 if name == 'pan' else level}")
    if name in RACK_FIELDS:
        place = command.values[0]
        if place in SEND_SLOTS:
            return parse_command(f"{subject} {it.mixer.send_effects.text_of(place)}")
        return parse_command(f"{subject} {getattr(it.mixer.setup_of(place), name) or 'off'}")
    return parse_command(f"{subject} default") if name == "sound" else None


def _subject(command: Command) -> str:
    """The first words of the commands that change one setting."""
    if command.name == "vocal-edit":
        return f"{command.name} {next(iter(command.values[0]))}"
    return f"{command.name} {command.values[0]}" if command.name in (*_FOR_A_PART, "mute") else command.name
