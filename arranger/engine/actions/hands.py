"""Commands for what the player's own hands sound: figures, pads, one touch, and the parts' manner."""

from arranger.engine.actions.base import Actions, Switch, switched
from arranger.engine.commands.arguments import TOGGLE
from arranger.errors import ArrangerError
from arranger.midi.messages import Control, control_change
from arranger.style.model.figures import Figure, FigureKind, parse_figure
from arranger.style.model.style import LETTERS


class HandActions(Actions):
    def one_touch_recall(self, letter: str) -> None:
        style = self._it.form.style
        if letter not in style.one_touch:
            raise ArrangerError(f"{style.name} has no one-touch setting for main {letter}.")
        self._it.one_touch.recall(style.one_touch[letter])

    def left_hold(self, on: Switch) -> None:
        self._it.left_hold.switch(switched(on, self._it.left_hold.is_on))

    def bass_hold(self, on: Switch) -> None:
        self._it.chord.hold_bass(switched(on, self._it.chord.holds_bass))

    def tutor(self, shown: str) -> None:
        self._it.tutor = ("on" if self._it.tutor == "off" else "off") if shown == TOGGLE else shown

    def drum_pads(self, where: int | str | None) -> None:
        if where != self._it.drum_pads.where:
            # A key that is down would come up on another channel.
            self._it.keys_input.release()
            self._it.drum_pads.where = where

    def sustain_pedal(self, polarity: str) -> None:
        controls = self._it.controls
        if controls.is_sustain_inverted != (polarity == "inverted"):
            controls.is_sustain_inverted = polarity == "inverted"
            self._it.keys_input.receive(control_change(0, Control.HOLD, 0))

    def echo(self, figure: Figure | str | None) -> None:
        self._choose_figure(FigureKind.ECHO, figure)

    def trill(self, figure: Figure | str | None) -> None:
        self._choose_figure(FigureKind.TRILL, figure)

    def arpeggio(self, figure: Figure | str | None) -> None:
        self._choose_figure(FigureKind.ARPEGGIO, figure)

    def mono(self, part: str, on: Switch) -> None:
        mixer = self._it.mixer
        mixer.choose(part, is_mono=switched(on, on == TOGGLE and mixer.setup_of(part).is_mono))

    def portamento(self, part: str, time: int | None) -> None:
        self._it.mixer.choose(part, portamento_time=time)

    def bend_range(self, part: str, semitones: int) -> None:
        self._it.mixer.choose(part, bend_range=semitones)

    def master_tune(self, pitch_hz: float) -> None:
        self._it.master.tune(pitch_hz)

    def scale_tuning(self, cents: tuple[int, ...] | None) -> None:
        self._it.mixer.tune_keys(cents)

    def pad(self, number: int | None, manner: str | None) -> None:
        pads = self._it.pads
        if number is None:
            pads.stop_all()
        elif manner == "off":
            pads.players[number - 1].stop()
        elif self._it.song:
            raise ArrangerError("a song uses the pads' channels. Send 'song off' first.")
        else:
            pads.press(number - 1, None if manner is None else manner == "loop")

    def pads(self, name: str | None) -> None:
        if name:
            self._it.pads.choose(name)
        else:
            self._it.pads.follow_style(self._it.form.style)

    def main_mute(self, part: str, mains: frozenset[str] | Switch) -> None:
        mutes, present = self._it.main_mutes, self._it.form.main
        if isinstance(mains, frozenset):
            for letter in LETTERS:
                mutes.mute(letter, part, letter in mains)
        else:
            mutes.mute(present, part, switched(mains, part in mutes.muted[present]))

    def _choose_figure(self, kind: FigureKind, wish: Figure | str | None) -> None:
        """There is one figure at a time, and switching another kind off leaves it playing."""
        figures = self._it.figures
        is_in_use = figures.figure is not None and figures.figure.kind is kind
        if isinstance(wish, Figure):
            figures.choose(wish)
        elif is_in_use:
            figures.choose(None)
        elif wish == TOGGLE:
            figures.choose(parse_figure(kind, "on"))
