"""Watches a whole gesture, to tell which control the player meant and how it behaves."""

from itertools import pairwise

from arranger.engine.commands.control_names import ControlName, Manner
from arranger.engine.controls.contact import BOUNCE_US, endless_manner
from arranger.engine.controls.mapping import Mapping
from arranger.midi.messages import SWITCH_ON_FROM, Control

_VELOCITY_PREFIX = 88
# These go before or with other messages, and are never the control that the player touched.
_COMPANIONS = (
    Control.BANK_MSB, Control.BANK_LSB, Control.PORTAMENTO_CONTROL, _VELOCITY_PREFIX,
    *range(Control.NRPN_LSB, Control.RPN_MSB + 1), *range(Control.ALL_SOUND_OFF, 128),
)  # fmt: skip
_STRUCK = ("note", "program")
_FINE_OFFSET = 32
_AFTER_PRESS_US, _AFTER_TURN_US = 120_000, 400_000
# A switch that has not come back by now stays where it is put.
_LONGEST_PRESS_US = 1_200_000
_LONGEST_GESTURE_US = 5_000_000
_MOST_CLICKS = 15


class Lesson:
    def __init__(self, mapping: Mapping) -> None:
        self.mapping = mapping
        self._heard: dict[ControlName, list[tuple[int, int]]] = {}
        self._began_us = 0
        self.has_refused_bend = False
        self._has_parameter = False

    @property
    def has_begun(self) -> bool:
        return bool(self._heard)

    @property
    def has_returned(self) -> bool:
        """Whether the control went one way and then came back."""
        return len(self._positions(self._meant())) >= 2

    def hear(self, time_us: int, control: ControlName, value: int) -> int | None:
        """When the gesture will be over if no more comes. None if the message is no part of one."""
        if self._is_companion(control) or (
            control.kind == "note" and not value and control not in self._heard
        ):
            return None
        self._began_us = self._began_us if self._heard else time_us
        self._heard.setdefault(control, []).append((time_us, value))
        meant = self._meant()
        is_turned = self.mapping.span and meant.kind not in _STRUCK
        is_over = meant.kind == "program" or self.has_returned
        wait_us = _AFTER_TURN_US if is_turned else _AFTER_PRESS_US if is_over else _LONGEST_PRESS_US
        return min(self._heard[meant][-1][0] + wait_us, self._began_us + _LONGEST_GESTURE_US)

    def control(self) -> ControlName:
        meant = self._meant()
        if meant.kind not in ("cc", "nrpn") or meant.manner:
            return meant
        if self.mapping.span:
            # A knob with a fine half repeats its coarse one, and is not endless for that.
            if any(self._coarse_half(other) == meant for other in self._heard):
                return meant
            return meant._replace(manner=_knob_manner([value for _, value in self._heard[meant]]))
        positions = self._positions(meant)
        if len(positions) < 2:
            return meant._replace(manner=Manner.LATCHING if self._is_switch(meant) else None)
        return meant._replace(manner=None if positions[0] else Manner.INVERTED)

    def _is_companion(self, control: ControlName) -> bool:
        if control.kind != "cc":
            return False
        self._has_parameter |= Control.NRPN_LSB <= control.number <= Control.RPN_MSB
        if self._has_parameter and control.number in (Control.DATA_MSB, Control.DATA_LSB):
            return True
        return control.number in _COMPANIONS

    def _meant(self) -> ControlName:
        """A fader may send a note when it is touched, and a pad or a program button some controllers too."""
        kinds = ("cc", "note", "program") if self.mapping.span else ("program", "note", "cc")

        def rank(control: ControlName) -> tuple[int, ...]:
            if control.kind in _STRUCK:
                return (kinds.index(control.kind),)
            fit = -len(self._heard[control]) if self.mapping.span else -min(len(self._positions(control)), 2)
            return kinds.index("cc"), self._is_lesser_half(control), fit, control.kind != "cc"

        return min(self._heard, key=rank)

    def _coarse_half(self, control: ControlName) -> ControlName | None:
        """If this is the fine half of a control that has been heard."""
        if control.kind == "cc" and control.number < 2 * _FINE_OFFSET:
            coarse = control._replace(number=control.number - _FINE_OFFSET)
        elif control.manner is Manner.FINE:
            coarse = control.bare
        else:
            return None
        return coarse if coarse in self._heard else None

    def _is_lesser_half(self, control: ControlName) -> bool:
        """Some NRPNs count only up to 127, and so leave their coarse half at 0."""
        if control.kind != "nrpn" or control.manner is Manner.ENDLESS:
            return self._coarse_half(control) is not None
        coarse, fine = (
            any(value for _, value in self._heard.get(control._replace(manner=manner), ()))
            for manner in (None, Manner.FINE)
        )
        return (fine and not coarse) != (control.manner is Manner.FINE)

    def _is_switch(self, control: ControlName) -> bool:
        return control.kind in _STRUCK or len({value for _, value in self._heard[control]}) <= 2

    def _positions(self, control: ControlName) -> list[bool]:
        """Down or up, in turn, without the bounces. A half-pedal's first values are still where it rested."""
        threshold = 1 if control.kind in _STRUCK else SWITCH_ON_FROM
        edges: list[tuple[int, bool]] = []
        for time_us, value in self._heard[control]:
            if not edges or edges[-1][1] != (value >= threshold):
                edges.append((time_us, value >= threshold))
        if not self._is_switch(control):
            edges = edges[1:]
        lasting = [
            is_down for (time_us, is_down), (next_us, _) in pairwise(edges) if next_us - time_us >= BOUNCE_US
        ]
        positions = [is_down for _, is_down in edges[:1]] + lasting + [is_down for _, is_down in edges[-1:]]
        return [
            is_down
            for before, is_down in pairwise([None, *positions])
            if is_down != before and is_down is not None
        ]


def _knob_manner(values: list[int]) -> Manner | None:
    """A knob with ends never sends one value twice running. An endless one does little else."""
    is_near_rest = all(
        0 < min(value, abs(value - 64), 128 - value) <= _MOST_CLICKS for value in values if value % 64
    )
    turns = [value for value in values if value % 64]
    repeats = sum(one == other for one, other in pairwise(turns))
    if not (is_near_rest and turns and (repeats or set(turns) <= {1, 63, 65} or set(turns) == {1, 127})):
        return None
    return next(filter(None, map(endless_manner, turns)), Manner.ENDLESS_64)
