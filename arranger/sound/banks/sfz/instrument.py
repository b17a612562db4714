"""Reads an SFZ file into regions, each with the zones and samples that the voice loop plays it from."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from arranger.errors import ArrangerError, Place
from arranger.sound.banks.modulators import Row, modulators_without_velocity
from arranger.sound.banks.samples import Packed
from arranger.sound.banks.sfz.audio_files import AudioFile, describe
from arranger.sound.banks.sfz.folder import InstrumentFolder
from arranger.sound.banks.sfz.generators import region_generators
from arranger.sound.banks.sfz.opcodes import (
    CONTROLLER_COUNT,
    STANDARD_CURVES,
    Opcodes,
    curve_through,
)
from arranger.sound.banks.sfz.region import NO_SWITCH, Region, read_region
from arranger.sound.banks.sfz.text import Opcode, Section, SfzText
from arranger.sound.memory.generators import GENERATOR_NUMBERS
from arranger.sound.memory.layout import SAMPLE, ZONE
from arranger.sound.memory.records import Record

MAX_REGIONS = 50_000
MAX_REGION_OPCODES = 500
MAX_SAMPLE_BYTES = 8 << 30

_LEVELS = ("global", "master", "group", "region")
# These are for another player's window or memory, and change no sound.
_OF_NO_ACCOUNT = re.compile(r".*label.*|hint_.*|image.*|md5|name|output|.*_(smooth|step)cc|sw_(lo|hi)key")
_MOST_NAMED = 24
_PAN = GENERATOR_NUMBERS["pan"]


class Layered(NamedTuple):
    """A region, with its row among the instrument's preset zones. One that only chokes others has none."""

    region: Region
    row: int | None
    is_stereo: bool


class SfzInstrument:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.regions: list[Layered] = []
        self.packed: list[Packed] = []
        self.controllers = [0] * CONTROLLER_COUNT
        """Where each stands until it is moved."""
        self.switch_keys: set[int] = set()
        self.first_switch = NO_SWITCH
        self._folder = InstrumentFolder(path)
        self._curves = dict(STANDARD_CURVES)
        self._audio: dict[Path, AudioFile | None] = {}
        self._first_samples: dict[tuple[Path, bool], int] = {}
        self._sample_rows: list[tuple[int, ...]] = []
        self._zones: list[tuple[int, list[int]]] = []
        self._zone_counts: list[int] = []
        self._lacking: set[str] = set()
        self._has_other_programs = False
        self._lost: dict[str, Place] = {}
        text = SfzText(path, self._folder)
        for opcodes, sample_folder in self._regions_of(text.sections):
            self._add(opcodes, sample_folder)
        self.files = [*text.files, *self._audio]
        self._check()
        self._index()

    @property
    def samples(self) -> Record:
        return np.array(self._sample_rows, SAMPLE)

    @property
    def warnings(self) -> Iterator[str]:
        if self._lost:
            name, place = next(iter(self._lost.items()))
            others = f" So do {len(self._lost) - 1} other samples." if len(self._lost) > 1 else ""
            yield f"{place}: the sample '{name[:200]}' is missing or unreadable, and stays silent.{others}"
        if self._has_other_programs:
            yield f"{self.path}: it holds several programs, and only the first plays. Add each by itself."
        if lacking := sorted(self._lacking):
            more = f" and {len(lacking) - _MOST_NAMED} more" if len(lacking) > _MOST_NAMED else ""
            names = ", ".join(lacking[:_MOST_NAMED])
            yield f"{self.path}: it plays without these opcodes, which arranger does not have: {names}{more}."

    def zones(self, modulator_rows: list[Row]) -> tuple[Record, Record]:
        """The instrument zones, and a preset zone for each region. All of them cover every key."""
        inner, outer = np.zeros(len(self._zones), ZONE), np.zeros(len(self._zone_counts), ZONE)
        for zones in (inner, outer):
            zones["high_key"] = zones["high_velocity"] = 127
        inner["target"], inner["generators"] = zip(*self._zones, strict=True)
        modulators = modulators_without_velocity()
        inner["first_modulator"], inner["modulator_count"] = len(modulator_rows), len(modulators)
        modulator_rows += modulators
        for share in ("bend", "wheel", "reverb", "chorus"):
            inner[f"{share}_share"] = 1
        outer["target_count"] = self._zone_counts
        outer["target"] = np.cumsum(self._zone_counts) - self._zone_counts
        return inner, outer

    def _regions_of(self, sections: list[Section]) -> Iterator[tuple[Opcodes, str]]:
        """Each header inherits from the last ones above it in rank. A curve may come after its use."""
        if sum(section.header == "region" for section in sections) > MAX_REGIONS:
            raise ArrangerError(f"has over {MAX_REGIONS:,} regions, the limit.", Place(str(self.path)))
        for section in sections:
            if section.header == "curve":
                self._add_curve(Opcodes(section.opcodes))
        inherited: list[Opcodes | None] = []
        sample_folder, key_shift = "", 0
        for header, own in sections:
            if len(own) > MAX_REGION_OPCODES and header in _LEVELS:
                raise _too_many_opcodes(own)
            if header in _LEVELS:
                rank = _LEVELS.index(header)
                inherited = [*inherited[:rank], *[None] * (rank - len(inherited))]
                outer = next((opcodes for opcodes in reversed(inherited) if opcodes is not None), None)
                inherited.append(opcodes := Opcodes(own, key_shift, outer))
                if len(opcodes) > MAX_REGION_OPCODES:
                    raise _too_many_opcodes(own)
                if header == "region":
                    yield opcodes, sample_folder
            elif header == "control":
                control = Opcodes(own)
                sample_folder = control.text("default_path") if "default_path" in control else sample_folder
                if "note_offset" in control or "octave_offset" in control:
                    key_shift = int(control.number("note_offset") + 12 * control.number("octave_offset"))
                self._set_controllers(control)
            elif header != "curve":
                self._lacking.add(f"<{header}>")

    def _add_curve(self, opcodes: Opcodes) -> None:
        names = (name for name in opcodes.plain if re.fullmatch(r"v[0-9]{1,3}", name))
        index = int(opcodes.number("curve_index", len(self._curves)))
        if 0 <= index < 256:
            self._curves[index] = curve_through({int(name[1:]): opcodes.number(name) for name in names})

    def _set_controllers(self, control: Opcodes) -> None:
        shares = {number: 127 * share for number, share in control.by_number("set_hdcc").items()}
        for number, value in (control.by_number("set_cc") | shares).items():
            self.controllers[number] = round(min(max(value, 0), 127))
        self._note_lacking(control)

    def _add(self, opcodes: Opcodes, sample_folder: str) -> None:
        # A file may hold several programs, and is then taken for its first.
        if not opcodes.number("loprog") <= 0 <= opcodes.number("hiprog"):
            self._has_other_programs = True
            return
        region, name = read_region(opcodes, self._curves), opcodes.text("sample").strip('"“”')
        low, high = region.when.last_switches
        if high != NO_SWITCH:
            low, high = min(low, opcodes.key("sw_lokey", low)), max(high, opcodes.key("sw_hikey", high))
            self.switch_keys.update(range(max(low, 0), min(high, 127) + 1))
        self.first_switch = opcodes.key("sw_default", self.first_switch)
        if name.lower() == "*silence" or opcodes.number("end") < 0:
            self.regions.append(Layered(region, None, False))
        elif name.startswith("*"):
            self._lacking.add(f"sample={name[:20]}")
        elif name and (audio := self._audio_file(sample_folder + name, opcodes.plain["sample"].place)):
            self.regions.append(Layered(region, len(self._zone_counts), audio.channels == 2))
            self._add_zones(opcodes, audio)
            self._note_lacking(opcodes)

    def _audio_file(self, name: str, place: Place) -> AudioFile | None:
        try:
            path = self._folder.find(name)
        except ArrangerError as error:
            raise error.at(place) from None
        if path and path not in self._audio:
            self._audio[path] = describe(path)
        if path is None or self._audio[path] is None:
            self._lost.setdefault(name, place)
        return self._audio[path] if path else None

    def _add_zones(self, opcodes: Opcodes, audio: AudioFile) -> None:
        """The voice loop plays one channel, so a stereo sample takes a zone for each side."""
        is_inverted = opcodes.choice("phase", ("normal", "invert"), "normal") == "invert"
        if (audio.path, is_inverted) not in self._first_samples:
            first = self._first_samples[audio.path, is_inverted] = len(self._sample_rows)
            self.packed.append(Packed(first, audio.frames, audio.channels, audio.path, is_inverted))
            self._sample_rows += [(0, audio.frames, 0, 0, audio.rate_hz, 60, 0)] * audio.channels
        first, right = self._first_samples[audio.path, is_inverted], region_generators(opcodes, audio)
        sides = [[*right[:_PAN], -right[_PAN], *right[_PAN + 1 :]], right][: audio.channels]
        self._zones += enumerate(sides, start=first)
        self._zone_counts.append(audio.channels)

    def _note_lacking(self, opcodes: Opcodes) -> None:
        for name in opcodes.unasked - self._lacking:
            if not _OF_NO_ACCOUNT.fullmatch(name):
                self._lacking.add(name)
        for name, opcode in opcodes.faults.items():
            if name != "pitch_keycenter" or opcode.value.lower() != "sample":
                self._lacking.add(f"{name}={opcode.value[:20]}")

    def _check(self) -> None:
        place = Place(str(self.path))
        if not self._zones and self._lost:
            name, place = next(iter(self._lost.items()))
            cause = f"no sample of this instrument can be read, such as '{name[:200]}'."
            raise ArrangerError(f"{cause} Keep the .sfz file together with its samples.", place)
        if not self._zones:
            raise ArrangerError("this SFZ file has no <region> with a sample file to play.", place)
        if sum(packed.size_bytes for packed in self.packed) > MAX_SAMPLE_BYTES:
            raise ArrangerError(f"its samples come to over {MAX_SAMPLE_BYTES >> 30} GB, the limit.", place)

    def _index(self) -> None:
        self.struck: list[list[Layered]] = [[] for _ in range(128)]
        self.released: list[list[Layered]] = [[] for _ in range(128)]
        self.by_controller: dict[int, list[Layered]] = {}
        for layered in self.regions:
            when = layered.region.when
            for number, _, _ in when.trigger_ranges:
                self.by_controller.setdefault(number, []).append(layered)
            by_key = self.released if when.trigger.startswith("release") else self.struck
            for key in () if when.trigger_ranges else range(max(when.keys[0], 0), min(when.keys[1], 127) + 1):
                by_key[key].append(layered)
        # Other players are silent until a switch is pressed, but a band presses none.
        if self.first_switch == NO_SWITCH:
            lasts = {layered.region.when.last_switches[0] for layered in self.regions} - {NO_SWITCH}
            self.first_switch = min(lasts, default=NO_SWITCH)


def _too_many_opcodes(own: dict[str, Opcode]) -> ArrangerError:
    cause = f"a region has over {MAX_REGION_OPCODES} opcodes, the limit."
    return ArrangerError(cause, next(iter(own.values())).place)
