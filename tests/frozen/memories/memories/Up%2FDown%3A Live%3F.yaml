format: 1
program: 5
load: two-chords.chart
style: steady
tempo: 97.5
main: c
transpose: -2
split: F#3
fingering: piano
voicing: trio
hold: off
bass-inversion: on
sync-start: off
sync-stop: on
auto-fill: on
dynamics: on
one-touch: on
count-in: on
metronome: on
part:
  upper2: on
  acc3: off
sound:
  upper1: Flute
  upper2: default
  manual-drums: Jazz
volume:
  upper1: 101
  bass: 77
pan:
  upper1: -9
reverb:
  upper1: 33
chorus:
  upper1: 44
effect:
  upper1: rotary speed=fast
equalizer:
  upper1: 3 0 -2
drawbars:
  lower1: 888000000 third
octave:
  upper1: 1
range:
  upper1: C4..C6
