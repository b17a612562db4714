# The other spellings that are read alike.
Name: “Typed”
METER: 7/8
tempo: 96,5 bpm
swing: off
bank: [100, 8]
One Touch: {A: acoustic guitar (nylon)}
scale_tuning: equal
humanize: {timing: 0 ms}
parts:
  Drums: TR-808 kit
  bass: {range: e1 - g3, follows_bass: no, roots on change: false}
  acc1: {range: 48 to 84, swing: 60 sixteenths}
sections:
  Main A:
    drums: >
      Closed Hi-Hat: | x x x x x x … |
    bass: 1 ♭7 ♯4 ♮6 1’ 1” .
    acc1:
      when: major, minor
      play: X _ [D U] . V1 T1 .
  main_b:
    bass: like main-a
    acc1: none
