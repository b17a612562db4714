# Every key of a style and of a part, and every symbol of a grid.
format: 1
name: Grid #1
genre: Test Card
meter: 4/4
tempo: 112.5
swing: 60%
bank: 100/7
humanize: {velocity: 3, timing: 4}
one-touch: {a: Piano 1, b: 41, c: Alto Sax, d: 25/8/0}
scale-tuning: {E: -50, Bb: 14}

parts:
  drums: {kit: Room, volume: 80, reverb: 20, equalizer: 3 0 -2}
  bass: {sound: Fretless Bass, range: D1..A3, pan: -10, chorus: 15, bend-range: 4, length: 80%}
  acc1: {sound: Steel Guitar, voicing: guitar, strum: 12, length: ring, swing: 56% 16ths}
  acc2: {drawbars: 888000000 third slow, effect: rotary speed=fast, voices: 2, velocity: 60}
  acc3: Electric Piano 1
  acc4: {sound: 49, velocity: 80%, on-change: restrike, follows-bass: on, roots-on-change: on}
  acc6: {kit: 26}

sections:
  main-a:
    drums: |
      crash      | X . . . | - |
      shaker 70% | 12 34 56 789 |
      snare      | .  x[gg] .g X  |   # a comment
                 | F  f     r_ R  |
      36         | x  .     x  .  | % |
    bass: |
      | 1! [2 3] [4 5 6] [7 [8 <1]] |
      | b3 #4 [n6, bb7] [>1 <<5] |
    acc1: |
      | d! [d u] [d** u] [. ^d] | _ [x? x??] [u* u] d= |
  main-b:
    swing: 50%
    bass: |
      | _ //3 [5\\ \1] [##1/ >>3] | [9 10,] [11 12] [13,, 15] [. ^1] |
    acc2: |
      | x _ _ [. ^x] | _ x~ x@2 x!! |
    acc3: |
      | [v1 v2] [v3 v4] [t1 t2] [v1' t5,] | 3+7 1+5+10 1'' _ |
    acc4: 3 _ _ 5 | _ 3 5 _
  main-c:
    bars: 2
    dynamics: 60% 110%
    tempo: |
      | - | 100% . . 80% |
    acc1: {play: d . u ., voicing: keyboard, voices: 5, strum: 30, range: C3..C6, swing: 66%}
    acc3:
      play: x _ _ _
      length: 150%
      expression: 40% 100%
      sound: Vibraphone
      volume: 50
      pan: 63
      reverb: 90
      chorus: 30
    acc5: {melody: "C5 [D5 E5] G5+B5! Bb4*", dynamics: 100% . 50% .}
    acc6: |
      cowbell | x x x x |
  break:
    acc5: {play: "tom1 | xx . x . |", kit: Jazz, velocity: 100}
