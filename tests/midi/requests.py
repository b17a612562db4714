from arranger.midi.exclusive.sysex import DEFAULT_DEVICE, GS_MODEL, RQ1, framed, to_septets


def data_request(address, size, model=GS_MODEL, device=DEFAULT_DEVICE):
    """An RQ1 message, as an editor would send it. The size is as long as the address."""
    return framed(device, model, RQ1, address + to_septets(size, len(address)))
