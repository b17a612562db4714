"""The samples and their `.played` files stand for what people have on disk: never edit one to pass a test."""

from collections import defaultdict

import pytest

from arranger.style.library.formats import read_style_file
from arranger.style.model.rules import OnChange, Table, Transpose
from arranger.style.notation.keys import fields
from tests.frozen.played import FOLDER, frozen, render

SAMPLES = sorted((FOLDER / "styles").glob("*.yaml"))
CHART = "C | Am7 D7/F# | F#m Bm7b5 | Gsus4 Ebmaj7 | Caug C5 | N.C."
# What is asked for besides a sample's own sections, to hear what stands in.
MISSING = {"least": ["fill-a", "ending-a"], "sections": ["main-b", "fill-d", "intro-c"]}
SETTINGS = {0xC: "program", 0xD: "pressure", 0xE: "bend"}
PARAMETER_CONTROLS = (6, 38, 98, 99, 100, 101)


def set_up(style):
    yield f"{style.name}, {style.genre or '-'}, {style.meter}, {style.tempo_bpm:g}, bank {style.bank}"
    for letter, setting in style.one_touch.items():
        patch = setting.patches[0]
        yield f"one-touch {letter}: {patch.program + 1}/{patch.bank_msb}/{patch.bank_lsb}"
    if style.scale_tuning_cents:
        yield f"cents: {style.scale_tuning_cents}"
    for part, own in style.parts.items():
        sound = f"{own.patch.program + 1}/{own.patch.bank_msb}/{own.patch.bank_lsb}"
        yield (
            f"{part}: {'kit' if own.patch.is_kit else 'sound'} {sound}, volume {own.volume}, pan {own.pan},"
            f" reverb {own.reverb}, chorus {own.chorus}, bend {own.bend_range},"
            f" effect {own.effect}, equalizer {own.equalizer}, drawbars {own.drawbars}"
        )


def takes(path, style):
    """Each with its commands and its number of bars."""
    yield "no chord", ["start"], 1
    for name in (*style.sections, *MISSING.get(path.stem, ())):
        command = name.replace("-", " ")
        if name.startswith("main"):
            yield f"{name} on {CHART}", [command, f"chart {CHART}", "start"], 6
            continue
        for chord in ("D", "Am"):
            order = [command, "start"] if name.startswith("intro") else ["start", command]
            yield f"{name} on {chord}", [f"chord {chord}", *order], 3 if name[0] in "ie" else 1


def sent(path, commands, seconds, scratch):
    """The channel messages on MIDI out, with their times in milliseconds."""
    lines = [f"0 panel {text}" for text in (f"style {path}", *commands)] + [f"{seconds:.3f} panel stop"]
    (scratch / "in.log").write_text("\n".join(lines), encoding="utf-8")
    result = render(scratch / "in.log", scratch / "out.log")
    assert (result.exit_code, result.stderr) == (0, "")
    for line in (scratch / "out.log").read_text("utf-8").splitlines():
        time, kind, text = line.split(maxsplit=2)
        if kind == "out" and not text.startswith("F"):
            yield round(float(time) * 1000), bytes.fromhex(text)


def heard(messages, stop_ms):
    """For each channel that plays: its notes as `ms:key/velocity/ms`, then its changes of setting."""
    notes, settings, sounding = defaultdict(list), defaultdict(dict), {}
    for ms, (status, *data) in messages:
        channel, kind = (status & 0x0F) + 1, status >> 4
        if kind <= 9 and (channel, data[0]) in sounding:
            start_ms, velocity = sounding.pop((channel, data[0]))
            notes[channel].append((start_ms, data[0], velocity, ms - start_ms))
        elif kind <= 9:
            sounding[channel, data[0]] = ms, data[1]
        elif ms < stop_ms and kind != 0xB:
            settings[channel][ms, SETTINGS[kind]] = sum(byte << 7 * place for place, byte in enumerate(data))
        elif ms < stop_ms and data[0] not in PARAMETER_CONTROLS:
            settings[channel][ms, f"cc{data[0]}"] = data[1]
    for channel in sorted(notes):
        yield f"  {channel}: " + " ".join("{}:{}/{}/{}".format(*note) for note in sorted(notes[channel]))
        values, changes = {}, []
        for (ms, name), value in sorted(settings[channel].items()):
            if values.get(name) != value:
                changes.append(f"{ms}:{name}={value}")
            values[name] = value
        yield "    " + " ".join(changes)


def played(path, scratch):
    style = read_style_file(path)
    yield from set_up(style)
    for title, commands, bars in takes(path, style):
        yield title
        seconds = round(
            bars * 240 * style.meter.numerator / style.meter.denominator / style.tempo_bpm - 0.1, 2
        )
        yield from heard(sent(path, commands, seconds, scratch), round(seconds * 1000))


@pytest.mark.parametrize("path", [*SAMPLES, FOLDER / "styles" / "roland.stl"], ids=lambda path: path.stem)
def test_a_style_of_format_1_plays_as_it_always_did(path, tmp_path):
    assert list(played(path, tmp_path)) == frozen(path)


def test_the_samples_use_every_key_and_every_rule():
    text = "".join(path.read_text("utf-8") for path in SAMPLES)
    tables = (fields.STYLE_FIELDS, fields.PART_FIELDS, fields.SECTION_FIELDS, fields.TRACK_FIELDS)
    wanted = [f"{key}:" for table in (*tables, fields.ZONE_FIELDS) for key in table]
    for key, rules in (("on-change", OnChange), ("transpose", Transpose), ("table", Table)):
        wanted += [f"{key}: {rule}" for rule in rules]
    assert [words for words in wanted if words not in text] == []
