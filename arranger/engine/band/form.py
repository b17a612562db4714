"""Which section plays in each bar, and which is waiting."""

from collections.abc import Iterator
from contextlib import contextmanager

from arranger.engine.band.half_fill import HALF, half_of
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter
from arranger.style.model.style import Section, Style
from arranger.style.model.variation import THREE_SIDE, TWO_SIDE

SILENT_BREAK = Section("break", 1, ())


def kind_of(section: Section | None) -> str:
    return section.name.partition("-")[0] if section else ""


class Form:
    def __init__(self, style: Style) -> None:
        self.style = style
        self.style_source = ""
        """The id or path that loads the style again."""
        self.main = "a"
        """The letter of the main that plays, or that the band will come back to."""
        self.auto_fill = False
        self.varies = True
        self.feel = "natural"
        self.clave: str | None = None
        """The player's choice. None is the style's own."""
        self.queued_style: Style | None = None
        self.queued: str | None = None
        self.section: Section | None = None
        self.bar = 0
        self.phrase_bar = 0
        """The bars since the phrase began: since the main did, or else since the top of the song."""
        self._is_second_side = False
        self.held: Chord | None = None
        """The player's chord, on which the length of an intro, fill or ending may depend."""
        self._wants_main = False

    @property
    def is_advanced(self) -> bool:
        return self.main in "cd"

    @property
    def awaits_ending(self) -> bool:
        return self.queued is not None and self.queued.startswith("ending")

    @property
    def is_ending(self) -> bool:
        """Whether nothing but the ending is left to play."""
        if self.queued:
            return self.awaits_ending
        return kind_of(self.section) == "ending" and not self._wants_main

    @property
    def main_section(self) -> Section:
        return self.style.resolve(f"main-{self.main}") or self.style.sections["main-a"]

    @property
    def meter(self) -> Meter:
        """Of the section that plays, or that the band would start with."""
        section = self.section or self.style.resolve(self.queued or "")
        return self.style.meter_of(self.main_section if section in (None, SILENT_BREAK) else section)

    @property
    def side(self) -> int:
        """Of the clave, in this bar. 0 in a style that has none."""
        if self.style.clave is None:
            return 0
        opens_with_two = (self.clave or self.style.clave) == "2-3"
        return TWO_SIDE if opens_with_two != self._is_second_side else THREE_SIDE

    def choose_main(self, letter: str) -> None:
        """While playing, it also cuts an intro short and calls off an ending, but lets a fill finish."""
        self.main = letter
        if self.section:
            self._wants_main |= kind_of(self.section) in ("intro", "ending")
            if self.awaits_ending:
                self.queued = None

    @contextmanager
    def without_auto_fill(self) -> Iterator[None]:
        auto_fill, self.auto_fill = self.auto_fill, False
        yield
        self.auto_fill = auto_fill

    def choose_main_afresh(self) -> None:
        """The next bar is the main's first, as after a change of style."""
        self._wants_main = True

    def section_for(self, kind: str, letter: str | None = None) -> str:
        """With no letter, a fill is the main's, and an intro or ending is of the main's level."""
        usual = self.main if kind == "fill" else "b" if self.is_advanced else "a"
        return kind if kind == "break" else f"{kind}-{letter or usual}"

    def change_style(self, style: Style, source: str) -> None:
        """A style that was only saved again keeps its place in the loop."""
        previous, self.style, self.style_source, self.queued_style = self.style, style, source, None
        if self.section and kind_of(self.section) == "ending":
            self.queued = self.queued or self.section.name
        if self.section and style.id == previous.id and self.section.name == self.main_section.name:
            self.section = self.main_section
        else:
            self.choose_main_afresh()

    def enter(self, name: str) -> bool:
        """False if the style has nothing of the kind."""
        section = self.style.resolve(name.removesuffix(HALF)) or (SILENT_BREAK if name == "break" else None)
        if section:
            section = half_of(section, self.style.meter_of(section)) if name.endswith(HALF) else section
            self.section, self.bar, self._wants_main = section, 0, False
            self.phrase_bar = 0
        return section is not None

    def cut_in(self, name: str) -> None:
        """A break may come before an ending. Otherwise the section takes the place of what was queued."""
        if not (name == "break" and self.awaits_ending):
            self.queued = None
        self.enter(name)

    def copy(self) -> "Form":
        other = Form(self.style)
        vars(other).update(vars(self))
        return other

    def take_place_of(self, other: "Form") -> None:
        self.section, self.bar, self._wants_main = other.section, other.bar, other._wants_main
        self.phrase_bar, self._is_second_side = other.phrase_bar, other._is_second_side
        self.queued = self.queued or other.queued

    def next_bar(self, song_bar: int) -> bool:
        """Moves on a bar. False when the ending is over."""
        self._is_second_side = not self._is_second_side if self.section else song_bar % 2 == 1
        self.phrase_bar += 1
        plays_on = self._move_on(song_bar)
        if self.section and kind_of(self.section) == "intro" and self.bar == 0:
            # The song's first bar, after the intro, is on the clave's first side.
            self._is_second_side = self.section.bars_on(self.held) % 2 == 1
        elif self.section and kind_of(self.section) == "main" and self.style.clave:
            self._keep_clave(self.section)
        return plays_on

    def _keep_clave(self, main: Section) -> None:
        """A main that would come in on the wrong side skips a bar."""
        is_written_two = (self.style.clave == "2-3") == (self.bar % 2 == 0)
        if is_written_two != (self.side == TWO_SIDE):
            self.bar = (self.bar + 1) % main.bars
        self.phrase_bar += self.phrase_bar % 2 != self._is_second_side

    def _move_on(self, song_bar: int) -> bool:
        queued, self.queued = self.queued, None
        if queued and self.enter(queued):
            return True
        if self.section is None:
            self.enter(f"main-{self.main}")
            self.bar, self.phrase_bar = song_bar % self.main_section.bars, song_bar
        elif self._wants_main:
            self.enter(f"main-{self.main}")
        elif self.section is self.main_section:
            self.bar = (self.bar + 1) % self.section.bars
        elif kind_of(self.section) != "main" and self.bar + 1 < self.section.bars_on(self.held):
            self.bar += 1
        elif kind_of(self.section) == "ending":
            return False
        else:
            self.enter(f"main-{self.main}")
        return True

    def stop(self) -> None:
        """An intro that has not begun stays armed."""
        self.section, self._wants_main = None, False
        if self.queued and not self.queued.startswith("intro"):
            self.queued = None
