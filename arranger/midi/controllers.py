"""Pedals, wheels and other controllers that have a position of rest."""

from arranger.midi import messages
from arranger.midi.messages import Control, control_change

PEDALS = (Control.HOLD, Control.SOSTENUTO, Control.HOLD_2)
# What Reset All Controllers sets: Roland's list, and Hold 2, whose notes would otherwise sound for ever.
RESET_CONTROLS = {Control.EXPRESSION: 127} | dict.fromkeys(
    (*PEDALS, Control.MODULATION, Control.PORTAMENTO, Control.SOFT), 0
)


def subject_of(data: bytes) -> bytes:
    """What a message sets, without the value."""
    return data[:2] if data[0] & 0xF0 == messages.CONTROL_CHANGE else data[:1]


# On channel 0, by subject.
AT_REST = {
    subject_of(data): data
    for data in (
        messages.pitch_bend(0, messages.BEND_CENTRE),
        bytes((messages.CHANNEL_PRESSURE, 0)),
        *(control_change(0, control, value) for control, value in RESET_CONTROLS.items()),
        *(control_change(0, tone, 64) for tone in range(Control.RESONANCE, Control.VIBRATO_DELAY + 1)),
    )
}
# The subjects that Reset All Controllers brings to rest. It leaves the sound controllers alone.
RESET_BY_CONTROL_121 = tuple(
    subject for subject in AT_REST if len(subject) == 1 or subject[1] in RESET_CONTROLS
)
