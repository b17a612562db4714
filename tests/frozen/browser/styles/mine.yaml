name: Mine
tempo: 100
sections:
  main-a:
    bass: 1 . 5 .
