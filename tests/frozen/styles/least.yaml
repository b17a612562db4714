# Every default, and the fill and ending that are made for a style with none.
sections:
  main-a:
    drums: kick | x . x . |
    bass: 1 . 5 .
    acc1: . x . x
