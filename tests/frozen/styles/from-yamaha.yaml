# Imported from Card.sty
# acc6: 41/126/0 is Standard kit.
# drums: 1/127/0 is Standard kit.
# A held note that a new chord moves is struck again softly, not bent.
format: 1
name: "Card"
meter: 4/4
tempo: 120
one-touch: {a: "Electric Piano 1"}

parts:
  drums: {kit: "Standard", volume: 100, pan: 0, reverb: 40, chorus: 0}
  bass: {sound: "Electric Bass (finger)", volume: 100, pan: 0, reverb: 40, chorus: 0}
  acc1: {sound: "Electric Piano 1", volume: 100, pan: 0, reverb: 40, chorus: 0}
  acc6: {kit: "Standard", volume: 100, pan: 0, reverb: 40, chorus: 0}

sections:
  main-a:
    bars: 1
    drums:
      - bars: 1
        events: |
          1:1       kick2 72 900
          1:2       hat 80 900
    bass:
      - bars: 1
        only: [minor, C, C#, D, Eb, E, F, F#, Ab, A, Bb, B]
        source: Cmaj7
        transpose: parallel
        table: melody
        highest-root: F#
        range: C-1..G9
        on-change: restrike
        follows-bass: off
        events: |
          1:1       bend 0
          1:1       C2 80 900
          1:1:960   bend 999
          1:1:1500  bend 0
          1:3       G2 80 900
    acc1:
      - bars: 1
        source: Cmaj7
        transpose: nearest
        table: chord
        highest-root: F#
        range: C-1..G9
        on-change: restrike
        follows-bass: off
        zones:
          - {keys: C-1..C#3, transpose: parallel, table: melody, highest-root: F#, range: C2..B3, on-change: restrike-root, follows-bass: on}
        events: |
          1:1       control 7 100
          1:1       C3 80 7620
          1:1       E4 80 7620
          1:1       B4 80 7620
          1:2       control 7 70
    acc6:
      - bars: 1
        only: [major, minor, seventh]
        events: |
          1:2       high-conga 80 900

  ending-a:
    bars: 1
    drums:
      - bars: 1
        events: |
          1:1       tempo 100.00%
          1:1       kick2 72 900
          1:2       tempo 83.33%
          1:2       hat 80 900
    bass:
      - bars: 1
        only: [minor, C, C#, D, Eb, E, F, F#, Ab, A, Bb, B]
        source: Cmaj7
        transpose: parallel
        table: melody
        highest-root: F#
        range: C-1..G9
        on-change: restrike
        follows-bass: off
        events: |
          1:1       bend 0
          1:1       C2 80 900
          1:1:960   bend 999
          1:1:1500  bend 0
          1:3       G2 80 900
    acc1:
      - bars: 1
        source: Cmaj7
        transpose: nearest
        table: chord
        highest-root: F#
        range: C-1..G9
        on-change: restrike
        follows-bass: off
        zones:
          - {keys: C-1..C#3, transpose: parallel, table: melody, highest-root: F#, range: C2..B3, on-change: restrike-root, follows-bass: on}
        events: |
          1:1       control 7 100
          1:1       C3 80 7620
          1:1       E4 80 7620
          1:1       B4 80 7620
          1:2       control 7 70
    acc6:
      - bars: 1
        only: [major, minor, seventh]
        events: |
          1:2       high-conga 80 900

  break:
    bars: 1
    drums:
      - bars: 1
        events: |
          1:1       snare 80 900
