name: Hands
one-touch:
  a:
    upper1: {sound: Flute, volume: 101, pan: -9, reverb: 33, chorus: 44, octave: 1, mono: on, portamento: 20}
    upper2: {drawbars: 888000000, effect: rotary speed=fast, equalizer: 3 0 -2, bend-range: 5}
    harmony: {voicing: trio, sound: Strings}
    lower1: Warm Pad
    arpeggio: down 1/8t 2
  b: {upper1: Trumpet, harmony: block, echo: 1/8.}
  c: {upper1: Marimba, trill: on}
mute: {a: [acc1], b: bass}
pads:
  1: {name: Stab, sound: Brass Section, range: C4..G5, play: x* . 3 .}
  3:
    kit: Standard
    loop: on
    tracks:
      - "claves | x . .x . |"
sections:
  main-a: {bass: 1 _ 5 _, acc1: x _ _ _}
  main-b: {like: main-a}
