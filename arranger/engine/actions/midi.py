"""Commands for sync, channels and filters."""

from arranger.engine.actions.base import Actions, Switch, switched
from arranger.errors import ArrangerError
from arranger.midi.filters import KINDS, Filter
from arranger.midi.messages import SONG_SELECT, Control, control_change
from arranger.midi.parts import PARTS


class MidiActions(Actions):
    def sync(self, mode: str) -> None:
        self._it.sync_choice.choose_for_style(mode)

    def song_sync(self, mode: str) -> None:
        self._it.sync_choice.choose_for_song(mode)

    def device_id(self, number: int) -> None:
        self._it.router.device = number - 1

    def latency(self, latency_us: int) -> None:
        self._it.sync.set_latency(latency_us)

    def in_mode(self, mode: str) -> None:
        midi_input = self._it.midi_input
        midi_input.in_mode = mode
        if midi_input.would_be_module(mode) != midi_input.is_module:
            self._it.set_module_mode(midi_input.was_made_module)

    def send_clock(self, on: Switch) -> None:
        self.transmit("clock", on, None)

    def send_song_select(self, number: int) -> None:
        self._it.router.transmit("song-select", bytes((SONG_SELECT, number - 1)))

    def model(self, name: str) -> None:
        it = self._it
        it.router.set_model(name)
        it.midi_input.set_mode(it.router.model.is_module_at_power_on)
        it.transport.refresh_idle_clock()
        self._follow_channels()

    def channel(self, name: str, number: int | None, direction: str | None) -> None:
        router, channel = self._it.router, None if number is None else number - 1
        if direction != "out" and router.channels_in[name] != channel:
            self._it.midi_input.release_notes()
            router.channels_in[name] = channel
        if direction != "in":
            router.channels_out[name] = channel
            self._follow_channels()

    def receive(self, kind: str, on: Switch, part: str | None) -> None:
        _switch(self._it.router.receive_filter, kind, on, part)

    def transmit(self, kind: str, on: Switch, part: str | None) -> None:
        _switch(self._it.router.transmit_filter, kind, on, part)

    def match_levels(self, on: Switch) -> None:
        it = self._it
        it.matches_levels = switched(on, it.matches_levels)
        it.agenda.state("match-levels", "on" if it.matches_levels else "off")

    def local(self, on: Switch) -> None:
        router = self._it.router
        is_on = switched(on, router.local_control)
        if is_on != router.local_control:
            router.set_local_control(is_on)
            if (channel := router.channels_out["basic"]) is not None:
                router.out(control_change(channel, Control.LOCAL_CONTROL, 127 * is_on))

    def release(self, source: str) -> None:
        (self._it.sequencer.flush if source == "keys" else self._it.sequencer.release)()
        (self._it.keys_input if source == "keys" else self._it.midi_input).release()
        self._it.harmonist.director.release(source)

    def _follow_channels(self) -> None:
        self._it.router.follow_channels()
        self._it.mixer.touch(PARTS)


def _switch(message_filter: Filter, kind: str, on: Switch, part: str | None) -> None:
    if part and not KINDS[kind].is_per_part:
        raise ArrangerError(f"'{kind}' cannot be set for one part. Leave out '{part}'.")
    message_filter.switch(kind, switched(on, message_filter.allows(kind, part)), part)
