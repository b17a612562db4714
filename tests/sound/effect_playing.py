"""Plays test sounds through an insertion effect that is given by name."""

from arranger.gs.effects import effect_memory as memory
from arranger.gs.effects.e80_blocks import effect_messages
from arranger.gs.effects.e80_types import FIRST_E80_TYPE
from arranger.gs.effects.effect_types import parse_effect
from arranger.gs.module.effect_addresses import routing_message, slot_message
from arranger.midi.exclusive.sysex import to_septets
from arranger.midi.messages import Port
from tests.sound.bank_files import CLICK_PROGRAM, NOISE_PROGRAM
from tests.sound.playing import new_synth, off, on, play, program

CLICK = (program(CLICK_PROGRAM), on(), 0.01, off())
NOISE = (program(NOISE_PROGRAM), on())


def inserted(effect, slot=0, channel=0, port=Port.SONG):
    effect = parse_effect(effect) if isinstance(effect, str) else effect
    routing = routing_message(port, channel, memory.PART_SLOT, bytes((slot + 1,)))
    if effect.type_number >= FIRST_E80_TYPE:
        return [*effect_messages(slot, effect), routing]
    return [
        slot_message(slot, memory.TYPE, to_septets(effect.type_number, 2)),
        slot_message(slot, memory.PARAMETERS, effect.data),
        routing,
    ]


def band_synth(**options):
    synth = new_synth(**options)
    synth.set_song_playing(False)
    return synth


def through(effect, *score, seconds=0.5):
    return play(inserted(effect) if effect else [], *score, seconds=seconds, synth=band_synth())
