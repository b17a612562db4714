"""Changes to an input that keep enough of its grammar to reach past the parser's first checks."""

import json
import re

_TOKEN = re.compile(rb"[0-9]+|[A-Za-z\x80-\xff]+|\s+|.", re.DOTALL)
_NUMBERS = b"0 1 2 3 7 16 17 32 96 127 128 255 256 999 65536 999999999 -1 0.001 1e99 nan inf".split()
_NUMBERS.append(b"9" * 5000)
# Digits that int() refuses, letters that change length with their case, and what paths and terminals mind.
_ODD = [
    sign.encode() for sign in ("²", "٣", "½", "İ", "ſ", "ß", "\u2028", "\x1b", "\x85", "~nobody/", "♭", "🎹")
]
_ODD += [b'"\\0"', b'"\\ud800"', b'""', b"[]", b"{}", b"x" * 300, b"\xff"]
_BYTES = (0, 1, 2, 0x0F, 0x40, 0x7F, 0x80, 0xF0, 0xF7, 0xFF)
_WHOLE_NUMBERS = (-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 17, 97, 128, 257, 10**9, 10**400)
_OTHER_VALUES = (None, True, 0, 1.5, float("nan"), "", "\0", "\ud800", [], {}, [[]])


def mutated_text(data, seeds, chance):
    for _ in range(chance.choice((1, 1, 1, 2, 4))):
        change = _with_other_line if chance.random() < 0.3 else _with_other_token
        data = change(data, chance.choice(seeds), chance)
    return data


def mutated_bytes(data, seeds, chance):
    data = bytearray(data)
    for _ in range(chance.choice((1, 1, 2, 6))):
        at, size, donor = (
            chance.randrange(len(data) + 1),
            chance.choice((1, 1, 1, 2, 4)),
            chance.choice(seeds),
        )
        start = chance.randrange(len(donor))
        same_size = (
            chance.randbytes(size),
            bytes([chance.choice(_BYTES)] * size),
            bytes([chance.randrange(20)]),
        )
        other_size = (b"", donor[start : start + 24], data[at : at + 8] * chance.choice((2, 50)))
        data[at : at + size] = chance.choice(same_size * 3 + other_size)
    return bytes(data)


def mutated_json(data, seeds, chance):
    """Mostly one value changes and keeps its type, since a wrong type is refused at once."""
    try:
        value, donor = json.loads(data), json.loads(chance.choice(seeds))
    except (ValueError, RecursionError):
        return chance.choice(seeds)
    return json.dumps(_with_other_value(value, donor, chance)).encode()


def _with_other_value(value, donor, chance):
    if chance.random() < 0.02:
        return chance.choice(_OTHER_VALUES)
    if value and isinstance(value, list | dict):
        keys = list(value) if isinstance(value, dict) else range(len(value))
        # The first few say what kind of message it is.
        key = chance.choices(keys, [min(index, 3) ** 3 + 1 for index in range(len(keys))])[0]
        try:
            donor = donor[key]
        except (LookupError, TypeError):
            donor = value[key]
        value[key] = _with_other_value(value[key], donor, chance)
        return value
    if isinstance(value, str) and (not isinstance(donor, str) or chance.random() < 0.7):
        texts = [text.encode(errors="replace") or b"a" for text in (value, str(donor))]
        return mutated_text(texts[0], texts, chance).decode(errors="replace")
    if type(value) is int:
        return chance.choice(_WHOLE_NUMBERS)
    return not value if isinstance(value, bool) else donor


def _with_other_line(data, donor, chance):
    lines = data.split(b"\n")
    at, line = chance.randrange(len(lines)), chance.choice(donor.split(b"\n"))
    indent = lines[at].removesuffix(lines[at].lstrip())
    lines[at : at + 1] = chance.choice(([], [indent + line.lstrip(), lines[at]], [lines[at], line], [line]))
    return b"\n".join(lines)


def _with_other_token(data, donor, chance):
    tokens, words = _TOKEN.findall(data) or [b""], _TOKEN.findall(donor) or [b""]
    at, start = chance.randrange(len(tokens)), chance.randrange(len(words))
    token = tokens[at]
    if token.isdigit() and chance.random() < 0.7:
        tokens[at] = chance.choice(_NUMBERS)
    else:
        alike = [word for word in words if word.isalpha() == token.isalpha()] or words
        phrase = b"".join(words[start : start + chance.randint(1, 6)])
        again = b"".join(tokens[at : at + chance.randint(1, 4)]) * chance.choice((2, 3, 40))
        odd = chance.choice(_ODD)
        tokens[at] = chance.choice((b"", *chance.choices(alike, k=3), phrase, token + phrase, again, odd))
    return b"".join(tokens)
