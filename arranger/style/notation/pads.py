"""Reads a bank of pads, from a file of its own or from inside a style."""

from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.text import printable
from arranger.files.yaml_fields import Problems, entries, key_name, read_fields, word
from arranger.files.yaml_format import refuse_newer
from arranger.files.yaml_tree import Items, Node, Pairs, parse_yaml
from arranger.midi.meter import TICKS_PER_QUARTER, Meter
from arranger.midi.parts import PAD_PARTS
from arranger.style.model.style import Pad, PadBank, Section
from arranger.style.notation.building.drafts import Draft, read_drafts, refuse_keys
from arranger.style.notation.building.parts import part_setup, read_part, with_patch
from arranger.style.notation.building.tracks import Setting, build_track
from arranger.style.notation.grids.grid import Context
from arranger.style.notation.grids.performance import check_size
from arranger.style.notation.keys.conditions import settle
from arranger.style.notation.keys.fields import (
    FORMAT,
    PAD_BANK_FIELDS,
    PAD_FIELDS,
    PAD_NUMBERS,
    PAD_OWN_FIELDS,
    PART_FIELDS,
)
from arranger.style.notation.values import Swing


def is_pad_bank(text: str, source: str) -> bool:
    """A bank is written as a style is, with pads and no sections."""
    try:
        root = parse_yaml(text, source)
    except ArrangerError:
        return False
    keys = {key_name(key.value) for key, _ in root.pairs} if isinstance(root, Pairs) else set()
    return "pads" in keys and "sections" not in keys


def parse_pad_bank(text: str, source: str) -> PadBank:
    """The bank, whose id is the stem of `source`. Raises its first error."""
    bank, errors = read_pad_bank(text, source)
    if bank is None:
        raise errors[0]
    return bank


def read_pad_bank(text: str, source: str) -> tuple[PadBank | None, list[ArrangerError]]:
    """The bank is None if there are errors."""
    problems, bank_id = Problems(), printable(Path(source).stem)
    try:
        refuse_newer(text, source, FORMAT)
        root = parse_yaml(text, source)
        values = read_fields(root, PAD_BANK_FIELDS, problems)
        if not isinstance(values.get("pads"), Pairs):
            raise ArrangerError("a bank needs 'pads', with a pad under each number from 1 to 4.", root.place)
        ticks_per_ms = values.get("tempo", 120.0) * TICKS_PER_QUARTER / 60_000
        setting = Setting(values.get("meter", Meter(4, 4)), ticks_per_ms, values.get("swing", Swing()))
        bank = PadBank(bank_id, values.get("name", bank_id), _read_pads(values["pads"], setting, problems))
    except ArrangerError as error:
        return None, [*problems.in_order(), error.at(Place(source))]
    return (None, problems.in_order()) if problems else (bank, [])


def read_style_pads(node: Node, name: str, setting: Setting, problems: Problems) -> PadBank | str | None:
    """The name of a bank, or the pads that the style writes for itself."""
    with problems.noting(node.place):
        return (
            PadBank("", name, _read_pads(node, setting, problems)) if isinstance(node, Pairs) else word(node)
        )
    return None


def _read_pads(node: Node, setting: Setting, problems: Problems) -> tuple[Pad | None, ...]:
    pads: dict[str, Pad] = {}
    for number, written in entries(node, PAD_NUMBERS, problems, "pad").items():
        with problems.noting(written.place):
            context = Context(f"pad {number}", setting.meter, problems, is_pad=True)
            pads[number] = _read_pad(PAD_PARTS[PAD_NUMBERS.index(number)], written, setting, context)
    return tuple(pads.get(number) for number in PAD_NUMBERS)


def _read_pad(part: str, node: Node, setting: Setting, context: Context) -> Pad:
    """A pad is a part and its track in one, so each of its keys goes to the reader of one or the other."""
    known = entries(node, PAD_FIELDS, context.problems)
    pairs = (
        [pair for pair in node.pairs if key_name(pair[0].value) in known] if isinstance(node, Pairs) else []
    )

    def only(names: set[str]) -> Pairs:
        return Pairs(node.place, [pair for pair in pairs if key_name(pair[0].value) in names])

    own = read_fields(only(set(PAD_OWN_FIELDS)), PAD_OWN_FIELDS, context.problems)
    defaults = with_patch(part, read_part(part, only(set(PART_FIELDS)), context))
    track = only(known.keys() - PAD_OWN_FIELDS.keys() - PART_FIELDS.keys())
    if "tracks" in own and track.pairs:
        raise ArrangerError(f"{context.label}: '{track.pairs[0][0].value}' belongs in one of its 'tracks'.")
    listed = own.get("tracks", Items(node.place, []))
    for written in (node, *(listed.items if isinstance(listed, Items) else [listed])):
        refuse_keys(written, {"keep-clear"}, "a pad", context)
    problems_before = len(context.problems)
    drafts = read_drafts(own.get("tracks", track), "kit" in defaults, _refuse_to_lend, context)
    if not drafts and len(context.problems) == problems_before:
        raise ArrangerError(f"{context.label} plays nothing. Write a pattern under 'play'.")
    bars, loops = max((draft.bars for draft in drafts), default=1), own.get("loop", False)
    setting = setting._replace(section_ticks=bars * setting.meter.bar_ticks, loops=loops)
    conditions = settle(tuple(draft.values.get("when", draft.values.get("only")) for draft in drafts))
    tracks = tuple(
        build_track(part, draft, defaults, condition, setting)
        for draft, condition in zip(drafts, conditions, strict=True)
    )
    check_size(sum(len(track.notes) + len(track.controls) for track in tracks))
    if any(track.is_lively for track in tracks):
        raise ArrangerError(
            f"{context.label}: a pad plays the same each time. Leave out 'or', optional notes, walking, "
            "'octave', 'approach' and 'tensions'."
        )
    name = own.get("name", context.label.capitalize())
    return Pad(name, part_setup(defaults, tracks), Section(part, bars, tracks), setting.meter, loops)


def _refuse_to_lend(section: str, part: str | None, place: Place) -> list[Draft]:
    raise ArrangerError("a pad cannot borrow a pattern. Write it out under 'play'.", place)
