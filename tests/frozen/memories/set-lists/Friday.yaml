format: 1
memories:
  - Slow
  - "Up/Down: Live?"
