name: Three
meter: 3/4
tempo: 90
parts:
  bass: {sound: 33, range: C2..B2}
sections:
  main-a:
    drums: "75 | x . . |"
    bass: "| 1 . . |"
