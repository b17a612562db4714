feel: {timing: 0, dynamics: 0%}
sections:
  main-a:
    acc1: {play: x . . ., voices: 3, range: G3..G4}
  intro-a:
    chords: {major: Bb7#9 E7#9 | C7#9 F7#9, minor: Cm | G7#9}
    acc1: {play: x . x ., voices: 3, range: G3..G4}
