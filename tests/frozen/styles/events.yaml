# Exact events, and every rule for following the chord.
sections:
  main-a:
    drums:
      only: [major, minor]
      events: |
        1:1      kick 100 240
        1:2:960  38 60 240
        1:3      sound Brush
        1:3      brush-swirl 70 900
    acc1:
      only: [major, seventh, no-chord]
      source: Cmaj7
      transpose: nearest
      table: chord
      on-change: restrike
      zones:
        - {keys: C-1..B2, transpose: parallel, table: melody, highest-root: D, range: C2..B2, on-change: bass, follows-bass: on}
      events: |
        1:1      sound E.Piano 1
        1:1      control 11 110
        1:1      C2 80 7600         # note, velocity, length in ticks
        1:2:960  E4 72 3000
        1:2:960  67 70 3000
        1:2:960  B4 75 3000
        1:4      bend -2048
        1:4:480  bend 0
        1:4:480  pressure 20
        1:4:960  tempo 96%
  main-b:
    acc1: {table: none, melody: 'E4+G4+A4+B4 . . .'}
    acc2: {table: melody, melody: 'E4+G4+A4+B4 . . .'}
    acc3: {table: melodic-minor, melody: 'E4+G4+A4+B4 . . .'}
    acc4: {table: melodic-minor-5th, melody: 'E4+G4+A4+B4 . . .'}
    acc5: {table: harmonic-minor, melody: 'E4+G4+A4+B4 . . .'}
  main-c:
    acc1: {table: harmonic-minor-5th, melody: 'E4+G4+A4+B4 . . .'}
    acc2: {table: natural-minor, melody: 'E4+G4+A4+B4 . . .'}
    acc3: {table: natural-minor-5th, melody: 'E4+G4+A4+B4 . . .'}
    acc4: {table: dorian, melody: 'E4+G4+A4+B4 . . .'}
    acc5: {table: dorian-5th, melody: 'E4+G4+A4+B4 . . .'}
  main-d:
    acc1: {transpose: guitar, table: stroke, melody: D3+E3+F3+G3+A3+B3 . . .}
    acc2: {transpose: guitar, table: arpeggio, melody: 'D3 [C3 C#3] B5 .'}
    acc3: {source: Dm7, highest-root: Bb, melody: D4 F4 G#4 C5}
