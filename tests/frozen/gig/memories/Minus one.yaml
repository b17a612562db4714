format: 1
load: tune.mid
tempo: 90
mute:
  1: off
  4: on
  16: on
