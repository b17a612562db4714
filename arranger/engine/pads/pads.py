"""The bank of pads in use, and which of them are playing."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from arranger.engine.agenda import Agenda
from arranger.engine.mixing.switches import Switches
from arranger.engine.pads.pad_player import PadPlayer
from arranger.engine.timing.transport import Transport
from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.midi.parts import PAD_PARTS
from arranger.style.library.library import StyleLibrary
from arranger.style.library.pad_banks import DEFAULT_PAD_BANK
from arranger.style.model.style import Pad, PadBank, Style

_NO_BANK = PadBank("", "", (None,) * len(PAD_PARTS))


class Pads:
    def __init__(
        self,
        agenda: Agenda,
        transport: Transport,
        switches: Switches,
        library: StyleLibrary,
        player_for: Callable[[str], PadPlayer],
    ) -> None:
        self.bank = _NO_BANK
        self.is_chosen = False
        """The bank is the player's choice rather than the style's."""
        self.players = [player_for(part) for part in PAD_PARTS]
        self._agenda, self._transport, self._switches, self._library = agenda, transport, switches, library
        self._chord: Chord | None = None
        self._last_chord = Chord(0)
        self._is_gathering = False

    def follow_style(self, style: Style) -> None:
        bank = style.pads or DEFAULT_PAD_BANK
        try:
            self._use(self._library.pad_bank(bank) if isinstance(bank, str) else bank, is_chosen=False)
        except ArrangerError as error:
            placed = error.at(style.pads_place) if style.pads_place else error
            self._agenda.notice(f"The pads of {style.name} were not loaded: {placed}")

    def choose(self, name: str) -> None:
        self._use(self._library.pad_bank(name), is_chosen=True)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """For a memory, whose style brings its own bank before the memory chooses another."""
        bank, playing = self.bank, [player.pad for player in self.players]
        self._is_gathering = True
        try:
            yield
        finally:
            self._is_gathering = False
            if self.bank is not bank:
                _stop_loops(p for p, pad in zip(self.players, playing, strict=True) if p.pad is pad)

    def press(self, index: int, loops: bool | None = None) -> None:
        """A second press stops a loop, and begins a phrase again. `loops` overrules the bank."""
        pad, player = self.bank.pads[index], self.players[index]
        if loops is None and player.pad and player.pad.loops:
            player.stop()
        elif pad is None:
            raise ArrangerError(
                f"pad {index + 1} is empty in this bank. Choose another bank with 'pads NAME'."
            )
        elif self._switches.audible[PAD_PARTS[index]]:
            pad = pad if loops is None else pad._replace(loops=loops)
            player.start(pad, self._chord_for(pad))

    def stop_all(self) -> None:
        for player in self.players:
            player.stop()

    def follow_start(self) -> None:
        for player in self.players:
            player.wake()

    def follow_switches(self) -> None:
        for part, player in zip(PAD_PARTS, self.players, strict=True):
            if not self._switches.audible[part]:
                player.stop()

    def follow_chord(self, chord: Chord | None) -> None:
        self._chord, self._last_chord = chord, chord or self._last_chord
        for player in self.players:
            if player.pad:
                player.follow_chord(self._chord_for(player.pad))

    def _chord_for(self, pad: Pad) -> Chord | None:
        """With no chord a loop rests as the band does, but a pad that is pressed for itself is heard."""
        return self._chord if pad.loops and self._transport.running else self._last_chord

    def _use(self, bank: PadBank, is_chosen: bool) -> None:
        if bank is not self.bank and not self._is_gathering:
            _stop_loops(self.players)
        self.bank, self.is_chosen = bank, is_chosen


def _stop_loops(players: Iterable[PadPlayer]) -> None:
    """A phrase that has begun may finish. A loop of the old bank would have no pad to stop it."""
    for player in players:
        if player.pad and player.pad.loops:
            player.stop()
