"""Every parser, with the inputs that it starts from and the way in which they are spoiled.

A harness reads its input, yields, and then plays what it has read. It may raise ArrangerError and nothing
else. It runs in a scratch folder that is also ARRANGER_HOME.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from arranger.errors import ArrangerError
from tests.fuzz import panel_seeds, seeds, sheet_seeds
from tests.fuzz.harnesses import inputs, panel, songs, sounds, stored, styles
from tests.fuzz.midi_mutation import mutated_midi
from tests.fuzz.mutation import mutated_bytes, mutated_json, mutated_text
from tests.fuzz.roland_mutation import mutated_roland
from tests.fuzz.yamaha_mutation import mutated_style


class Target(NamedTuple):
    harness: Callable
    parser: str
    """The packages and modules of `arranger` whose coverage guides the fuzzer."""
    make_seeds: Callable[[], list]
    mutate: Callable = mutated_text

    def seeds(self):
        return [seed.encode() if isinstance(seed, str) else bytes(seed) for seed in self.make_seeds()]

    def read(self, data):
        """Returns the call that plays it, which takes far longer."""
        steps = self.harness(data)
        next(steps)
        return partial(next, steps, None)

    def run(self, data):
        self.read(data)()

    def accepts(self, data):
        try:
            self.run(data)
        except ArrangerError:
            return False
        return True


_YAML = "files.yaml_tree files.yaml_fields files.yaml_phrases files.yaml_format files.yaml_source"
_IMPORT = "style.imports.assembly style.imports.clips style.imports.lanes"
_SOUNDFONT = "sound.banks.soundfont sound.banks.zones sound.banks.modulators sound.banks.samples"

TARGETS = {
    "style": Target(styles.style, "style.notation", seeds.styles),
    "pads": Target(styles.pads, "style.notation.pads", seeds.pad_banks),
    "yamaha": Target(
        partial(styles.keyboard_style, "fuzzed.sty"),
        f"style.imports.yamaha {_IMPORT}",
        seeds.yamaha_styles,
        mutated_style,
    ),
    "roland": Target(
        partial(styles.keyboard_style, "fuzzed.stl"),
        "style.imports.roland",
        seeds.roland_styles,
        mutated_roland,
    ),
    "midi-style": Target(styles.midi_style, "style.imports.midi", seeds.midi_files, mutated_midi),
    "midi": Target(
        songs.midi_file,
        "midi.files song.song song.song_ports song.lyrics song.song_changes song.song_chart",
        seeds.midi_files,
        mutated_midi,
    ),
    "chart": Target(songs.chart, "song.charts", seeds.charts),
    "ireal": Target(songs.chart, "song.ireal", seeds.ireal_links),
    "sheet": Target(songs.chart, "song.sheets", sheet_seeds.sheets),
    "musicxml": Target(songs.chart, "song.musicxml", sheet_seeds.scores, sheet_seeds.mutated_xml),
    "document": Target(songs.chart, "files.documents", sheet_seeds.documents, sheet_seeds.mutated_document),
    "log": Target(songs.log, "song.log midi.master_report", seeds.logs),
    "symbol": Target(inputs.symbol, "harmony.symbols harmony.suffix_grammar harmony.naming", seeds.symbols),
    "command": Target(inputs.commands, "engine.commands", seeds.commands),
    "sysex": Target(
        inputs.sysex,
        "midi.exclusive engine.actions.sysex_input gs.module",
        seeds.sysex,
        mutated_bytes,
    ),
    "settings": Target(stored.settings, f"live.stored.settings {_YAML}", seeds.settings),
    "memory": Target(stored.memory, "live.stored.memory_files", seeds.memories),
    "set-list": Target(stored.set_list, "live.stored.stored_files", seeds.set_lists),
    "learned": Target(stored.learned_controls, "live.stored.learned_controls", seeds.learned_controls),
    "favourites": Target(stored.favourites, "live.stored.style_marks", seeds.favourites),
    "bank-list": Target(stored.added_banks, "sound.collection.added", seeds.bank_lists, mutated_json),
    "take": Target(stored.unfinished_take, "live.takes.journal_format", seeds.unfinished_takes),
    "soundfont": Target(sounds.soundfont, _SOUNDFONT, seeds.soundfonts, mutated_bytes),
    "song-bank": Target(
        sounds.song_bank, "midi.files.song_bank sound.banks.dls", seeds.songs_with_banks, mutated_bytes
    ),
    "sfz": Target(sounds.sfz, "sound.banks.sfz", seeds.sfz_instruments),
    "sample": Target(sounds.sample, "sound.banks.sfz.audio_files", seeds.recordings, mutated_bytes),
    "voice": Target(sounds.voice, "offline.voice_file", seeds.recordings, mutated_bytes),
    "panel": Target(
        panel.message,
        "panel.access.permissions panel.questions panel.shelves",
        panel_seeds.messages,
        mutated_json,
    ),
    "step-grid": Target(panel.message, "style.authoring.step_grid", panel_seeds.grid_messages, mutated_json),
    "upload": Target(
        panel.upload,
        "panel.transfer.archives panel.transfer.shelver panel.transfer.file_kinds",
        panel_seeds.uploads,
        panel_seeds.mutated_upload,
    ),
}
