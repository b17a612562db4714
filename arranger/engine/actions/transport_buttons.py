"""A controller's transport buttons, which come as MIDI Machine Control."""

from arranger.engine.instrument import Instrument
from arranger.midi.exclusive.machine_control import Button

# A DAW may send machine control just ahead of its own Start, which then does the starting.
_START_WAIT_US = 90_000


class TransportButtons:
    def __init__(self, instrument: Instrument) -> None:
        self._it = instrument

    def press(self, button: Button) -> None:
        it, sync = self._it, self._it.sync
        if sync.mode_name == "internal" or not it.router.receive_filter.allows("sysex"):
            return
        if button == "play":
            if sync.mode.obeys_start and (sync.mode.needs_clock or sync.has_had_start):
                it.agenda.schedule(self._play, it.agenda.now_us + _START_WAIT_US)
            else:
                self._play()
        elif button == "stop":
            it.agenda.schedule(self._play, None)
            # As on a recorder, a second press goes back to the top.
            if not it.transport.running and not sync.has_had_start:
                self._go_to_top()
            sync.stop()
        elif sync.master_tick is None:
            self._go_to_top()

    def _go_to_top(self) -> None:
        self._it.sync.jump(0)
        self._it.sheet.jump(0)

    def _play(self) -> None:
        it = self._it
        if it.transport.running or it.sync.is_start_coming:
            return
        if it.transport.cue_tick:
            it.sync.start(it.transport.cue_tick)
        else:
            it.start()
