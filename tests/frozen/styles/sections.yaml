# Variants, borrowing, progressions, and what stands in for a missing section.
meter: 6/8
tempo: 150
swing: 58%
scale-tuning: arabian

parts:
  acc2: {sound: Flute, range: C4..C7}

sections:
  main-a:
    drums:
      - "hat | xxx x[xx]x |"
      - {when: minor, play: "kick | x . |"}
    bass:
      - {when: major, play: 1 3 | 5 6}
      - {when: minor, play: 1 5}
      - {when: [m7b5, dim], play: 5 1}
      - {when: [minor, F#], play: 3 3}
    acc1:
      - {when: seventh, play: 7 _}
      - {when: other, play: x _, on-change: stop}
      - {only: [sus4, maj7], play: 2' .}
  main-c:
    like: main-a
    drums:
      - main-a
      - "cowbell | x . |"
    acc1: off
    acc3: main-a acc1
    acc4: &held {play: 3 _, on-change: restrike-root}
    acc5: {<<: *held, on-change: bass, bars: 2}
    acc6: {play: 5 _, on-change: nearest}
  fill-a:
    bass: {like: main-a, velocity: 120%}
    acc2: {when: minor, melody: C5 Eb5}
  intro-a:
    chords:
      major: C Am | F/A G7
      minor: Cm . | Fm G7
    bass: 1 <1
    acc1: x x
    acc2: {melody: E5 A5 | F5 B4}
  ending-b:
    chords: {major: Dm7 G7 | C, minor: Dm7b5 G7 | Cm}
    tempo: 100% 70%
    bass: 1 1 | 1 _
    acc2:
      - {when: major, melody: F5 D5 | E5 _}
      - {when: minor, melody: Ab5 D5 | Eb5 _}
