format: 1
name: Steady
tempo: 100
sections:
  main-a:
    drums: |
      kick | x x x x |
  main-c:
    drums: |
      snare | x x x x |
