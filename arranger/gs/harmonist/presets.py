"""The harmonist's presets. Their names and order are Roland's. What each one sounds like is our own.

A harmony's voices are written against the singer. `+1` is the nearest chord note above and `-2` the second
below, `0` is the singer's own note, and `+8` and `-8` are its octaves. `k` is a key's note. After that, `m`,
`f` or `c` makes the voice a man's, a woman's or a child's, and `?` leaves it turned down.
"""

import re
from typing import NamedTuple

OCTAVE_STEP = 8

_VOICE = r"([+-]?\d|k)([mfc]?)(\??)"
_GENDERS = {"": "0", "m": "-18", "f": "18", "c": "44"}
_PANS = {2: ("-30", "30"), 4: ("-22", "22", "-46", "46")}
_VOLUMES = {2: "104", 4: "92"}
_PLAIN_HARMONY = "glide=10 random-tuning=low eq-frequency=1000 eq-gain=0"
_PLAIN_VOICE = "gender=0 semitones=0 cents=0 vibrato-depth=0 eq-frequency=1000 eq-gain=0"


class Harmony:
    """A preset is spelled out only when it is chosen, since most never are."""

    def __init__(self, voices: str, more: str = "") -> None:
        self._voices, self._more = voices, more

    @property
    def settings(self) -> str:
        """What choosing it sets, as `vocal-edit` takes it."""
        found = re.findall(_VOICE, self._voices)
        words = [
            f"gender-{n}={_GENDERS[gender]} pan-{n}={_PANS[len(found)][n - 1]} "
            f"volume-{n}={0 if is_down else _VOLUMES[len(found)]} eq-gain-{n}=0"
            for n, (_, gender, is_down) in enumerate(found, 1)
        ]
        return " ".join((*words, _PLAIN_HARMONY, self._more))

    @property
    def steps(self) -> tuple[int, ...]:
        return tuple(int(step) for step, _, _ in re.findall(_VOICE, self._voices) if step != "k")


class VoiceEffect:
    def __init__(self, settings: str) -> None:
        self.settings = f"{_PLAIN_VOICE} {settings}"


_WARM, _BRIGHT, _THIN = (f"eq-frequency={hz} eq-gain={db}" for hz, db in ((315, 3), (4000, 4), (250, -7)))
_NASAL, _LOOSE, _EXACT = "eq-frequency=1400 eq-gain=7", "random-tuning=mid", "glide=0 random-tuning=off"

VOICE_EFFECTS = {
    "dj-talk": VoiceEffect("gender=-14 semitones=-2 eq-frequency=160 eq-gain=5"),
    "woman-talk": VoiceEffect("gender=26 semitones=9"),
    "alien": VoiceEffect(
        "gender=58 semitones=-7 vibrato-rate=120 vibrato-depth=110 vibrato-rise=0 vibrato-delay=0"
    ),
    "tenor": VoiceEffect("gender=-16 vibrato-rate=55 vibrato-depth=40 vibrato-rise=2 vibrato-delay=20"),
    "robot": VoiceEffect("gender=-8"),
    "radio": VoiceEffect("eq-frequency=2000 eq-gain=5"),
    "sailor-man": VoiceEffect("gender=22 semitones=-9 eq-frequency=1600 eq-gain=5"),
    "dj-sing": VoiceEffect(f"gender=-10 {_BRIGHT}"),
    "soprano": VoiceEffect(
        "gender=24 semitones=12 vibrato-rate=60 vibrato-depth=45 vibrato-rise=2 vibrato-delay=20"
    ),
    "child": VoiceEffect("gender=46 semitones=12"),
    "ogre-sing": VoiceEffect("gender=-48 semitones=-12"),
    "mouse": VoiceEffect("gender=63 semitones=19"),
}

# Each list of harmonies is in thirds: men, women, and both.
SMALL = {
    "gospel-duet": Harmony("+1m -1m", "glide=30"),
    "country-duet": Harmony("+1m -2m?", "glide=24"),
    "2-voices": Harmony("+1m +2m"),
    "1-vox-down": Harmony("-1m -2m?"),
    "abbey-road": Harmony("0m +1m", _LOOSE),
    "falsetto": Harmony("+2 +8", _THIN),
    "jazz-duet": Harmony("-1m -3m"),
    "special-eq": Harmony("+1m -1m", _NASAL),
    "2-voices-down": Harmony("-1m -2m"),
    "octave-down": Harmony("-8m 0m?"),
    "40s-50s": Harmony("+1f -1f", f"glide=28 {_NASAL}"),
    "3rd-up": Harmony("+1f +2f?"),
    "soul-duet": Harmony("+1f +2f", "glide=34"),
    "bahia-girls": Harmony("+8f +2f", _LOOSE),
    "pop-duet": Harmony("+1f -1f", _BRIGHT),
    "pop-8ve-up": Harmony("+8f +1f"),
    "unison": Harmony("0f 0f", _LOOSE),
    "rock-duet": Harmony("+2f 0f", _BRIGHT),
    "5th-up": Harmony("+2f +1f?"),
    "solo": Harmony("0f +1f?", "pan-1=0"),
    "simple-duet": Harmony("+1 -1"),
    "romant": Harmony("+1f -2m", f"glide=36 {_WARM}"),
    "walkin-vox": Harmony("+1f -3m", "glide=48"),
    "rio-duet": Harmony("+2f -1m"),
    "down-n-up": Harmony("+8f -8m"),
    "pops": Harmony("+1f -1m", _BRIGHT),
    "3m-n-8f": Harmony("+1m +8f"),
    "m-n-unison-f": Harmony("-1m 0f"),
    "unison-n-f": Harmony("0m +1f"),
    "dance-eq": Harmony("+1f -8m", f"{_EXACT} {_THIN}"),
}
ENSEMBLE = {
    "metallic-trio": Harmony("+1m -1m -8m +2m?", f"{_EXACT} {_NASAL}"),
    "gees-falsetto": Harmony("+1 +2 +3 +8", _THIN),
    "50s-quartet": Harmony("+1m -1m -2m -4m", "glide=28"),
    "jazz-trio": Harmony("-1m -2m -3m +1m?"),
    "pop": Harmony("+1m -1m +2m 0m", _BRIGHT),
    "soft-trio": Harmony("+1m -1m -2m -3m?", "eq-frequency=4000 eq-gain=-5"),
    "cow-boys": Harmony("+1m +2m -1m -8m", f"glide=30 {_LOOSE}"),
    "4-alpines": Harmony("+2m +1m -2m -4m", _WARM),
    "elvis-trio": Harmony("-1m -2m -4m +1m?", f"glide=32 {_WARM}"),
    "unison-eq": Harmony("0m 0m 0 0", f"random-tuning=high {_NASAL}"),
    "a-cappella": Harmony("+1f -1f +2f -2f"),
    "strange-eq": Harmony("+1f -1c +8f -2f", _NASAL),
    "latin-girls": Harmony("+1f +2f +8f 0f", f"{_LOOSE} {_BRIGHT}"),
    "pop-trio": Harmony("+1f -1f +2f -2f?", _BRIGHT),
    "church-quartet": Harmony("+1f +2f +3f -1f", "glide=26"),
    "sweet-quartet": Harmony("+1f -1f +2f 0f", _WARM),
    "trio-n-8ve-up": Harmony("+1f -1f -2f +8f"),
    "gospel-trio": Harmony("+1f +2f -1f +3f?", "glide=34"),
    "jazz-n-unison": Harmony("-1f -2f -3f 0f"),
    "duet-n-8ve-up": Harmony("+1f -1f +8f 0f?"),
    "soul": Harmony("+1f -1m +2f -8m", "glide=34"),
    "gospel-quartet": Harmony("+1 -1 +2f -2m"),
    "manhat": Harmony("+1f -1f -2m -3m"),
    "musical": Harmony("+1f -2m +3f -1m", _BRIGHT),
    "improv": Harmony("+2f -1m +3c -3m", f"glide=52 {_LOOSE}"),
    "blues": Harmony("-1m +1f -3m 0m", f"glide=44 {_WARM}"),
    "1m-1f-solo": Harmony("-1m +1f 0 -2m?"),
    "wide-4": Harmony("+2f -2m +4f -4m", "pan-1=-40 pan-2=40 pan-3=63 pan-4=-64"),
    "luis-n-girls": Harmony("+1f +2f +3f -8m", "gender-4=-44"),
    "children": Harmony("+1c +2c +8c 0c", _LOOSE),
}
_MEN, _WOMEN, _BOTH = "km km km km", "kf kf kf kf", "km km kf kf"
VOCODER = {
    "closed-vintage": Harmony(_MEN, f"{_EXACT} {_NASAL} pan-1=0 pan-2=0 pan-3=0 pan-4=0"),
    "2-men": Harmony("km k km k"),
    "radio": Harmony(_MEN, f"{_EXACT} {_THIN}"),
    "normal": Harmony("k k k k"),
    "closed-pad": Harmony(_MEN, f"glide=40 {_WARM} pan-3=-10 pan-4=10"),
    "out-of-tune": Harmony(_MEN, "random-tuning=high"),
    "mountn": Harmony(_MEN, f"{_LOOSE} {_WARM}"),
    "efx": Harmony(_MEN, "gender-1=-64 gender-3=-48 glide=80"),
    "open-vintage": Harmony(_WOMEN, f"{_EXACT} {_NASAL} pan-3=-64 pan-4=63"),
    "light": Harmony(_WOMEN, _THIN),
    "brdway": Harmony(_WOMEN, _BRIGHT),
    "angel-pad": Harmony("kf kf kc kc", f"glide=40 {_LOOSE}"),
    "special-vox": Harmony(_WOMEN, f"gender-2=63 gender-4=63 {_EXACT}"),
    "2-women": Harmony("kf k kf k"),
    "girls": Harmony("kf kc kf kc", _BRIGHT),
    "church": Harmony(_WOMEN, f"glide=26 {_WARM}"),
    "opera": Harmony(_BOTH, "glide=34 eq-frequency=2800 eq-gain=5"),
    "my-voice": Harmony("k k k k", _EXACT),
    "celest": Harmony("k kf kf kc", f"{_LOOSE} {_THIN}"),
    "children": Harmony("kc kc kc kc", _LOOSE),
    "dirty-vox": Harmony("km kc km kc", f"random-tuning=high {_NASAL}"),
    "vintage": Harmony(_BOTH, f"{_EXACT} {_NASAL}"),
    "classic": Harmony(_BOTH),
    "amen": Harmony(_BOTH, f"glide=30 {_LOOSE} {_WARM}"),
}


class Space(NamedTuple):
    size: float
    """From 0, a booth, to 1, a church."""
    predelay_ms: int
    seconds: float
    wall: str

    @property
    def settings(self) -> str:
        return f"reverb-time={self.seconds} reverb-wall={self.wall}"


class Echo(NamedTuple):
    left_share: float
    """The left side's time against the right side's."""
    ms: int
    feedback: int
    wall: str = "brick"

    @property
    def settings(self) -> str:
        return f"delay-time={self.ms} delay-feedback={self.feedback} delay-wall={self.wall}"


class Chorus(NamedTuple):
    delay_ms: float
    depth_ms: float
    rate_hz: float
    feedback: float = 0

    @property
    def settings(self) -> str:
        return ""


VOICE_REVERBS = {
    "studio": Space(0.2, 10, 0.9, "wood"),
    "talk": Space(0.0, 0, 0.3, "carpet"),
    "room": Space(0.3, 5, 0.9, "brick"),
    "hall": Space(0.7, 25, 1.8, "wood"),
    "large-hall": Space(0.9, 35, 2.7, "wood"),
    "concert": Space(0.8, 45, 2.1, "brick"),
    "live": Space(0.6, 60, 1.5, "concrete"),
    "reflect": Space(0.4, 90, 1.2, "marble"),
    "church": Space(1.0, 40, 4.5, "marble"),
}
HARMONY_REVERBS = {
    "studio": VOICE_REVERBS["studio"],
    "garage": Space(0.25, 0, 1.2, "concrete"),
    "box": Space(0.0, 0, 0.6, "wood"),
    "room": VOICE_REVERBS["room"],
    "hall": VOICE_REVERBS["hall"],
    "jazz-club": Space(0.45, 12, 1.2, "carpet"),
    "arena": Space(1.0, 80, 3.6, "concrete"),
    "theater": Space(0.75, 30, 1.5, "carpet"),
    "church": VOICE_REVERBS["church"],
}
VOICE_DELAYS = {
    "slow": Echo(1, 600, 40),
    "medium": Echo(1, 380, 36),
    "fast": Echo(1, 200, 36),
    "short-echo": Echo(1, 100, 16),
    "one-echo": Echo(1, 320, 0),
    "bubble": Echo(0.7, 60, 90, "carpet"),
    "pan-delay-1": Echo(0.5, 400, 36),
    "pan-delay-2": Echo(0.5, 750, 48),
    "space": Echo(0.75, 900, 84, "wood"),
}
HARMONY_DELAYS = {
    "mono-1": Echo(1, 120, 10),
    "mono-2": Echo(1, 260, 24),
    "mono-3": Echo(1, 480, 32),
    "stereo-pan-1": Echo(0.5, 240, 24),
    "stereo-pan-2": Echo(0.5, 480, 32),
    "stereo-pan-3": Echo(0.5, 800, 40),
    "mono-echo": Echo(1, 360, 68, "wood"),
    "stereo-echo": Echo(0.67, 540, 68, "wood"),
    "space": VOICE_DELAYS["space"],
}
CHORUSES = {
    "smooth": Chorus(12, 3, 0.4),
    "light": Chorus(8, 1.5, 0.6),
    "medium": Chorus(14, 4, 0.7),
    "detuned": Chorus(18, 12, 0.35),
    "space": Chorus(24, 8, 0.2, 0.4),
    "reflect-1": Chorus(30, 4, 0.3, 0.2),
    "reflect-2": Chorus(45, 6, 0.3, 0.3),
    "reflect-3": Chorus(65, 8, 0.25, 0.4),
    "celeste": Chorus(10, 1.6, 2.6),
}
