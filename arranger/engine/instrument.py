"""The engine's parts, wired together, and the operations that reach across several of them."""

from collections.abc import Callable, Collection
from functools import partial
from typing import TYPE_CHECKING

from arranger.engine.agenda import Agenda
from arranger.engine.band.band import Band
from arranger.engine.band.bar import BandBar
from arranger.engine.band.chord_changes import Changes
from arranger.engine.band.collaborators import ChordListeners
from arranger.engine.band.conductor import Conductor
from arranger.engine.band.form import Form
from arranger.engine.band.late_button import LateButton
from arranger.engine.band.main_mutes import MainMutes
from arranger.engine.band.playing.foresight import Foresight
from arranger.engine.band.playing.interpreter import Interpreter
from arranger.engine.band.wrap_guard import WrapGuard
from arranger.engine.chords.chord_exchange import ChordExchange
from arranger.engine.chords.current_chord import CurrentChord
from arranger.engine.chords.left_hand import LeftHand
from arranger.engine.controls.controls import Controls
from arranger.engine.controls.mapped_control import PresentValue
from arranger.engine.following.ritardando import Ritardando
from arranger.engine.following.tap_start import TapStart
from arranger.engine.following.tempo_follower import TempoFollower
from arranger.engine.inputs.chord_advice import ChordAdvice
from arranger.engine.inputs.harmonist_control import HarmonistControl
from arranger.engine.inputs.keys_input import KeysInput
from arranger.engine.inputs.midi_input import MidiInput
from arranger.engine.inputs.reception import Reception
from arranger.engine.inputs.rewind import Rewind
from arranger.engine.inputs.sequencer import Sequencer
from arranger.engine.inputs.style_select import StyleSelect
from arranger.engine.inputs.track_recorder import TrackRecorder
from arranger.engine.keyboard.drum_pads import DrumPads
from arranger.engine.keyboard.figure_player import FigurePlayer
from arranger.engine.keyboard.harmonizer import Harmonizer
from arranger.engine.keyboard.keyboard import DEFAULT_OCTAVES, Keyboard
from arranger.engine.keyboard.left_hold import LeftHold
from arranger.engine.keyboard.one_touch import OneTouch
from arranger.engine.mixing.fader import Fader
from arranger.engine.mixing.master import Master
from arranger.engine.mixing.mixer import SONG_PORT_PARTS, Mixer
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.engine.pads.pad_player import PadPlayer
from arranger.engine.pads.pads import Pads
from arranger.engine.songs.chart_guide import ChartGuide
from arranger.engine.songs.looper import Looper
from arranger.engine.songs.melody_player import MelodyPlayer
from arranger.engine.songs.practice_loop import PracticeLoop
from arranger.engine.songs.sheet_follower import SheetFollower
from arranger.engine.songs.song_place import SongPlace
from arranger.engine.timing.metronome import Metronome
from arranger.engine.timing.pulse import Pulse
from arranger.engine.timing.shared_transport import SyncListeners
from arranger.engine.timing.sync import Sync
from arranger.engine.timing.sync_choice import SyncChoice
from arranger.engine.timing.transport import WRAP_US, Listeners, Transport
from arranger.gs.harmonist.director import Playing
from arranger.midi.meter import Meter
from arranger.style.library.library import StyleLibrary
from arranger.style.model.style import Section, Style

if TYPE_CHECKING:
    from arranger.engine.songs.song_player import SongPlayer

_NO_STYLE = Style("", "", Meter(4, 4), 120.0, {}, {"main-a": Section("main-a", 1, ())})


class Instrument:
    def __init__(
        self, library: StyleLibrary, give: Callable[[str], None], present_value: PresentValue
    ) -> None:
        """`give` carries out a command that MIDI has asked for, and reports rather than raises a bad one."""
        self.library = library
        self.agenda = agenda = Agenda()
        self.router = router = Router(agenda)
        self.switches = switches = Switches(router)
        self.mixer = mixer = Mixer(agenda, router, switches)
        self.transport = transport = Transport(
            agenda,
            router,
            Listeners(self._follow_start, self._follow_stop, self._follow_tempo, self._is_fading_out),
        )
        self.sync = Sync(
            agenda, transport, SyncListeners(self._lacks_chord, self._expects_chord, self._follow_roll)
        )
        self.sync_choice = SyncChoice(self.sync)
        self.metronome = Metronome(agenda, router, transport, self.sync)
        self.master = Master(agenda, router)
        self.fader = Fader(agenda, self.master, self.stop_everything)
        self.form = form = Form(_NO_STYLE)
        bar, octaves = BandBar(form.style.meter), dict(DEFAULT_OCTAVES)
        pulse = Pulse(agenda, transport)
        self.figures = figures = FigurePlayer(router, switches, pulse)
        pad_player = partial(PadPlayer, agenda, router, mixer, transport, pulse, form, bar)
        self.pads = Pads(agenda, transport, switches, library, pad_player)
        self.main_mutes = MainMutes(form, switches)
        self.left_hold = LeftHold(agenda, router, switches)
        self.drum_pads = DrumPads(router, mixer)
        self.ritardando = Ritardando(agenda, transport, form, bar)
        self.tempo_follower = TempoFollower(agenda, transport, bar, self.ritardando)
        self.tap_start = TapStart(agenda, transport, partial(self.start, is_counted_in=True))
        self.looper = Looper(agenda, transport, self.sync, bar)
        self.sheet = SheetFollower(agenda, bar, partial(self._choose_main, give))
        self.chord_exchange = ChordExchange(router)
        self.wrap_guard = WrapGuard(agenda, transport, router)

        # A chord's way, from its end back to its source.
        self.harmonizer = Harmonizer(router, octaves)
        self.harmonist = HarmonistControl(agenda, router, self.master, self._hands)
        self.one_touch = OneTouch(transport, form, mixer, switches, self.harmonizer, figures, octaves)
        self.band = band = Band(router, mixer, switches)
        changes = Changes(
            agenda,
            transport,
            form,
            band,
            bar,
            ChordListeners((self.harmonizer, self.pads, self.left_hold, self.harmonist)),
        )
        self.conductor = conductor = Conductor(
            agenda,
            transport,
            form,
            band,
            mixer,
            self.metronome,
            self.wrap_guard,
            bar,
            changes,
            (self.one_touch, self.main_mutes, self.sheet),
            self.looper,
            LateButton(agenda, router, form),
            Interpreter(transport, form, bar, band.hush),
            Foresight(agenda, transport, form, bar, changes),
        )
        self.chord = chord = CurrentChord(agenda, conductor)
        listeners = (
            self.looper.hear,
            self.chord_exchange.send,
            self.sync.shared.follow_chord,
            self.sheet.hear,
        )
        self.left_hand = left_hand = LeftHand(
            agenda, transport, conductor, band, chord, self._start_by_chord, listeners
        )
        self.keyboard = Keyboard(
            agenda,
            router,
            switches,
            mixer,
            chord,
            left_hand,
            self.harmonizer,
            figures,
            self.left_hold,
            octaves,
        )

        self.melody = MelodyPlayer(agenda, router, mixer, transport, bar, chord, octaves)

        self.controls = Controls(agenda, give, present_value)
        self.style_select = StyleSelect(agenda, router, self.form, library, give)
        self.keys_input = KeysInput(
            router, switches, mixer, self.keyboard, left_hand, self.drum_pads, self.tempo_follower.hear
        )
        advice = ChordAdvice(agenda, router, self._lacks_chord, self._is_band_due)
        self.midi_input = MidiInput(
            agenda, router, switches, mixer, left_hand, self.style_select, advice, Reception(router)
        )
        self.sequencer = Sequencer(agenda, transport, self.sync, left_hand, self.note_chord)
        self.rewind = Rewind(agenda, give)
        self.track_recorder = TrackRecorder(agenda, router, transport, give)
        self.guide: ChartGuide | None = None
        self.song: SongPlayer | None = None
        self.place = SongPlace(transport, self.sync, conductor, form, self.metronome, self)
        self.practice = PracticeLoop(transport, self.sync, self.place.prepare_jump)
        self.arranges_charts = False
        self.tutor = "off"
        self.matches_levels = True

        agenda.assume("song", "off")
        agenda.assume("song-bank", "off")
        agenda.assume("match-levels", "on")
        transport.performer = conductor
        followers = (conductor, self.pads, self.keyboard, self.keys_input, self.midi_input)
        switches.listeners += [follower.follow_switches for follower in followers]

    @property
    def is_closing(self) -> bool:
        """In an ending or a fade out, so that what is chosen now is for the next song."""
        return self.form.is_ending or self._is_fading_out()

    def start(self, is_counted_in: bool = False) -> None:
        if not self.transport.running:
            self._call_off_fade_out()
            if self.guide:
                self.guide.prepare_start()
            counts_in = self.metronome.counts_in and not (self.left_hand.is_between_chords or is_counted_in)
            self.sync.start(-self.place.opening_meter.bar_ticks if counts_in else 0)

    def stop_everything(self) -> None:
        if self.transport.running:
            self.transport.stop(has_run_out=self.guide is not None and self.guide.faded_in_bar is not None)
        self.keys_input.release()
        self.pads.stop_all()

    def let_holds_go(self) -> None:
        """The song is over, so the next has lower notes and a bass note of its own."""
        self.left_hold.let_go()
        self.chord.let_bass_go()

    def forget_last_song(self) -> None:
        """Another has been loaded. The last may have been paused, or have ended with a sync stop."""
        self.sync.move_pause(0)
        self.band.velocity_scale = 1.0
        if self.left_hand.is_between_chords:
            self.left_hand.is_between_chords = False
            self.let_holds_go()

    def set_style(self, style: Style, source: str) -> None:
        """At a bar line, or while stopped."""
        previous = self.form.style
        is_saved_again = style.id == previous.id and style is not previous
        if style is not previous:
            self.band.release()
        with self.place.keeping_paused_bar():
            self.form.change_style(style, source)
        self.mixer.load_style(style, keeps_mix=is_saved_again)
        self.agenda.state("style", style.id)
        if not is_saved_again or style.muted_parts != previous.muted_parts:
            self.main_mutes.follow_style(style)
        if not (is_saved_again and self.pads.is_chosen):
            self.pads.follow_style(style)
        keeps_tempo = self.transport.running or self.song or self.sync.has_clock
        if not keeps_tempo and not (is_saved_again and style.tempo_bpm == previous.tempo_bpm):
            self.transport.set_tempo(style.tempo_bpm)
        if not self.form.section:
            self.conductor.show_section()
        self.one_touch.apply()

    def set_guide(self, guide: ChartGuide | None) -> None:
        self.guide = self.conductor.guide = guide
        self.melody.release()
        if guide or self.song is None:
            self.practice.bars = None
        if self.looper.state == "playing":
            self.looper.state = "off"
        elif self.looper.state == "recording" and (guide or self.song):
            self.looper.finish()
        self.keyboard.needs_chords = guide is None and self.song is None
        self.left_hand.follow_guide()

    def set_song(self, song: "SongPlayer | None") -> None:
        if song is None and self.song is None:
            return
        if self.transport.running:
            self.transport.stop()
        self.pads.stop_all()
        if player := song or self.song:
            player.reset_module()
        # The last chord must not stay on display through a song, nor the song's after it.
        if (song and not self.keyboard.held) or (self.song and not self.chord.is_from_keys):
            self.chord.write(None)
        self.song = song
        self.sync_choice.follow_song(song is not None)
        self.forget_last_song()
        self.harmonist.director.forget_song()
        self.sheet.load(None)
        self.practice.bars = None
        self._show_song_parts(is_lent=False)
        self.transport.performer = song or self.conductor
        self.left_hand.is_in_charge = song is None
        self.set_guide(None)
        self.mixer.lend(SONG_PORT_PARTS)
        self.mixer.repeat_outside()
        self.mixer.reclaim_keyboard_effects()
        if song is None:
            self.mixer.reclaim(SONG_PORT_PARTS)
        if not self.sync.has_clock:
            self.transport.set_tempo((song or self.form.style).tempo_bpm)

    def follow_songs_reset(self, songs_channels: Collection[int]) -> None:
        self.mixer.lend(SONG_PORT_PARTS)
        self.mixer.repeat_outside(songs_channels)
        self.keys_input.repeat_positions()

    def note_chord(self, is_from_track: bool) -> None:
        """Before the chord changes."""
        if is_from_track:
            played = self.chord.played
            self.rewind.note(f"chord {played.symbol if played else 'none'}", self.sync.is_master_rolling)
        else:
            self.rewind.forget("chord")

    def set_module_mode(self, is_made_module: bool) -> None:
        """After a reset, which has also wiped the song parts that the band plays on."""
        self.sequencer.flush()
        self.midi_input.set_mode(is_made_module)
        is_module = self.midi_input.is_module
        self._show_song_parts(is_lent=is_module and not self.transport.running)
        self.mixer.lend(SONG_PORT_PARTS)
        if not is_module and self.song is None:
            self.mixer.reclaim(SONG_PORT_PARTS)
        if self.song:
            self.song.restore_module()

    def release_everything(self) -> None:
        self.sequencer.flush()
        self.transport.performer.release()
        self.wrap_guard.release()
        self.metronome.release()
        self.melody.release()
        self.pads.stop_all()
        self.track_recorder.finish()
        self.keys_input.release()
        self.midi_input.release()
        self.harmonist.director.release("in")

    def _show_song_parts(self, is_lent: bool) -> None:
        """The sound module turns a song or a sequence down to the band's level. A take is there already."""
        is_take = self.song and self.song.song.is_take
        self.agenda.state("song", "take" if is_take else "on" if self.song or is_lent else "off")
        self.agenda.state("song-bank", str((self.song and self.song.song.bank) or "off"))

    def _choose_main(self, give: Callable[[str], None], letter: str) -> None:
        """The hand has already reached the new section, so it is too late for a fill.

        A song's last chord is often its first too, and must not call the ending off.
        """
        if letter != self.form.main and not self.form.is_ending:
            with self.form.without_auto_fill():
                give(f"main {letter}")

    def _start_by_chord(self) -> None:
        """A player who has chosen to follow a DAW holds the first chord, and then presses play there."""
        if not (self.sync.lacks_clock or self.sync.is_start_coming or self.tap_start.is_counting):
            self.start()

    def _is_fading_out(self) -> bool:
        return self.transport.running and self.fader.direction < 0

    def _call_off_fade_out(self) -> None:
        if self.fader.direction < 0 and not self.left_hand.is_between_chords:
            self.fader.restore()

    def _hands(self) -> Playing:
        left, right = list[int](), list[int]()
        for held in self.keyboard.held.values():
            (left if held.key < self.keyboard.split_key else right).append(held.key + held.transpose)
        return Playing(is_chord_fingered=self.chord.is_from_keys, left_keys=left, right_keys=right)

    def _lacks_chord(self) -> bool:
        return self.chord.played is None and self.guide is None and self.song is None

    def _expects_chord(self) -> bool:
        """There is no chord, or only one that a hand left behind."""
        is_stale = self.chord.is_from_keys and not self.left_hand.reader.is_held
        return self._lacks_chord() or (is_stale and self.guide is None and self.song is None)

    def _is_band_due(self) -> bool:
        return self.transport.running or self.sync.lacks_clock

    def _follow_roll(self, tick: int) -> None:
        self.rewind.follow_roll(tick, self.sync.arrivals.latency_us)
        if tick == 0:
            self.band.start_afresh()

    def _follow_stop(self) -> None:
        if self.transport.is_stopped_by_master:
            self.agenda.schedule(self._follow_masters_stop, self.agenda.now_us + WRAP_US)
        elif not self.left_hand.is_between_chords:
            self.let_holds_go()
        self.melody.release()
        self.agenda.schedule(self._share_stop, self.agenda.now_us)

    def _follow_masters_stop(self) -> None:
        """By now the wrap of a loop would have started the band again."""
        if self.transport.is_stopped_by_master:
            self.let_holds_go()

    def _share_stop(self) -> None:
        """The others play on through a gap between chords."""
        if not (self.transport.running or self.left_hand.is_between_chords):
            self.sync.shared.share_stop()
            if self.transport.cue_tick == 0 and not self.transport.is_stopped_by_master:
                self.sheet.jump(0)

    def _follow_tempo(self) -> None:
        self.sync.shared.share_tempo()

    def _follow_start(self) -> None:
        self.melody.release()
        transport = self.transport
        if transport.was_at_rest and not transport.is_going_on:
            self._call_off_fade_out()
        if self.song is None:
            self.left_hand.disarm()
            is_from_top = transport.was_at_rest and transport.position_tick == 0
            if is_from_top and self.sync.is_master_rolling:
                self.sheet.jump(0)
                if self.router.transmit_filter.allows("start-sounds"):
                    self.mixer.remind_outside()
            self._show_song_parts(is_lent=False)
        self.fader.follow_start()
        self.pads.follow_start()
