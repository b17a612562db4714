from arranger.midi.sysex import DEFAULT_DEVICE, GS_MODEL, ROLAND, RQ1, checksum, to_septets


def data_request(address, size, model=GS_MODEL, device=DEFAULT_DEVICE):
    """An RQ1 message, as an editor would send it. The size is as long as the address."""
    body = address + to_septets(size, len(address))
    return bytes((0xF0, ROLAND, device, *model, RQ1, *body, checksum(body), 0xF7))
