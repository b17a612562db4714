"""The terminal's picture of the instrument. Nothing is told by colour alone."""

from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.text import Text

from arranger.engine.reports.status import SongStatus, Status
from arranger.files.text import printable
from arranger.harmony.notes import note_name
from arranger.live.live_instrument import LiveStatus
from arranger.live.terminal.terminal_keys import KEY_HINTS

_MAX_WIDTH, _FRAME_COLUMNS = 80, 6
_SECTION_KINDS = ("intro", "main", "fill", "ending")
_PLAYING, _QUEUED = "bold black on green", "bold black on yellow"


def picture(status: LiveStatus, prompt: str | None, width: int, has_keys: bool = True) -> RenderableType:
    band = status.band
    width = min(width, _MAX_WIDTH)
    middle = [*(_lyrics(band.song) if band.song else [_sections(band)]), *_song_file(status)]
    rows = Group(
        _headline(band, width - _FRAME_COLUMNS), Text(), *middle, _switches(status), _connections(status)
    )
    panel = Panel(rows, title=_title(band), title_align="left", width=width, padding=(0, 2))
    if not has_keys:
        return panel
    return Group(
        panel, _hints(width) if prompt is None else Text.assemble((":", "bold"), prompt, (" ", "reverse"))
    )


def _title(band: Status) -> Text:
    title = Text(printable(band.style_name), "bold")
    return title.append(f"  next: {printable(band.queued_style)}", "yellow") if band.queued_style else title


def _headline(band: Status, width: int) -> Text:
    """It is drawn on every beat, and a table would take twice as long as all the rest."""
    counts = range(1, len(band.meter.pulse_ticks) + 1)
    beats = " ".join("●" if band.running and count == band.beat else "·" for count in counts)
    if band.awaits_clock:
        place = "waiting for JACK transport" if band.sync == "jack" else "waiting for the clock"
    elif band.running:
        place = f"bar {band.bar} beat {band.beat}" if band.bar else f"count-in {band.beat}"
    else:
        is_armed = band.switches["sync-start"] and not (band.song or band.chart_bar)
        place = "waiting for a chord" if is_armed else "stopped"
    chord = Text(band.chord or "no chord", "bold cyan" if band.chord else "dim")
    count = Text.assemble((beats, "bold green"), "  ", place)
    tempo = Text(f"{band.meter}  {round(band.tempo_bpm, 1):g} BPM{' ext' if band.has_clock else ''}", "bold")
    chord.truncate(max(width * 3 // 13, 1), overflow="ellipsis", pad=True)
    count.truncate(max(width - chord.cell_len - tempo.cell_len - 2, 1), overflow="ellipsis", pad=True)
    return Text.assemble(chord, " ", count, " ", tempo, no_wrap=True, overflow="ellipsis")


def _sections(band: Status) -> Text:
    """The one that plays is in [brackets], the next in (parentheses)."""
    text = Text()
    shown = {*band.sections, band.section, band.queued_section or band.section}
    for kind in (*_SECTION_KINDS, "break"):
        names = sorted(name for name in shown if name.startswith(kind))
        if names and kind != "break":
            text.append(kind, "dim")
        for name in names:
            label = name.partition("-")[2].upper() or name
            if name == band.section:
                text.append(f"[{label}]", _PLAYING)
            elif name == band.queued_section:
                text.append(f"({label})", _QUEUED)
            else:
                text.append(f" {label} ")
        text.append("  " if names else "")
    text.rstrip()
    return text


def _lyrics(song: SongStatus) -> list[Text]:
    """A mark stands after what has been sung."""
    sung, rest, next_line = map(printable, song.lyrics)
    if not (sung or rest):
        return []
    line = Text.assemble((sung, "bold yellow"), ("▸", "dim"), (rest, "bold"), no_wrap=True)
    return [line, Text(next_line, no_wrap=True)]


def _song_file(status: LiveStatus) -> list[Text]:
    band, repertoire = status.band, status.repertoire
    words = []
    if repertoire.set_list:
        words.append(f"set list {repertoire.set_list} {repertoire.step}/{len(repertoire.steps)}")
    words += [f"memory {repertoire.memory}"] if repertoire.memory else []
    words += [f"looper {band.looper}"] if band.looper != "off" else []
    if band.song:
        words.append(f"song {band.song.title or repertoire.title}, {band.song.bars} bars")
    elif band.chart_bar:
        name = "bar" if band.looper == "playing" else f"chart {repertoire.title}".strip()
        words.append(f"{name} {band.chart_bar[0]}/{band.chart_bar[1]}")
    return [Text(printable("  ".join(words)), no_wrap=True, overflow="ellipsis")] if words else []


def _switches(status: LiveStatus) -> Text:
    band = status.band
    words = [f"split {note_name(band.split_key)}", band.fingering, f"sync {band.sync}"]
    if band.link_peers is not None:
        words.append(f"{band.link_peers} peer{'s' * (band.link_peers != 1)}")
    words += ["MIDI in: module mode"] if band.is_module else []
    words += [f"transpose {band.transpose:+}"] if band.transpose else []
    words += [name for name, is_on in band.switches.items() if is_on]
    words += [f"learning '{printable(band.learning)}'"] if band.learning else []
    text = Text("  ".join(words))
    return text.append("  ● REC", "bold red") if status.recording else text


def _connections(status: LiveStatus) -> Text:
    words = [f"keys: {', '.join(status.keyboards) or 'none plugged in'}"]
    words += [f"in: {', '.join(status.midi_ins)}"] if status.midi_ins else []
    words += [f"out: {', '.join(status.midi_outs)}"] if status.midi_outs else []
    words += [f"audio: {status.audio.rpartition(' (')[0]}" if status.audio else "no audio"]
    words += [f"dropouts: {status.dropouts}"] if status.dropouts else []
    return Text(printable("  ".join(words)), "dim", no_wrap=True, overflow="ellipsis")


def _hints(width: int) -> Text:
    text, column = Text(), 0
    for keys, meaning in KEY_HINTS:
        length = len(keys) + len(meaning) + 3
        if column and column + length > width:
            text.append("\n")
            column = 0
        text.append(f" {keys} ", "bold").append(f"{meaning} ", "dim")
        column += length
    return text
