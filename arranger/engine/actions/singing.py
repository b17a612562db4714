"""Commands for the vocal harmonist and its Line In."""

from arranger.engine.actions.base import Actions, Switch, switched
from arranger.gs.harmonist.parameters import LINE_IN, MODE, PARAMETERS
from arranger.gs.harmonist.settings import Settings, outcome_of


class SingingActions(Actions):
    def harmonist(self, harmony: str) -> None:
        self._set(MODE, "harmony", harmony)

    def voice_mode(self, mode: str) -> None:
        self._set(MODE, "voice", mode)

    def vocal_edit(self, outcome: Settings) -> None:
        self._it.harmonist.update(outcome)

    def line_in(self, on: Switch) -> None:
        is_on = switched(on, self._it.harmonist.settings[LINE_IN]["switch"] == "on")
        self._set(LINE_IN, "switch", "on" if is_on else "off")

    def line_in_level(self, level: int) -> None:
        self._set(LINE_IN, "level", str(level))

    def line_in_gain(self, gain_db: int) -> None:
        self._set(LINE_IN, "gain", str(gain_db))

    def _set(self, section: str, name: str, value: str) -> None:
        self._it.harmonist.update(outcome_of([(PARAMETERS[section][name], value)]))
