"""Exact events, one a line: `2:1:960 E3 96 480` is bar, beat and tick, then note, velocity and length."""

import re
from collections.abc import Callable
from operator import itemgetter

from arranger.errors import ArrangerError, suggestion
from arranger.files.yaml_fields import parse_integer
from arranger.files.yaml_tree import Node
from arranger.harmony.notes import is_note, quoted
from arranger.midi import messages
from arranger.midi.messages import Control
from arranger.midi.meter import Meter
from arranger.midi.sounds.drums import drum_key
from arranger.midi.sounds.patches import parse_kit, parse_sound
from arranger.style.model.style import MAX_BARS, ControlEvent, Note
from arranger.style.notation.grids.grid import Context, fragments, shifted
from arranger.style.notation.grids.patterns import Pattern
from arranger.style.notation.values import parse_key, parse_tempo_share

# Those above are channel modes, which would cut notes off or outlast the style.
_LAST_CONTROLLER = 119
_POSITION = re.compile(r"([0-9]{1,4}):([0-9]{1,2})(?::([0-9]{1,5}))?")


def _bend(value: str, _: bool) -> list[bytes]:
    return [messages.pitch_bend(0, messages.BEND_CENTRE + parse_integer(value, -8192, 8191))]


def _control(value: str, _: bool) -> list[bytes]:
    numbers = value.split()
    if len(numbers) != 2:
        raise ArrangerError("'control' takes a controller and its value, as in: control 11 100")
    control = parse_integer(numbers[0], 0, _LAST_CONTROLLER)
    return [messages.control_change(0, control, parse_integer(numbers[1], 0, 127))]


def _pressure(value: str, _: bool) -> list[bytes]:
    return [bytes((messages.CHANNEL_PRESSURE, parse_integer(value, 0, 127)))]


def _sound(value: str, is_kit: bool) -> list[bytes]:
    patch = parse_kit(value[:80]) if is_kit else parse_sound(value[:80])
    change = messages.program_change(0, patch.program)
    if is_kit:
        # On some parts it is the bank that makes them a kit, so it must stay.
        return [change]
    bank = ((Control.BANK_MSB, patch.bank_msb), (Control.BANK_LSB, patch.bank_lsb))
    return [*(messages.control_change(0, control, number) for control, number in bank), change]


_MESSAGES: dict[str, Callable[[str, bool], list[bytes]]] = {
    "bend": _bend,
    "control": _control,
    "pressure": _pressure,
    "sound": _sound,
}


def read_events(node: Node, is_kit: bool, context: Context) -> Pattern:
    notes: list[Note] = []
    controls: list[ControlEvent] = []
    tempo_changes: list[tuple[int, float]] = []
    last_tick = 0
    for text, place in fragments(node):
        try:
            position, what, value = [*text.split(None, 2), "", ""][:3]
            tick = _tick(position, context.meter)
            if what.lower() == "tempo":
                if context.is_pad:
                    raise ArrangerError("'tempo' does nothing for a pad, which follows the band. Delete it.")
                tempo_changes.append((tick, parse_tempo_share(value)))
            elif what.lower() in _MESSAGES:
                controls += [
                    ControlEvent(tick, data) for data in _MESSAGES[what.lower()](value.strip(), is_kit)
                ]
            else:
                notes.append(_note(tick, what, value, is_kit, context.meter))
            last_tick = max(last_tick, tick)
        except ArrangerError as error:
            context.problems.add(
                f"{context.label}: {error.cause}", shifted(place, len(text) - len(text.lstrip()))
            )
    by_tick = itemgetter(0)
    return Pattern(
        bars=last_tick // context.meter.bar_ticks + 1,
        notes=tuple(sorted(notes, key=by_tick)),
        controls=tuple(sorted(controls, key=by_tick)),
        tempo_changes=tuple(tempo_changes),
    )


def _tick(position: str, meter: Meter) -> int:
    match = _POSITION.fullmatch(position)
    bar, beat, tick = (int(number or 0) for number in match.groups()) if match else (0, 0, 0)
    if not (1 <= bar <= MAX_BARS and 1 <= beat <= meter.beats and tick < meter.beat_ticks):
        raise ArrangerError(
            f"{quoted(position)} is not a position. Write bar:beat:tick, with bars from 1 to {MAX_BARS},"
            f" beats from 1 to {meter.beats} and ticks from 0 to {meter.beat_ticks - 1}."
        )
    return (bar - 1) * meter.bar_ticks + (beat - 1) * meter.beat_ticks + tick


def _note(tick: int, name: str, value: str, is_kit: bool, meter: Meter) -> Note:
    is_key = is_note(name) or name.isdigit()
    if name and not is_key and not is_kit:
        hint = suggestion(name[:40], [*_MESSAGES, "tempo"])
        raise ArrangerError(f"{quoted(name)} is neither a note, such as C3, nor an event. {hint}")
    numbers = value.split()
    if len(numbers) != 2:
        raise ArrangerError(
            "a note needs a position, a name, a velocity and a length in ticks: 1:1:0 C3 90 960"
        )
    length_ticks = parse_integer(numbers[1], 1, MAX_BARS * meter.bar_ticks)
    return Note(
        tick, length_ticks, parse_integer(numbers[0], 1, 127), parse_key(name) if is_key else drum_key(name)
    )
