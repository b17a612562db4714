# Each section has a drum of its own, and the bass strikes the root, so the notes show what was played.
name: Four
meter: 4/4
tempo: 100
parts:
  bass: {sound: 34, range: C2..B2}
sections:
  main-a:
    drums: "60 | x . . . |"
    bass: "| 1 . . . |"
  main-b:
    drums: "61 | x . . . |"
    bass: "| 1 . . . |"
  main-c:
    drums: "62 | x . . . |"
    bass: "| 1 . . . |"
  main-d:
    drums: "63 | x . . . |"
    bass: "| 1 . . . |"
  fill-a:
    drums: "64 | x . . . |"
    bass: "| 1 . . . |"
  fill-b:
    drums: "65 | x . . . |"
    bass: "| 1 . . . |"
  fill-c:
    drums: "66 | x . . . |"
    bass: "| 1 . . . |"
  fill-d:
    drums: "67 | x . . . |"
    bass: "| 1 . . . |"
  intro-a:
    drums: "68 | x . . . | x . . . |"
    bass: "| 1 . . . | 1 . . . |"
  intro-b:
    drums: "69 | x . . . | x . . . |"
    bass: "| 1 . . . | 1 . . . |"
  ending-a:
    drums: "70 | x . . . | x . . . |"
    bass: "| 1 . . . | 1 . . . |"
  ending-b:
    drums: "71 | x . . . | x . . . |"
    bass: "| 1 . . . | 1 . . . |"
