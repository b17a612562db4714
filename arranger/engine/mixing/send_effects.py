"""Which chorus and reverb the keyboard parts have, and which the band has."""

from collections.abc import Iterator, Mapping

from arranger.engine.mixing.effect_rack import block_changes
from arranger.gs.effects.e80_blocks import BAND_SLOTS, SEND_SLOTS
from arranger.gs.effects.e80_types import STANDARD_SEND
from arranger.gs.effects.effect_types import Effect

_STANDARD = Effect(STANDARD_SEND.number, ())
_BAND_PLACES = tuple(place for place, slot in SEND_SLOTS.items() if slot in BAND_SLOTS)


class SendEffects:
    def __init__(self) -> None:
        self.chosen: dict[str, Effect] = {}
        self._of_style: Mapping[str, Effect] = {}
        self._told: dict[str, Effect | None] = dict.fromkeys(SEND_SLOTS, _STANDARD)

    def effect_of(self, place: str) -> Effect:
        return self.chosen.get(place) or self._of_style.get(place, _STANDARD)

    def text_of(self, place: str) -> str:
        """As the command takes it."""
        effect = self.effect_of(place)
        return str(effect) if effect.data or effect == _STANDARD else "off"

    def remembered(self) -> list[str]:
        """The places that a memory holds. The band's follow its style unless the player has chosen."""
        return [place for place in SEND_SLOTS if place in self.chosen or place not in _BAND_PLACES]

    def choose(self, place: str, effect: Effect) -> Iterator[bytes]:
        """It is sent even while a song has the band's parts."""
        self.chosen[place] = effect
        if effect == _STANDARD:
            # MIDI in may have chosen another, and this is how the player takes that back.
            self._told[place] = None
        return self._update(place)

    def load_style(self, effects: Mapping[str, Effect], keeps_mix: bool) -> None:
        self._of_style = effects
        if not keeps_mix:
            self.chosen = {place: self.chosen[place] for place in self.chosen if place not in _BAND_PLACES}

    def assume_the_worst(self) -> None:
        """A song or a sequence has had the band's."""
        self._told |= {place: None for place in _BAND_PLACES if self._told[place] != _STANDARD}

    def forget_slot(self, slot: int) -> None:
        self._told |= {place: None for place, own in SEND_SLOTS.items() if own == slot}

    def update_band(self) -> Iterator[bytes]:
        for place in _BAND_PLACES:
            yield from self._update(place)

    def update_keys(self) -> Iterator[bytes]:
        for place in SEND_SLOTS:
            if place not in _BAND_PLACES:
                yield from self._update(place)

    def _update(self, place: str) -> Iterator[bytes]:
        told, self._told[place] = self._told[place], self.effect_of(place)
        if told != self.effect_of(place):
            yield from block_changes(SEND_SLOTS[place], self.effect_of(place), told)
