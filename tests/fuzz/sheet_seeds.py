"""Sheets, scores and documents for the fuzzers, and ways to spoil them that leave them fit to open."""

import re
import zipfile
from io import BytesIO

from tests.fuzz.mutation import mutated_bytes, mutated_text
from tests.song.musicxml.scores import LEAD_SHEET, packed
from tests.song.reading import word_file, zipped
from tests.song.sheets.samples import CHORDPRO, OTHER_NAMES, OVER_WORDS

_ODD_VALUES = (b"", b"0", b"-1", b"3", b"1.5", b"999999999", b"x", b"H", b"none", b"D.C. al Fine", b'"]|')


def sheets():
    return [OVER_WORDS, CHORDPRO, *OTHER_NAMES]


def scores():
    return [LEAD_SHEET]


def documents():
    rich = (
        r"{\rtf1\ansicpg1252{\fonttbl{\f1\fcharset204 A;}}" + OVER_WORDS.replace("\n", "\\par ") + r"\u233?}"
    )
    paragraphs = (f"<w:r><w:t>{line}</w:t></w:r>" for line in OVER_WORDS.splitlines())
    return [rich, word_file(*paragraphs), packed(LEAD_SHEET)]


def mutated_xml(data, others, chance):
    """Mostly a value is changed or an element moved, since broken XML is refused at once."""
    for _ in range(chance.randint(1, 4)):
        values = list(re.finditer(rb'(?<=>)[^<>\n]+(?=</)|(?<==")[^"]*', data))
        elements = list(re.finditer(rb"<(note|harmony|direction|barline|measure)\b.*?</\1>", data))
        if not values or chance.random() < 0.05:
            return mutated_text(data, others, chance)
        if elements and chance.random() < 0.5:
            spot, new = chance.choice(elements), chance.choice([b"", chance.choice(elements)[0] * 2])
        else:
            spot, new = chance.choice(values), chance.choice(_ODD_VALUES)
        data = data[: spot.start()] + new + data[spot.end() :]
    return data


def unzipped(data):
    """Nothing, if it is damaged."""
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            return {name: archive.read(name) for name in archive.namelist()}
    except Exception:
        return {}


def mutated_document(data, others, chance):
    """Its checksums would stop any change, so mostly an archive is unpacked, spoiled and packed again."""
    if not data.startswith(b"PK"):
        return mutated_text(data, [data], chance)
    members = unzipped(data)
    if not members or chance.random() < 0.3:
        return mutated_bytes(data, others, chance)
    return zipped({name: mutated_xml(member, [member], chance) for name, member in members.items()})
