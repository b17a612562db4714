format: 1
tempo: 120
parts:
  bass: {sound: Fretless Bass, on-change: slide-root}
  acc1: {sound: Strings, on-change: slide}
sections:
  main-a:
    bass: 1 _ _ 5
    acc1: 1+3+5 _ _ _
