"""Choosing styles and sections by bank and program, on the style-select channel."""

from collections.abc import Callable

from arranger.engine.agenda import Agenda
from arranger.engine.band.form import Form
from arranger.engine.mixing.router import Router
from arranger.gs.module.tones import GM2_KIT_BANK, GM2_TONE_BANK, XG_KIT_BANK, XG_SFX_KIT_BANK
from arranger.midi import messages
from arranger.midi.messages import BANK_CONTROLS, Control
from arranger.midi.models import LEVEL_PROGRAMS, SECTION_PROGRAMS
from arranger.style.library.library import StyleLibrary

# General MIDI's own bank, and those that GM2 and XG keep their kits in.
_KIT_BANKS = (0, GM2_KIT_BANK, GM2_TONE_BANK, XG_SFX_KIT_BANK, XG_KIT_BANK)
# Sent for a style that states no bank: after bank 0 the program would be taken for a kit.
_NO_BANK = (0x70, 0)
_PROGRAMS = {section: program for program, section in SECTION_PROGRAMS.items()}


class StyleSelect:
    def __init__(
        self, agenda: Agenda, router: Router, form: Form, library: StyleLibrary, give: Callable[[str], None]
    ) -> None:
        self._agenda, self._router, self._form = agenda, router, form
        self._library, self._give = library, give
        self._msb: int | None = None
        self._lsb = 0
        self._is_bank_new = False

    def receive(self, data: bytes) -> bool:
        """Returns whether the message was a style's or a section's, rather than the drum part's."""
        kind = data[0] & 0xF0
        if not self._router.receive_filter.allows("style-select"):
            return False
        if kind == messages.CONTROL_CHANGE and data[1] == Control.BANK_MSB:
            self._msb, self._is_bank_new = data[2], True
        elif kind == messages.CONTROL_CHANGE and data[1] == Control.BANK_LSB:
            self._lsb, self._is_bank_new = data[2], True
        elif kind == messages.PROGRAM_CHANGE:
            if self._msb not in _KIT_BANKS:
                self._choose(data[1])
        else:
            return False
        return self._msb not in _KIT_BANKS

    def announce(self, bank: tuple[int, int] | None, section: str) -> None:
        channel = self._router.channels_out["style-select"]
        if channel is not None and section in _PROGRAMS:
            for control, value in zip(BANK_CONTROLS, bank or _NO_BANK, strict=True):
                self._router.transmit("style-select", messages.control_change(channel, control, value))
            self._router.transmit("style-select", messages.program_change(channel, _PROGRAMS[section]))

    def _choose(self, program: int) -> None:
        if self._is_bank_new and self._msb is not None and (self._msb, self._lsb) != _NO_BANK:
            self.choose_style(self._msb, self._lsb)
        self._is_bank_new = False
        if program in LEVEL_PROGRAMS:
            self._give(LEVEL_PROGRAMS[program][self._form.is_advanced])
        elif program in SECTION_PROGRAMS:
            self._give(SECTION_PROGRAMS[program])

    def choose_style(self, msb: int, lsb: int) -> None:
        if (msb, lsb) == self._form.style.bank and not self._form.queued_style:
            return
        if style_id := self._library.id_for_bank(msb, lsb):
            self._give(f"style {style_id}")
        else:
            self._agenda.notice(
                f"No style has bank {msb}, {lsb}. To choose one by these numbers, add `bank:` to its file."
            )
