"""One control with its command."""

from collections.abc import Callable
from functools import partial

from arranger.engine.agenda import NEVER, Agenda
from arranger.engine.commands.control_names import ControlName, Manner
from arranger.engine.controls.contact import BOUNCE_US, Contact, clicks, endless_manner
from arranger.engine.controls.mapping import Mapping
from arranger.engine.controls.signals import Signal

Give = Callable[[str], None]
PresentValue = Callable[[str], float | None]
"""What a command would now have to say to change nothing."""

_ENDLESS = (Manner.ENDLESS, Manner.ENDLESS_64)


class MappedControl:
    def __init__(
        self, name: ControlName, mapping: Mapping, agenda: Agenda, give: Give, present_value: PresentValue
    ) -> None:
        self.name, self.mapping = name, mapping
        # Methods would make a cycle, which live play never frees.
        self.contact = Contact(agenda, partial(_change, name, mapping, give), partial(_repeat, mapping, give))
        self._agenda, self._give, self._present_value = agenda, give, present_value
        self._struck_us = -NEVER
        self._seen_manner: Manner | None = None

    def receive(self, signal: Signal) -> None:
        name, mapping, value = self.name, self.mapping, signal.value
        if signal.control.manner is Manner.ENDLESS:
            self._turn(128 - value if name.manner is Manner.INVERTED else value, Manner.ENDLESS)
            return
        if (signal.control.manner is Manner.FINE) != (name.manner is Manner.FINE):
            return
        value = 127 - value if name.manner is Manner.INVERTED else value
        if name.kind in ("note", "program"):
            self._strike(value)
        elif name.manner in _ENDLESS or mapping.is_relative:
            self._turn(value, name.manner)
        elif mapping.span:
            self._sweep(value, *mapping.span)
        else:
            self.contact.receive(value)

    def _strike(self, velocity: int) -> None:
        """A drum pad may fire twice for one blow."""
        if self.mapping.is_momentary:
            self.contact.receive(127 if velocity else 0)
        elif velocity and self._agenda.now_us - self._struck_us >= BOUNCE_US:
            self._struck_us = self._agenda.now_us
            if self.mapping.span:
                self._sweep(velocity, *self.mapping.span)
            else:
                self._give(self.mapping.text)

    def _sweep(self, value: int, low: int, high: int) -> None:
        self._give(f"{self.mapping.text} {low + round((high - low) * value / 127)}")

    def _turn(self, value: int, manner: Manner | None) -> None:
        mapping = self.mapping
        if manner not in _ENDLESS:
            manner = self._seen_manner = (endless_manner(value) if value else None) or self._seen_manner
        step = clicks(value, manner or Manner.ENDLESS_64) if value else 0
        if step == 0:
            return
        if mapping.span is None:
            self._give(
                f"{mapping.text} {'on' if step > 0 else 'off'}" if mapping.is_momentary else mapping.text
            )
            return
        # An endless knob reaches every tempo, and not only those that a knob with ends sweeps.
        if mapping.is_relative or mapping.text.lower() == "tempo":
            self._give(f"tempo-by {step}")
            return
        low, high = mapping.span
        present = self._present_value(f"{mapping.text} {low}")
        start = low if present is None else round(present)
        wanted = start + step * mapping.stride
        self._give(f"{mapping.text} {min(max(wanted, min(low, start)), max(high, start))}")


def _change(name: ControlName, mapping: Mapping, give: Give, is_down: bool) -> None:
    if mapping.is_momentary:
        give(f"{mapping.text} {'on' if is_down else 'off'}")
    elif is_down or name.manner is Manner.LATCHING:
        give(mapping.text)


def _repeat(mapping: Mapping, give: Give) -> None:
    if not mapping.is_momentary:
        give(mapping.text)
