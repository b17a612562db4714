"""What there is to choose from: the instrument's own tables, and the files in the user's folders."""

from typing import Any

from arranger.engine.commands.table import COMMANDS
from arranger.engine.timing.sync import SYNC_MODES
from arranger.files.folders import data_folder
from arranger.gs.effects.organ import REGISTRATIONS
from arranger.gs.module.state import PART_INDEXES
from arranger.harmony.fingering import Fingering
from arranger.harmony.melody_harmony import Voicing
from arranger.live.stored.memory_files import MEMORIES, SET_LISTS
from arranger.live.stored.style_marks import shown_marks
from arranger.midi.models import IN_MODES, MODELS
from arranger.midi.parts import PAD_PARTS, PARTS, STYLE_PARTS
from arranger.midi.sounds.patches import named_patches, patch_name
from arranger.panel.access.address import qr_rows
from arranger.panel.effect_catalogue import effect_catalogue
from arranger.panel.transfer.takes import take_listing
from arranger.panel.vocal_catalogue import vocal_catalogue
from arranger.style.library.library import shipped_folder
from arranger.style.library.pad_banks import PadBanks
from arranger.style.model.figures import ORDERS, RATES

# General MIDI's, eight programs to each.
_FAMILIES = (
    "Piano", "Mallets", "Organ", "Guitar", "Bass", "Strings", "Ensemble", "Brass",
    "Reed", "Pipe", "Synth lead", "Synth pad", "Synth effects", "World", "Percussive", "Effects",
)  # fmt: skip


def constants(links: list[str]) -> dict[str, Any]:
    parts = [
        {"name": name, "is_band": name in STYLE_PARTS, "meter": PART_INDEXES[part.port, part.channel]}
        for name, part in PARTS.items()
        if name not in PAD_PARTS
    ]
    choices: dict[str, Any] = {
        "fingering": Fingering,
        "voicing": Voicing,
        "sync": SYNC_MODES,
        "in-mode": IN_MODES,
        "model": MODELS,
        "rate": RATES,
        "order": ORDERS,
        "pad-bank": PadBanks(shipped_folder("pads")).paths(),
    }
    return {
        "strips": parts,
        "sounds": _sounds(),
        "choices": {name: list(map(str, words)) for name, words in choices.items()},
        "summaries": {name: row.summary for name, row in COMMANDS.items()},
        "effects": effect_catalogue(),
        "vocal": vocal_catalogue(),
        "registrations": REGISTRATIONS,
        "network": {"link": links[0], "qr": qr_rows(links[0])} if links else None,
        "data_folder": str(data_folder().absolute()),
    }


def listing() -> dict[str, Any]:
    return {
        "takes": take_listing(),
        "memories": MEMORIES.names(),
        "set_lists": SET_LISTS.names(),
        "favourites": shown_marks()["favourites"],
    }


def _sounds() -> dict[str, list[str]]:
    families: dict[str, list[str]] = {family: [] for family in (*_FAMILIES, "Oriental", "Kits")}
    for is_kit in (False, True):
        for patch in sorted(set(named_patches(is_kit).values())):
            family = "Kits" if is_kit else "Oriental" if patch.bank_lsb else _FAMILIES[patch.program // 8]
            families[family].append(patch_name(patch))
    return families
