"""What a display shows. It is plain data, safe to hand to another thread or process."""

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from arranger.engine.inputs.track_recorder import TrackTake
from arranger.engine.instrument import Instrument
from arranger.engine.reports.hands import HandsStatus, hands_status
from arranger.engine.reports.sheet import SheetStatus, sheet_status, shown_chart
from arranger.engine.reports.snapshot import panel_switches
from arranger.engine.songs.practice_loop import SpeedUp
from arranger.gs.effects.e80_blocks import SEND_SLOTS
from arranger.gs.harmonist.settings import Settings
from arranger.midi.meter import Meter
from arranger.midi.parts import PARTS
from arranger.midi.sounds.patches import Patch
from arranger.song.charts.chart_model import Bar, Chart
from arranger.style.model.style import PartSetup


class PartStatus(NamedTuple):
    on: bool
    patch: Patch
    volume: int
    pan: int
    """From -64 to 63."""
    reverb: int
    chorus: int
    octave: int
    effect: str = "off"
    """This and the next two are worded as their commands take them."""
    equalizer: str = "off"
    drawbars: str = "off"


class SongStatus(NamedTuple):
    title: str
    bars: int
    loop_bars: tuple[int, int] | None
    muted_channels: tuple[int, ...]
    lyrics: tuple[str, str, str]
    """What has been sung of this line, the rest of it, and the next line."""


class Status(NamedTuple):
    """Bars, beats and channels count from 1. Bar 0 is a count-in."""

    running: bool
    bar: int
    beat: int
    meter: Meter
    tempo_bpm: float
    chord: str | None
    style: str
    style_name: str
    queued_style: str | None
    sections: tuple[str, ...]
    """Those that the style has."""
    section: str
    queued_section: str | None
    main: str
    sync: str
    has_clock: bool
    model: str
    fingering: str
    voicing: str
    split_key: int
    transpose: int
    held_keys: tuple[int, ...]
    switches: dict[str, bool]
    """By the name of the command that sets each."""
    parts: dict[str, PartStatus]
    fade: int
    """1 in, -1 out."""
    looper: str
    chart_bar: tuple[int, int] | None
    """The present bar of `chart`, and how many it has. The bar is 0 outside those written."""
    song: SongStatus | None
    learning: str | None
    chart: tuple[Bar, ...] = ()
    """The bars of the chart or the loop, or a song's chords."""
    mappings: tuple[tuple[str, str], ...] = ()
    """Each mapped control, with its command."""
    feel: str = "natural"
    clave: str = "style"
    style_clave: str | None = None
    """The clave that the style is written in, if it has one."""
    awaits_clock: bool = False
    """In `midi` or `jack` sync with nothing to follow, and not playing at our own tempo."""
    in_mode: str = "auto"
    is_module: bool = False
    """MIDI in plays the 16 song parts, and does not steer the band."""
    latency_ms: float = 0.0
    link_peers: int | None = None
    is_paused: bool = False
    """Stopped at a place that `continue` goes on from. `bar` and `chart_bar` are then that place."""
    loop_bars: tuple[int, int] | None = None
    speed_up: SpeedUp | None = None
    track_take: TrackTake | None = None
    hands: HandsStatus | None = None
    song_bank: Path | None = None
    sheet: SheetStatus | None = None
    harmonist: Settings | None = None
    send_effects: dict[str, str] | None = None
    """The keyboard's and the band's chorus and reverb, as the `effect` command takes them."""
    style_sync: str = "auto"
    song_sync: str = "same"
    """These two are as they were chosen. `sync` is the mode in force."""
    device_id: int = 17


def status_of(it: Instrument) -> Status:
    form, running, sounding = it.form, it.transport.running, it.chord.sounding
    beat = it.metronome.last_beat if running and not it.transport.is_waiting else None
    section = form.section or form.main_section
    awaits_main = section.name.startswith("main") and section is not form.main_section
    is_leading = running and not (it.transport.is_following or it.transport.is_waiting)
    chart = shown_chart(it)
    chart_bar = _chart_bar(it, chart)
    setup_of, own, octaves = it.mixer.setup_of, it.switches.own, it.keyboard.octaves
    return Status(
        running=running,
        bar=(beat.bar if beat else it.place.paused_bar or 0) + 1,
        beat=beat.meter.pulse_of(beat.beat) + 1 if beat else 1,
        meter=it.place.meter,
        tempo_bpm=it.transport.tempo_bpm,
        chord=sounding.symbol if sounding else None,
        style=form.style.id,
        style_name=form.style.name,
        queued_style=form.queued_style.id if form.queued_style else None,
        sections=tuple(form.style.sections),
        section=section.name,
        queued_section=form.queued or (form.main_section.name if awaits_main else None),
        main=form.main,
        sync=it.sync.mode_name,
        has_clock=it.sync.has_clock,
        model=it.router.model_name,
        fingering=str(it.left_hand.reader.fingering),
        feel=form.feel,
        clave=form.clave or "style",
        style_clave=form.style.clave,
        voicing=str(it.harmonizer.voicing),
        split_key=it.keyboard.split_key,
        transpose=it.chord.transpose,
        held_keys=tuple(sorted({key for _, key in it.keyboard.held})),
        switches=panel_switches(it) | {"match-levels": it.matches_levels},
        song_bank=it.song.song.bank if it.song else None,
        parts={part: _part_status(setup_of(part), own[part], octaves.get(part, 0)) for part in PARTS},
        fade=it.fader.direction,
        looper=it.looper.state,
        chart_bar=chart_bar,
        song=_song_status(it),
        learning=it.controls.learning.text if it.controls.learning else None,
        chart=chart.bars if chart else (),
        sheet=sheet_status(it, chart_bar[0] if chart_bar else 0),
        mappings=tuple((str(control), mapping.text) for control, mapping in it.controls.mappings.items()),
        is_paused=it.place.paused_bar is not None,
        loop_bars=_loop_bars(it),
        speed_up=it.practice.speed_up,
        track_take=it.track_recorder.take,
        hands=hands_status(it),
        harmonist=it.harmonist.settings,
        send_effects={place: it.mixer.send_effects.text_of(place) for place in SEND_SLOTS},
        awaits_clock=it.sync.lacks_clock and not is_leading,
        style_sync=it.sync_choice.for_style,
        song_sync=it.sync_choice.for_song,
        device_id=it.router.device + 1,
        in_mode=it.midi_input.in_mode,
        is_module=it.midi_input.is_module,
        latency_ms=it.sync.arrivals.latency_us / 1000,
        link_peers=it.sync.shared.report.peers if it.sync.shared.report else None,
    )


@lru_cache(maxsize=64)
def _part_status(setup: PartSetup, is_on: bool, octave: int) -> PartStatus:
    return PartStatus(
        is_on,
        setup.patch,
        setup.volume,
        setup.pan - 64,
        setup.reverb,
        setup.chorus,
        octave,
        *(str(setting or "off") for setting in (setup.effect, setup.equalizer, setup.drawbars)),
    )


def _loop_bars(it: Instrument) -> tuple[int, int] | None:
    bars = it.practice.bars
    return (bars.first + 1, bars.last + 1) if bars else None


def _chart_bar(it: Instrument, chart: Chart | None) -> tuple[int, int] | None:
    if chart is None:
        return None
    if it.song:
        index = it.song.bar_at(it.transport.position_tick) if it.transport.running else it.place.paused_bar
        return (0 if index is None or index >= len(chart.bars) else index + 1), len(chart.bars)
    if it.guide is None:
        return it.sheet.bar + 1, len(chart.bars)
    bar = it.place.written_bar
    return (0 if bar is None else bar + 1), len(chart.bars)


def _song_status(it: Instrument) -> SongStatus | None:
    if (player := it.song) is None:
        return None
    loop_bars = _loop_bars(it)
    muted = tuple(channel + 1 for channel in sorted(player.muted))
    return SongStatus(player.song.title, len(player.bars) - 1, loop_bars, muted, player.lyrics.shown)
