"""Pedals, knobs, buttons and keys that have been mapped to commands."""

from arranger.engine.agenda import Agenda
from arranger.engine.commands.control_names import ControlName, Manner
from arranger.engine.controls.lesson import Lesson
from arranger.engine.controls.mapped_control import Give, MappedControl, PresentValue
from arranger.engine.controls.mapping import Mapping
from arranger.engine.controls.signals import NrpnSignals, Signal, plain_signal
from arranger.errors import ArrangerError
from arranger.midi import messages
from arranger.midi.controllers import PEDALS
from arranger.midi.messages import SWITCH_ON_FROM, Control

_BEND_AT_REST = bytes((0, 64))
_BEND_NEEDS_A_NUMBER = (
    "A pitch-bend wheel or fader can only set a number, as in 'volume band'. "
    "For '{}', use a button, a pedal or an endless knob."
)
_REMARKS = {
    Manner.LATCHING: " It seems to stay down. If it springs back, learn it again with a short press.",
    Manner.INVERTED: " It works the other way round from most, and arranger allows for that.",
    Manner.ENDLESS: " It is an endless knob.",
    Manner.ENDLESS_64: " It is an endless knob.",
}


class Controls:
    def __init__(self, agenda: Agenda, give: Give, present_value: PresentValue) -> None:
        self.learned: set[ControlName] = set()
        """Without their manners, like the keys of `_mapped`."""
        self.is_sustain_inverted = False
        self._agenda, self._give, self._present_value = agenda, give, present_value
        self._mapped: dict[ControlName, MappedControl] = {}
        self._lesson: Lesson | None = None
        self._pedals_down: set[ControlName] = set()
        """Those that went on to the parts, and so must come up there too."""
        self._lifted_pedal: ControlName | None = None
        self._nrpns = NrpnSignals()
        self._bent: set[tuple[str, int]] = set()
        """The inputs and status bytes whose bend went on to the parts, and is not at rest there."""

    @property
    def mappings(self) -> dict[ControlName, Mapping]:
        return {mapped.name: mapped.mapping for mapped in self._mapped.values()}

    @property
    def learning(self) -> Mapping | None:
        return self._lesson.mapping if self._lesson else None

    def learn(self, mapping: Mapping | None) -> None:
        """A control that has just been touched is not lost to the next wish."""
        if mapping and self._lesson and self._lesson.has_begun:
            self._finish_lesson()
        self._lesson, self._lifted_pedal = Lesson(mapping) if mapping else None, None
        self._agenda.schedule(self._finish_lesson, None)

    def assign(self, control: ControlName, mapping: Mapping | None) -> None:
        if mapping and not _suits(control, mapping):
            raise ArrangerError(_BEND_NEEDS_A_NUMBER.format(mapping.text))
        if replaced := self._mapped.pop(control.bare, None):
            replaced.contact.forget()
        if mapping:
            self._mapped[control.bare] = MappedControl(
                control, mapping, self._agenda, self._give, self._present_value
            )

    def upright(self, source: str, data: bytes) -> bytes:
        """The message that a sustain pedal of the usual polarity would have sent."""
        is_sustain = data[0] & 0xF0 == messages.CONTROL_CHANGE and data[1] == Control.HOLD
        return (
            data[:2] + bytes((127 - data[2],))
            if self.is_sustain_inverted and is_sustain and source == "keys"
            else data
        )

    def is_mapped(self, source: str, data: bytes) -> bool:
        if not self._mapped or not (signal := plain_signal(source, data)):
            return False
        return any(each and self._find(each.control) for each in (self._nrpns.read(signal), signal))

    def left_for_parts(self, source: str, data: bytes) -> bytes | None:
        """Acts on a mapped control. A fader that bent the parts before it was mapped brings them to rest."""
        is_taken = self._take(source, data)
        if data[0] & 0xF0 == messages.PITCH_BEND:
            was_bent = (source, data[0]) in self._bent
            self._bent.discard((source, data[0]))
            if is_taken and was_bent:
                return data[:1] + _BEND_AT_REST
            if not is_taken and data[1:] != _BEND_AT_REST:
                self._bent.add((source, data[0]))
        return None if is_taken else data

    def _take(self, source: str, data: bytes) -> bool:
        """Returns whether the message was a mapped control, which then has no other effect."""
        is_control_change = data[0] & 0xF0 == messages.CONTROL_CHANGE
        is_watched = self._mapped or self._lesson or is_control_change
        if not is_watched or not (signal := plain_signal(source, data)):
            return False
        control, value = signal
        self._nrpns.follow(signal)
        nrpn = self._nrpns.read(signal)
        is_taken = self._teach(self._lesson, nrpn or signal) if self._lesson else False
        for each in filter(None, (nrpn, signal)):
            if not is_taken and (mapped := self._find(each.control)):
                mapped.receive(each)
                is_taken = True
        # A key or pedal that went down before it was mapped must still come up.
        if is_control_change and control.number in PEDALS:
            if value < SWITCH_ON_FROM and control in self._pedals_down:
                self._pedals_down.remove(control)
                return False
            if value >= SWITCH_ON_FROM and not is_taken:
                self._pedals_down.add(control)
        return is_taken and (control.kind != "note" or value > 0)

    def _find(self, control: ControlName) -> MappedControl | None:
        control = control.bare if control.manner else control
        return self._mapped.get(control) or self._mapped.get(control._replace(channel=None))

    def _teach(self, lesson: Lesson, signal: Signal) -> bool:
        control, value = signal
        if not _suits(control, lesson.mapping):
            if not lesson.has_refused_bend:
                self._agenda.notice(_BEND_NEEDS_A_NUMBER.format(lesson.mapping.text))
            lesson.has_refused_bend = True
            return False
        if control in self._pedals_down and not lesson.has_begun:
            self._lifted_pedal = control
        over_us = lesson.hear(self._agenda.now_us, control, value)
        if over_us is not None:
            self._agenda.schedule(self._finish_lesson, over_us)
        return over_us is not None

    def _finish_lesson(self) -> None:
        lesson, self._lesson = self._lesson, None
        if lesson is None:
            return
        control, lifted, self._lifted_pedal = lesson.control(), self._lifted_pedal, None
        if control.bare == lifted and not lesson.has_returned:
            # The player only let go of the sustain pedal, on the way to the control that they mean.
            self._lesson = Lesson(lesson.mapping)
            return
        self.assign(control, lesson.mapping)
        self._mapped[control.bare].contact.sends_releases = lesson.has_returned
        self.learned.add(control.bare)
        remark = _REMARKS.get(control.manner, "") if control.manner else ""
        self._agenda.news(f"{control.bare} now sends '{lesson.mapping.text}'.{remark}")


def _suits(control: ControlName, mapping: Mapping) -> bool:
    """A bend rests in the middle, where it is neither down nor up."""
    return control.kind != "bend" or (mapping.span is not None and not mapping.is_relative)
