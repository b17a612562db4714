"""The E-80's effects. Roland lists none of them, so the layouts are those of its synthesizers of the time.

A row begins with the type's name and its units in signal order, as in effect_table.py. Then come its
parameters in the order of their slots, each with its scale unless that is a plain 0 to 127, and its default
as people write it. A scale is a name, a range, or choices between slashes. Several defaults make a numbered
run of steps. One that can follow the tempo has both its defaults, the one in force first. A star marks a
control target. A word in capitals is one of the SHORTHANDS.
"""

SHORTHANDS = {
    "TONE": "low-gain:gain 0, high-gain:gain 0",
    "COPY": "filter:filter high-pass, cutoff:freq 800, pre-delay:pre 2",
    "REPEATS": "feedback:feedback* 20, damp:damp 20000",
    "RETRIGGER": "retrigger:switch off, threshold 60",
    "RESET": "reset:switch* off",
    "CHORUS": "cho-pre-delay:pre 2, cho-rate:rate* 0.5|1/1, cho-depth:swing 20, cho-balance:balance* 50",
    "FLANGER": (
        "flg-pre-delay:pre 2, flg-rate:rate* 1/1|0.5, flg-depth 40, flg-feedback:feedback* 60, "
        "flg-balance:balance* 50"
    ),
    "DELAY": "dly-time:long 1/4|600, dly-feedback:feedback* 20, dly-damp:damp 20000, dly-balance:balance* 10",
    "THREE": "left:long 1/4t|400, right:long 1/2t|800, centre:long 1/2|1200",
    "FOUR": "time1:long 1/2|1200, time2:long 1/4.|900, time3:long 1/4|600, time4:long 1/8|300",
    "SPACE": (
        "size:1..8 8, high-cut:high_cut 12500, density 127, diffusion 127, low-damp-freq:bottom 200, "
        "low-damp-gain:loss 0, high-damp-freq:top 4000, high-damp-gain:loss -6"
    ),
}

MFX = """\
thru =
equalizer = equalizer output
    low-freq:low 200, low-gain:gain* 0, mid1-freq:freq 1000, mid1-gain:gain 0, mid1-q:q 0.5,
    mid2-freq:freq 2000, mid2-gain:gain 0, mid2-q:q 0.5, high-freq:high 4000, high-gain:gain* 0, level* 127
spectrum = eight_bands output
    band:gain 0 0 0 0 0 0 0 0, width:q 0.5, level* 127
isolator = isolator output
    low:cut* 0, mid:cut* 0, high:cut* 0, anti-low:switch off, anti-low-level 127, anti-mid:switch off,
    anti-mid-level 127, boost:switch off, boost-level 64, level 127
low-boost = low_boost tone output
    freq:bass* 80, gain:boost* 6, width:wide/mid/narrow wide, TONE, level 127
super-filter = super_filter output
    filter:shape high-pass, slope:slope 36, cutoff* 30, resonance* 40, gain:boost 0, modulation:switch off,
    wave:wave triangle, rate:rate* 1/1|0.5, depth 40, attack* 50, level 127
step-filter = step_filter output
    step 60 30 60 30 60 30 60 30 60 60 30 60 60 30 60 30, rate:rate* 1/1|0.5, attack* 50,
    filter:shape high-pass, slope:slope 36, resonance* 40, gain:boost 0, level 127, RESET
enhancer = enhancer tone output
    sense* 64, mix* 64, TONE, level 127
auto-wah = stereo_wah tone output
    filter:wah band-pass, manual* 60, peak 40, sense* 0, polarity:polarity up, rate:rate* 1/4|2, depth* 60,
    phase:phase* 0, TONE, level 100
humanizer = talker tone output
    overdrive:switch on, drive* 127, vowel1:vowel u, vowel2:vowel a, rate:rate* 1/2|0.5, depth* 127,
    RETRIGGER, manual* 50, TONE, pan:pan* 0, level 100
speaker-simulator = speaker output
    speaker:cabinet built-in3, mic:1..3 2, mic-level* 127, direct-level* 0, level* 127
phaser = stereo_phaser tone output
    mode:4-stage/8-stage/12-stage 12-stage, manual* 64, rate:rate* 1/1|0.5, depth 40,
    polarity:inverse/synchro synchro, resonance* 40, feedback:feedback 0, mix* 127, TONE, level 127
step-phaser = stereo_phaser tone output
    mode:4-stage/8-stage/12-stage 12-stage, manual* 64, rate:rate* 1/2t|1.5, depth 40,
    polarity:inverse/synchro synchro, resonance* 40, feedback:feedback 0, step-rate:step_rate* 1/16|8,
    mix* 127, TONE, level 127
multi-stage-phaser = stereo_phaser tone output
    mode:4-stage/8-stage/12-stage/16-stage/20-stage/24-stage 24-stage, manual* 60, rate:rate* 1/1|0.5,
    depth 40, resonance* 40, mix* 127, pan:pan* 0, TONE, level 127
infinite-phaser = infinite_phaser tone output
    mode:1..4 4, speed:-100..100* 40, resonance* 80, mix* 127, pan:pan* 0, TONE, level 127
ring-modulator = touch_ring tone output
    frequency* 60, sense* 0, polarity:polarity up, TONE, balance:balance* 50, level 127
step-ring-modulator = step_ring tone output
    step 120 60 120 60 90 90 60 90 60 90 60 90 60 60 90 60, rate:rate* 1/1|0.5, attack* 50, TONE,
    balance:balance* 50, level 127, RESET
tremolo = beat_tremolo tone output
    wave:wave triangle, rate:rate* 1/8|4, depth* 96, TONE, level 127
auto-pan = beat_pan tone output
    wave:wave triangle, rate:rate* 1/8|4, depth* 96, TONE, level 127
step-pan = step_pan output
    step:pan 0 -64 0 -64 0 63 0 63 0 -64 63 -64 0 63 -64 63, rate:rate* 2/1|0.25, attack* 50, RETRIGGER,
    level 127, RESET
slicer = slicer output
    step 127 0 30 127 127 0 30 0 127 0 30 127 0 0 30 0, rate:rate* 1/1|0.5, attack* 50, RETRIGGER,
    mode:legato/slash legato, shuffle* 0, level 127, RESET
rotary = rotary output
    speed:speed* slow, low-slow:hz 0.6, low-fast:hz 6, low-accel:accel 5, low-level 127, high-slow:hz 0.7,
    high-fast:hz 7, high-accel:accel 12, high-level:horn 120, separation 80, level* 127
vk-rotary = braked_rotary tone output
    speed:speed* slow, brake:switch* off, low-slow:hz 0.6, low-fast:hz 6, low-up 67, low-down 67,
    low-level 127, high-slow:hz 0.7, high-fast:hz 7, high-up 97, high-down 97, high-level:horn 127,
    spread:0..10 10, low-gain:gain 0, high-gain:gain 6, level* 127
chorus = chorus tone output
    COPY, rate:rate* 0.5|1/1, depth:swing 20, phase:phase 180, TONE, balance:balance* 50, level 127
flanger = flanger tone output
    COPY, rate:rate* 1/1|0.5, depth 40, phase:phase 180, feedback:feedback* 60, TONE, balance:balance* 50,
    level 127
step-flanger = flanger tone output
    COPY, rate:rate* 1/2t|1.5, depth 40, phase:phase 180, feedback:feedback* 60, step-rate:step_rate* 1/16|8,
    TONE, balance:balance* 50, level 127
hexa-chorus = hexa_chorus output
    pre-delay:pre 2, rate:rate* 0.5|1/1, depth:swing 20, delay-spread:0..20 0, depth-spread:-20..20 0,
    pan-spread:width 20, balance:balance* 50, level 127
tremolo-chorus = tremolo_chorus output
    pre-delay:pre 2, rate:rate* 0.5|1/1, depth 50, tremolo-rate:rate* 2|1/4, tremolo-depth 127,
    tremolo-phase:phase 180, balance:balance* 50, level 127
space-d = space_d tone output
    pre-delay:pre 2, rate:rate* 0.5|1/1, depth:swing 20, phase:phase 180, TONE, balance:balance* 50, level 127
chorus-3d = chorus widen tone output
    COPY, rate:rate* 0.5|1/1, depth:swing 20, phase:phase 180, listener:listener speakers, TONE,
    balance:balance* 50, level 127
flanger-3d = flanger widen tone output
    COPY, rate:rate* 1/1|0.5, depth 40, phase:phase 180, feedback:feedback* 60, listener:listener speakers,
    TONE, balance:balance* 50, level 127
step-flanger-3d = flanger widen tone output
    COPY, rate:rate* 1/2t|1.5, depth 40, phase:phase 180, feedback:feedback* 60, step-rate:step_rate* 1/16|8,
    listener:listener speakers, TONE, balance:balance* 50, level 127
two-band-chorus = split_chorus output
    crossover:freq 800, low-pre-delay:pre 4, low-rate:rate* 0.25|2/1, low-depth:swing 20, low-phase:phase 180,
    high-pre-delay:pre 1, high-rate:rate* 0.5|1/1, high-depth:swing 20, high-phase:phase 180,
    balance:balance* 50, level 127
two-band-flanger = split_flanger output
    crossover:freq 800, low-pre-delay:pre 4, low-rate:rate* 2/1|0.25, low-depth 40, low-phase:phase 180,
    low-feedback:feedback* 60, high-pre-delay:pre 1, high-rate:rate* 1/1|0.5, high-depth 40,
    high-phase:phase 180, high-feedback:feedback* 40, balance:balance* 50, level 127
two-band-step-flanger = split_flanger output
    crossover:freq 800, low-pre-delay:pre 4, low-rate:rate* 1/4t|3, low-depth 40, low-phase:phase 180,
    low-feedback:feedback* 60, low-step-rate:step_rate* 1/8|4, high-pre-delay:pre 1, high-rate:rate* 1/2t|1.5,
    high-depth 40, high-phase:phase 180, high-feedback:feedback* 40, high-step-rate:step_rate* 1/16|8,
    balance:balance* 50, level 127
overdrive = soft_drive tone output
    drive* 127, amp-type:amp small, TONE, pan:pan* 0, level:driven 70
distortion = hard_drive tone output
    drive* 127, amp-type:amp 3-stack, TONE, pan:pan* 0, level:distorted 50
vs-overdrive = overdrive drive_tone tone output
    drive* 127, tone* 50, amp:switch on, amp-type:amp small, TONE, pan:pan* 0, level 127
vs-distortion = distortion drive_tone tone output
    drive* 127, tone* 50, amp:switch on, amp-type:amp 3-stack, TONE, pan:pan* 0, level 127
guitar-amp = amplifier speaker output
    amp:switch on, type:amplifier clean-twin, volume* 80, master* 100, gain:low/middle/high middle, bass 64,
    middle 64, treble 64, presence 0, bright:switch off, cabinet:switch on, speaker:cabinet built-in1,
    mic:1..3 2, mic-level 127, direct-level 0, pan:pan* 0, level* 127
compressor = threshold_compressor tone output
    attack* 20, threshold* 64, post-gain:post 6, TONE, level* 127
limiter = high_limiter tone output
    release* 32, threshold* 64, ratio:ratio 4, post-gain:post 6, TONE, level* 127
gate = gate output
    threshold* 70, mode:gate/duck gate, attack 8, hold 0, release 16, balance:balance* 100, level 127
delay = stereo_delay tone output
    left:time 1/4|600, right:time 1/4|600, left-phase:invert normal, right-phase:invert normal,
    mode:cross normal, REPEATS, TONE, balance:balance* 10, level 127
long-delay = mono_delay tone output
    time:long 1/2|1200, phase:invert normal, REPEATS, effect-pan:pan* 0, TONE, balance:balance* 10, level 127
serial-delay = serial_delay tone output
    first-time:time 1/16|150, first-feedback:feedback* 40, first-damp:damp 20000, second-time:time 1/4|600,
    second-feedback:feedback* 40, second-damp:damp 20000, effect-pan:pan* 0, TONE, balance:balance* 10,
    level 127
modulation-delay = stereo_delay tone output
    left:time 1/4|600, right:time 1/4|600, mode:cross normal, REPEATS, rate:rate* 0.5|1/1, depth 20,
    phase:phase 180, TONE, balance:balance* 10, level 127
three-tap-delay = three_taps tone output
    THREE, REPEATS, left-level 127, right-level 127, centre-level 127, TONE, balance:balance* 10, level 127
four-tap-delay = four_taps tone output
    FOUR, REPEATS, level 127 127 127 127, TONE, balance:balance* 10, level 127
multi-tap-delay = four_taps tone output
    FOUR, REPEATS, pan:pan -64 63 -32 32, level 127 127 127 127, TONE, balance:balance* 10, level 127
reverse-delay = reverse_delay tone output
    threshold 30, reverse-time:time 1/4|600, reverse-feedback:feedback* 0, reverse-damp:damp 20000,
    reverse-pan:pan 0, reverse-level 127, time1:time 1/8|300, time2:time 1/4|600, time3:time 1/4|600,
    feedback:feedback* 0, damp:damp 20000, pan:pan -64 63, level 0 0, TONE, balance:balance* 20, level 127
shuffle-delay = shuffle_delay tone output
    time:long* 1/4|600, shuffle:percent* 67, accel:accel 10, REPEATS, pan:pan -64 63, level 127 127, TONE,
    balance:balance* 10, level 127
delay-3d = three_taps widen tone output
    THREE, REPEATS, left-level 64, right-level 64, centre-level 40, listener:listener speakers, TONE,
    balance:balance* 20, level 127
time-control-delay = stereo_delay tone output
    time:time* 600|1/4, accel:accel 10, REPEATS, TONE, balance:balance* 10, level 127
long-time-control-delay = mono_delay tone output
    time:long* 1200|1/2, accel:accel 10, REPEATS, effect-pan:pan* 0, TONE, balance:balance* 10, level 127
tape-echo = tape_echo output
    heads:s/m/l/s+m/s+l/m+l/all l, repeat-rate* 64, intensity* 64, bass:gain 0, treble:gain 0, s-pan:pan 0,
    m-pan:pan 0, l-pan:pan 0, distortion:0..5 0, wow-rate 20, wow-depth 20, echo-level* 64, direct-level* 127,
    level 127
lo-fi-noise = worn_lo_fi tone output
    type:1..9 5, filter:filter low-pass, cutoff:freq 4000, noise-type:noise white, noise-cutoff:damp 2000,
    noise-level* 0, disc-type:disc random, disc-cutoff:damp 2000, disc-level* 0, hum-type:hum 50,
    hum-cutoff:damp 2000, hum-level* 0, TONE, balance:balance* 100, level 127
lo-fi-compress = squashed_lo_fi tone output
    pre-filter:1..6 2, type:1..9 5, filter:filter low-pass, cutoff:freq 4000, TONE, balance:balance* 100,
    level* 100
lo-fi-radio = radio tone output
    type:1..9 5, filter:filter low-pass, cutoff:freq 4000, detune* 0, noise-level* 64, TONE,
    balance:balance* 100, level 127
telephone = telephone output
    quality:0..15* 3, treble:gain 0, balance:balance* 100, level 127
phonograph = phonograph output
    distortion 10, range 90, disc:lp/ep/sp lp, scratch 64, dust 64, hiss 64, noise-level* 0, wow 80,
    flutter 80, random 80, wow-level* 50, balance:balance* 100, level 127
pitch-shifter = delayed_shifter tone output
    coarse:semitones* 0, fine:cents 20, time:time 1|1/4, feedback:feedback* 0, TONE, balance:balance* 50,
    level 127
two-voice-pitch-shifter = two_shifters tone output
    first-coarse:semitones* 4, first-fine:cents 0, first-time:time 1/8|300, first-feedback:feedback* 0,
    first-pan:pan* 0, first-level 127, second-coarse:semitones* 7, second-fine:cents 0,
    second-time:time 1/4|600, second-feedback:feedback* 0, second-pan:pan* 0, second-level 127, TONE,
    balance:balance* 50, level 127
step-pitch-shifter = step_shifter tone output
    step:semitones 2 0 0 0 3 0 0 3 0 3 0 3 0 0 2 0, rate:rate* 1/1|0.5, attack* 100, gate* 100, fine:cents 0,
    time:time 1|1/1, feedback:feedback* 0, TONE, balance:balance* 100, level 127, RESET
reverb = reverb tone output
    type:room stage1, pre-delay:pre 1, time:decay* 1.76, damp:damp 20000, TONE, balance:balance* 50, level 127
gate-reverb = gate_reverb tone output
    type:gate normal, pre-delay:pre 1, time:gate_time 400, TONE, balance:balance* 50, level* 127
overdrive-chorus = od:soft_drive cho:chorus output
    od-drive* 64, od-pan:pan* 0, CHORUS, level:driven 80
overdrive-flanger = od:soft_drive flg:flanger output
    od-drive* 64, od-pan:pan* 0, FLANGER, level:driven 80
overdrive-delay = od:soft_drive dly:mono_delay output
    od-drive* 64, od-pan:pan* 0, DELAY, level:driven 80
distortion-chorus = ds:hard_drive cho:chorus output
    ds-drive* 127, ds-pan:pan* 0, CHORUS, level:driven 70
distortion-flanger = ds:hard_drive flg:flanger output
    ds-drive* 127, ds-pan:pan* 0, FLANGER, level:driven 80
distortion-delay = ds:hard_drive dly:mono_delay output
    ds-drive* 127, ds-pan:pan* 0, DELAY, level:driven 80
enhancer-chorus = enh:enhancer cho:chorus output
    enh-sense* 64, enh-mix* 64, CHORUS, level 100
enhancer-flanger = enh:enhancer flg:flanger output
    enh-sense* 64, enh-mix* 64, FLANGER, level 127
enhancer-delay = enh:enhancer dly:mono_delay output
    enh-sense* 64, enh-mix* 64, DELAY, level 127
chorus-delay = cho:chorus dly:mono_delay output
    CHORUS, DELAY, level 100
flanger-delay = flg:flanger dly:mono_delay output
    FLANGER, DELAY, level 100
chorus-flanger = cho:chorus flg:flanger output
    CHORUS, FLANGER, level 100
chorus-beside-delay = cho:chorus|dly:mono_delay output
    CHORUS, DELAY, cho-pan:pan 0, cho-level 127, dly-pan:pan 0, dly-level 127, level 100
flanger-beside-delay = flg:flanger|dly:mono_delay output
    FLANGER, DELAY, flg-pan:pan 0, flg-level 127, dly-pan:pan 0, dly-level 127, level 100
chorus-beside-flanger = cho:chorus|flg:flanger output
    CHORUS, FLANGER, cho-pan:pan 0, cho-level 127, flg-pan:pan 0, flg-level 127, level 100
sympathetic-resonance = open_strings three_bands output
    depth* 64, damper* 64, high-cut:high_cut 4000, low-cut:bottom 80, peak-freq:freq 500, peak-gain:gain 0,
    peak-q:q 1, damp:damp 4000, low-damp:bottom 50, lid:1..6 6, low-freq:low 200, low-gain:gain 0,
    mid-freq:freq 1000, mid-gain:gain 0, mid-q:q 0.5, high-freq:high 4000, high-gain:gain 0, level 127
vibrato-overdrive-rotary = vib:scanner od:booster rotary output
    vib-switch:switch* on, vib-type:v1/v2/v3/c1/c2/c3 c3, od-drive-type:off/overdrive/distortion overdrive,
    od-drive* 20, speed:speed* slow, low-slow:hz 0.6, low-fast:hz 6, low-accel:accel 5, low-level 127,
    high-slow:hz 0.7, high-fast:hz 7, high-accel:accel 12, high-level:horn 120, separation 80, level* 127
centre-canceller = centre_canceller output
    position:-50..50* 0, low-limit:bottom 125, high-limit:high_cut 12500, level* 127
"""

# A block's level and a chorus's output come first here, though they have bytes of their own and no slot.
CHORUS = """\
no-chorus = silence
send-chorus = send_chorus
    level 64, output:main/reverb/both main, filter:filter off, cutoff:freq 800, pre-delay:pre 2,
    rate:rate 1|1/1, depth 40, phase:phase 180, feedback 8
send-delay = send_delay
    level 64, output:main/reverb/both main, left:short 1/8t|200, right:short 1/4t|400, centre:short 1/4|600,
    feedback:feedback 20, damp:damp 20000, left-level 127, right-level 127, centre-level 127
gm2-chorus = gm2_chorus
    level 64, output:main/reverb/both main, pre-lpf:0..7 0, return 64, feedback 8, delay 80, rate 3, depth 19,
    to-reverb 0
"""

REVERB = """\
no-reverb = silence
send-reverb = send_reverb
    level 64, character:character stage2, time 84, damp:damp 8000, feedback 0
room = room
    level 64, pre-delay:pre 5, time 64, SPACE
hall = hall
    level 64, pre-delay:pre 26, time 70, SPACE
plate = plate
    level 64, pre-delay:pre 16, time 64, SPACE
gm2-reverb = gm2_reverb
    level 64, character:gm2_character hall2, pre-lpf:0..7 0, return 64, time 64, feedback 0
"""
