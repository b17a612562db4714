# Imported from card.mid
# drums: channel 10 (drums), Standard kit.
# bass: channel 2 'Bass' (a low line), Electric Bass (finger).
# acc1: channel 3 'Rhodes' (chords), Electric Piano 1.
# main-a: bars 1-2 (all of it), over C Am, all now the player's chord.
format: 1
name: "card"
meter: 3/4
tempo: 90

parts:
  drums: {kit: "Standard", volume: 100, pan: 0, reverb: 40, chorus: 0}
  bass: {sound: "Electric Bass (finger)", volume: 100, pan: 0, reverb: 40, chorus: 0}
  acc1: {sound: "Electric Piano 1", volume: 100, pan: 0, reverb: 40, chorus: 0}

sections:
  main-a:
    bars: 2
    drums:
      - bars: 2
        events: |
          1:1       kick 80 900
          1:2       hat 80 900
          1:3       hat 80 900
          2:1       kick 80 900
          2:2       hat 80 900
          2:3       snare 80 900
    bass:
      - bars: 2
        source: C
        transpose: parallel
        table: melody
        highest-root: F#
        range: E1..G3
        on-change: bass
        follows-bass: on
        events: |
          1:1       C2 80 3840
      - bars: 2
        source: Am
        transpose: parallel
        table: melody
        highest-root: F#
        range: E1..G3
        on-change: bass
        follows-bass: on
        events: |
          2:1       A1 80 3840
    acc1:
      - bars: 2
        source: C
        transpose: nearest
        table: chord
        highest-root: F#
        range: C-1..G9
        on-change: nearest
        follows-bass: off
        events: |
          1:1       C4 80 5760
          1:1       E4 80 5760
          1:1       G4 80 5760
      - bars: 2
        source: Am
        transpose: nearest
        table: chord
        highest-root: F#
        range: C-1..G9
        on-change: nearest
        follows-bass: off
        events: |
          2:1       C4 80 5760
          2:1       E4 80 5760
          2:1       A4 80 5760
