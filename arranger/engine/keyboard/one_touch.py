"""One touch: each main sets the keyboard parts up as its style suggests."""

from arranger.engine.band.form import Form, kind_of
from arranger.engine.keyboard.figure_player import FigurePlayer
from arranger.engine.keyboard.harmonizer import Harmonizer
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.switches import Switches
from arranger.engine.timing.transport import Transport
from arranger.style.model.one_touch import RIGHT_HAND_PARTS, Layer, OneTouchSetting
from arranger.style.model.style import Section

_POWER_ON = OneTouchSetting({"upper1": Layer({})})


class OneTouch:
    def __init__(
        self,
        transport: Transport,
        form: Form,
        mixer: Mixer,
        switches: Switches,
        harmonizer: Harmonizer,
        figures: FigurePlayer,
        octaves: dict[str, int],
    ) -> None:
        self.is_on = False
        self._transport, self._form, self._mixer, self._switches = transport, form, mixer, switches
        self._harmonizer, self._figures, self._octaves = harmonizer, figures, octaves
        self._applied_main = form.main
        self.last_whole: OneTouchSetting | None = None
        """The setting last recalled, if that was a whole one."""

    @property
    def parts_in_reach(self) -> set[str]:
        """Those that the style's whole settings set up."""
        wholes = [setting for setting in self._form.style.one_touch.values() if setting.is_whole]
        return {part for setting in wholes for part in (*RIGHT_HAND_PARTS, *setting.layers)}

    def follow_section(self, section: Section) -> None:
        if kind_of(section) == "main":
            self.follow_main()

    def follow_main(self) -> None:
        """A sound that the player has chosen since the main was stays."""
        if self._form.main != self._applied_main or not self._transport.running:
            self.apply()

    def apply(self) -> None:
        self._applied_main = self._form.main
        if self.is_on and (setting := self._form.style.one_touch.get(self._form.main)):
            self.recall(setting)

    def recall(self, setting: OneTouchSetting) -> None:
        """A lone sound keeps the player's own layers, but not those that another setting left behind."""
        if setting.is_whole or self.last_whole:
            self._set_up(setting if setting.is_whole else _POWER_ON)
        if not setting.is_whole:
            self._mixer.choose("upper1", patch=setting.patches[0])
        self.last_whole = setting if setting.is_whole else None

    def _set_up(self, setting: OneTouchSetting) -> None:
        """The left hand's parts are the player's own, unless this setting or the last has them."""
        earlier = self.last_whole.layers if self.last_whole else ()
        for part in dict.fromkeys((*RIGHT_HAND_PARTS, *earlier, *setting.layers)):
            layer = setting.layers.get(part, Layer({}))
            self._mixer.choose_afresh(part, layer.fields)
            self._octaves[part] = layer.octave
            if self._switches.own[part] != (part in setting.layers):
                self._switches.switch(part, part in setting.layers)
                self._switches.announce(part)
        if "harmony" in setting.layers:
            self._harmonizer.voicing = setting.voicing
        self._figures.choose(setting.figure)
        # The next key may come at this very moment, and must find its sound.
        self._mixer.flush_unless_gathering()
