"""The settings of the player's hands and of the mix, for a display and as commands."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from arranger.engine.commands.hand_arguments import scale_tuning_text
from arranger.engine.instrument import Instrument
from arranger.engine.keyboard.drum_pads import AUTO
from arranger.engine.mixing.master import CONCERT_PITCH_HZ
from arranger.engine.reports.tutor import TutorStatus, tutor_status
from arranger.midi.parts import PLAYER_PARTS, STYLE_PARTS
from arranger.style.model.figures import FigureKind
from arranger.style.model.style import LETTERS

_PITCHED_PARTS = tuple(part for part in PLAYER_PARTS if part != "manual-drums")
_NO_FIGURES = {kind.value: "off" for kind in FigureKind}


class PadStatus(NamedTuple):
    name: str | None
    """None for an empty pad."""
    loops: bool
    is_playing: bool


class Manner(NamedTuple):
    mono: bool
    portamento: int | None
    bend_range: int


class HandsStatus(NamedTuple):
    volumes: dict[str, int]
    """Of `master`, `band` and `keys`."""
    master_tune_hz: float
    scale_tuning: str
    figures: dict[str, str]
    """Echo, trill and arpeggio. These and the tuning are worded as their commands take them."""
    manners: dict[str, Manner]
    main_mutes: dict[str, str]
    """For each of the band's parts, the letters of the mains that mute it."""
    one_touch_mains: tuple[str, ...]
    pad_bank: str
    """Its id, which is empty for a style's own pads."""
    pads: tuple[PadStatus, ...]
    tutor: str
    lesson: TutorStatus | None
    is_slowing: bool
    drum_pads: str
    drum_pad_port: str | None
    sustain_pedal: str
    learned: tuple[str, ...]
    """The controls that have been learned since power-on."""


def hands_status(it: Instrument) -> HandsStatus:
    figure, setups = it.figures.figure, {part: it.mixer.setup_of(part) for part in _PITCHED_PARTS}
    return HandsStatus(
        volumes={"master": it.master.volume, **it.mixer.group_volumes},
        master_tune_hz=it.master.pitch_hz,
        scale_tuning=scale_tuning_text(it.mixer.keys_tuning_cents),
        figures=_NO_FIGURES | ({figure.kind.value: str(figure)} if figure else {}),
        manners={part: Manner(s.is_mono, s.portamento_time, s.bend_range) for part, s in setups.items()},
        main_mutes=_muting_mains(it.main_mutes.muted),
        one_touch_mains=tuple(it.form.style.one_touch),
        tutor=it.tutor,
        lesson=tutor_status(it),
        is_slowing=it.ritardando.is_asked_for,
        drum_pads=str(it.drum_pads.where or "off"),
        drum_pad_port=it.drum_pads.port,
        sustain_pedal="inverted" if it.controls.is_sustain_inverted else "normal",
        learned=tuple(sorted(map(str, it.controls.learned))),
        pad_bank=it.pads.bank.id,
        pads=tuple(
            PadStatus(pad and pad.name, bool(pad and pad.loops), player.pad is not None)
            for pad, player in zip(it.pads.bank.pads, it.pads.players, strict=True)
        ),
    )


def _muting_mains(muted: Mapping[str, frozenset[str]]) -> dict[str, str]:
    letters = dict.fromkeys(STYLE_PARTS, "")
    for letter in LETTERS:
        for part in muted[letter].intersection(letters):
            letters[part] += letter
    return letters


def hands_commands(it: Instrument) -> Iterator[str]:
    """What is as the style has it is left out, so that a memory still follows its style's file."""
    status, written = hands_status(it), it.form.style.muted_parts
    yield from (f"volume {group} {level}" for group, level in status.volumes.items())
    yield f"tutor {status.tutor}"
    yield f"master-tune {status.master_tune_hz:g}"
    yield f"scale-tuning {status.scale_tuning}"
    yield from (f"{kind} {words}" for kind, words in status.figures.items())
    yield f"pads {status.pad_bank if it.pads.is_chosen else 'default'}"
    for part, (is_mono, portamento, bend_range) in status.manners.items():
        yield f"mono {part} {'on' if is_mono else 'off'}"
        yield f"portamento {part} {'off' if portamento is None else portamento}"
        yield f"bend-range {part} {bend_range}"
    for part, letters in status.main_mutes.items():
        if set(letters) != {letter for letter, parts in written.items() if part in parts}:
            yield f"main-mute {part} {letters or 'none'}"


def hands_settings(it: Instrument) -> Iterator[str]:
    """What belongs to the player's equipment, and is not as at power-on."""
    if it.master.pitch_hz != CONCERT_PITCH_HZ:
        yield f"master-tune {it.master.pitch_hz:g}"
    if it.drum_pads.where != AUTO:
        yield f"drum-pads {it.drum_pads.where or 'off'}"
    if it.controls.is_sustain_inverted:
        yield "sustain-pedal inverted"
